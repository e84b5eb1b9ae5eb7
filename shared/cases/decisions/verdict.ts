import * as errors from 'jose/errors';
import { createLocalJWKSet } from 'jose/jwks/local';
import { SignJWT } from 'jose/jwt/sign';
import { jwtVerify } from 'jose/jwt/verify';
import type { DecisionSummary, VerdictClaims } from '../../base/generated/types.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { SIGNING_ALGORITHM, type KeyRing } from '../../platform/signing/key-ring.js';
import { invalid, Problem } from '../../base/support/problem.js';

/** Agents' access tokens are signed with the same keys. The type keeps the two apart. */
const VERDICT_TYPE = 'verdict+jwt';
export const LIFETIME_SECONDS = 15 * 60;

/** Why a genuine verdict was not redeemed or released, for callers that act on it. */
export type RedeemRefusalCode =
  | 'EXPIRED'
  | 'NOT_ALLOWED'
  | 'HOTEL_NOT_NAMED'
  | 'POLICY_CHANGED'
  | 'SUPERSEDED'
  | 'ROOMS_EXCEEDED'
  | 'NOT_REDEEMED'
  | 'ALREADY_RELEASED';

export function redeemRefused(cause: RedeemRefusalCode, detail: string): Problem {
  return new Problem('CONFLICT', detail, { extensions: { refusal: cause } });
}

/** Signs a verdict. It has no audience, which every bearer token needs. */
export async function signVerdict(
  scope: TenantScope,
  about: Pick<DecisionSummary, 'decisionUrn' | 'caller' | 'policy' | 'requestHash' | 'case'>,
  grant: Pick<VerdictClaims, 'decision' | 'allowed' | 'roomsApproved' | 'approvedBy'>,
): Promise<string> {
  const { keyId, privateKey } = await scope.signingKeys();
  const issuedAt = Math.floor(scope.now().getTime() / 1000);
  const claims = {
    iss: scope.service.baseUrl,
    sub: about.caller,
    tenant: scope.tenant,
    jti: about.decisionUrn,
    iat: issuedAt,
    exp: issuedAt + LIFETIME_SECONDS,
    policyUrn: about.policy?.policyUrn ?? null,
    policyHash: about.policy?.hash ?? null,
    requestHash: about.requestHash,
    case: about.case,
    ...grant,
  } satisfies VerdictClaims;
  return new SignJWT(claims)
    .setProtectedHeader({ alg: SIGNING_ALGORITHM, kid: keyId, typ: VERDICT_TYPE })
    .sign(privateKey);
}

const keySets = new WeakMap<KeyRing, ReturnType<typeof createLocalJWKSet>>();

/** Gives the claims of a genuine verdict. No other region has these keys, so `iss` adds nothing. */
export async function verifyVerdict(
  scope: TenantScope,
  verdict: string,
  { mayBeExpired = false } = {},
): Promise<VerdictClaims> {
  const ring = await scope.signingKeys();
  const keys = keySets.get(ring) ?? createLocalJWKSet(ring.publicKeys);
  keySets.set(ring, keys);
  try {
    const { payload } = await jwtVerify<VerdictClaims>(verdict, keys, {
      algorithms: [SIGNING_ALGORITHM],
      typ: VERDICT_TYPE,
      requiredClaims: ['exp'],
      currentDate: scope.now(),
      clockTolerance: mayBeExpired ? Number.MAX_SAFE_INTEGER : 0,
    });
    return payload;
  } catch (error) {
    if (error instanceof errors.JWTExpired) {
      throw redeemRefused('EXPIRED', 'The verdict has expired. Evaluate the case again.');
    }
    const message = 'verdict is not one that this service signed. Send it exactly as it was given.';
    throw invalid([{ pointer: '/verdict', message }]);
  }
}
