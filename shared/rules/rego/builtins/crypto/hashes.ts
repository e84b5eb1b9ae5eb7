import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { spendSteps } from '../../budget.js';
import type { Builtin, BuiltinTable } from '../../builtin.js';
import { bytesOf } from '../support/bytes.js';
import { ofString, ofTwoStrings } from '../support/operands.js';

const STEPS_PER_HASH = 60;

function hash(algorithm: string): Builtin {
  return ofString((text) => {
    spendSteps(STEPS_PER_HASH);
    return createHash(algorithm).update(bytesOf(text)).digest('hex');
  });
}

export function hmacOf(algorithm: string, key: Uint8Array, message: Uint8Array): Buffer {
  spendSteps(2 * STEPS_PER_HASH);
  return createHmac(algorithm, key).update(message).digest();
}

function hmac(algorithm: string): Builtin {
  return ofTwoStrings((text, key) =>
    hmacOf(algorithm, bytesOf(key), bytesOf(text)).toString('hex'),
  );
}

/** In a time that does not show where they differ. */
export function areSameBytes(one: Uint8Array, other: Uint8Array): boolean {
  return one.length === other.length && timingSafeEqual(one, other);
}

export const HASHES: BuiltinTable = {
  'crypto.md5': hash('md5'),
  'crypto.sha1': hash('sha1'),
  'crypto.sha256': hash('sha256'),
  'crypto.hmac.md5': hmac('md5'),
  'crypto.hmac.sha1': hmac('sha1'),
  'crypto.hmac.sha256': hmac('sha256'),
  'crypto.hmac.sha512': hmac('sha512'),
  'crypto.hmac.equal': ofTwoStrings((one, other) => areSameBytes(bytesOf(one), bytesOf(other))),
};
