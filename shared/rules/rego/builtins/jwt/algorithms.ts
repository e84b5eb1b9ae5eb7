/** The signatures of RFC 7518 and RFC 8037. A key is used only with the algorithms of its own type. */
import { constants, sign, verify, type KeyObject, type SigningOptions } from 'node:crypto';
import { BuiltinError } from '../../errors.js';
import { areSameBytes, hmacOf } from '../crypto/hashes.js';
import { orComplain, spendOnSignature } from '../crypto/native.js';
import { attempt } from '../support/operands.js';

interface Scheme {
  keyType: string;
  hash: string | null;
  options?: SigningOptions;
}

const SCHEMES = new Map<unknown, Scheme>([
  ['EdDSA', { keyType: 'ed25519', hash: null }],
  ...[256, 384, 512].flatMap((bits): [string, Scheme][] => {
    const hash = `sha${bits}`;
    return [
      [`HS${bits}`, { keyType: 'secret', hash }],
      [`RS${bits}`, { keyType: 'rsa', hash }],
      [
        `PS${bits}`,
        { keyType: 'rsa', hash, options: { padding: constants.RSA_PKCS1_PSS_PADDING } },
      ],
      [`ES${bits}`, { keyType: 'ec', hash, options: { dsaEncoding: 'ieee-p1363' } }],
    ];
  }),
]);

export const ALGORITHMS = [...SCHEMES.keys()] as string[];

export function isAlgorithm(name: unknown): name is string {
  return SCHEMES.has(name);
}

function schemeFor(algorithm: string, key: KeyObject): Scheme | undefined {
  const scheme = SCHEMES.get(algorithm);
  return scheme?.keyType === (key.asymmetricKeyType ?? key.type) ? scheme : undefined;
}

export function signatureOf(algorithm: string, key: KeyObject, message: Uint8Array): Uint8Array {
  const scheme = schemeFor(algorithm, key);
  if (!scheme) throw new BuiltinError(`the key is of the wrong type for ${algorithm}`);
  const { hash, options } = scheme;
  if (key.type === 'secret') return hmacOf(hash ?? '', key.export(), message);
  spendOnSignature(key);
  const saltLength = constants.RSA_PSS_SALTLEN_DIGEST;
  return orComplain('failed to sign', () => sign(hash, message, { key, saltLength, ...options }));
}

export function isSignedBy(
  algorithm: string,
  key: KeyObject,
  message: Uint8Array,
  signature: Uint8Array,
): boolean {
  const scheme = schemeFor(algorithm, key);
  if (!scheme) return false;
  if (key.type === 'secret') return areSameBytes(signatureOf(algorithm, key, message), signature);
  spendOnSignature(key);
  const check = (): boolean => verify(scheme.hash, message, { key, ...scheme.options }, signature);
  return attempt(() => orComplain('failed to verify', check)) === true;
}
