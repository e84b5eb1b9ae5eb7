/** Keys from PEM, from a JWK or from a set of them. */
import {
  createPrivateKey,
  createPublicKey,
  createSecretKey,
  X509Certificate,
  type JsonWebKey,
  type KeyObject,
} from 'node:crypto';
import { spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import { isArray, RegoObject, toJson, type Value } from '../../values/index.js';
import { orComplain, STEPS_PER_KEY } from '../crypto/native.js';
import { pemBlocksIn } from '../crypto/pem.js';
import { fromBase64Url } from '../encodings/base64.js';
import { attempt } from '../support/operands.js';
import { isAlgorithm } from './algorithms.js';
import { objectIn } from './token.js';

export interface Key {
  key: KeyObject;
  alg?: Value | undefined;
  kid?: Value | undefined;
}

function jwksIn(json: string): RegoObject[] {
  const object = objectIn(json);
  const keys = object.get('keys') ?? [object];
  if (isArray(keys) && keys.every((key) => key instanceof RegoObject)) return [...keys];
  throw new BuiltinError('"keys" must be an array of objects');
}

function keyOf(
  jwk: RegoObject,
  create: typeof createPublicKey | typeof createPrivateKey,
): KeyObject {
  spendSteps(STEPS_PER_KEY);
  const secret = jwk.get('k');
  if (jwk.get('kty') === 'oct' && typeof secret === 'string') {
    return createSecretKey(fromBase64Url(secret));
  }
  const key = toJson(jwk) as JsonWebKey;
  return orComplain('invalid key', () => create({ key, format: 'jwk' }));
}

export function signingKeyIn(json: string): KeyObject {
  const [first] = jwksIn(json);
  if (!first) throw new BuiltinError('no keys found in JWK set');
  return keyOf(first, createPrivateKey);
}

export function verifyingKeysIn(text: string): Key[] {
  const [block] = pemBlocksIn(text);
  if (block) {
    if (block.end < text.length) throw new BuiltinError('extra data after a PEM certificate block');
    return [{ key: publicKeyIn(block.label, block.bytes) }];
  }
  const keys = attempt(() =>
    jwksIn(text)
      .filter((jwk) => !jwk.has('alg') || isAlgorithm(jwk.get('alg')))
      .map((jwk) => ({
        key: keyOf(jwk, createPublicKey),
        alg: jwk.get('alg'),
        kid: jwk.get('kid'),
      })),
  );
  if (!(keys instanceof BuiltinError)) return keys;
  throw new BuiltinError(`failed to parse a JWK key (set): ${keys.message}`);
}

function publicKeyIn(label: string, der: Buffer): KeyObject {
  spendSteps(STEPS_PER_KEY);
  if (label === 'CERTIFICATE') {
    return orComplain(
      'failed to parse a PEM certificate',
      () => new X509Certificate(der).publicKey,
    );
  }
  if (label !== 'PUBLIC KEY')
    throw new BuiltinError('failed to extract a Key from the PEM certificate');
  return orComplain('failed to parse a PEM public key', () =>
    createPublicKey({ key: der, format: 'der', type: 'spki' }),
  );
}
