import { createSecretKey } from 'node:crypto';
import type { BuiltinContext } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import {
  isArray,
  isNumber,
  RegoObject,
  toDouble,
  toPlainText,
  type Value,
} from '../../values/index.js';
import { bytesOf } from '../support/bytes.js';
import { isSignedBy } from './algorithms.js';
import { verifyingKeysIn, type Key } from './keys.js';
import { objectIn, Token } from './token.js';

const TEXT_HEADERS = ['alg', 'kid', 'typ', 'cty'];
const TEXT_CONSTRAINTS = ['cert', 'secret', 'alg', 'iss', 'aud'];

function fail(cause: string): never {
  throw new BuiltinError(cause);
}

function checkedHeaderOf(token: Token): RegoObject {
  const header = token.header();
  for (const name of TEXT_HEADERS) {
    if (header.has(name) && typeof header.get(name) !== 'string') fail(`${name}: must be a string`);
  }
  const critical = header.get('crit');
  if (critical === undefined) return header;
  if (!isArray(critical)) fail('crit: must be a list');
  return typeof critical[0] === 'string' ? header : fail('crit: must be a nonempty list');
}

/** The key that the header names is the only one tried. Without it, any that suits the header is. */
function hasSignature(token: Token, header: RegoObject, algorithm: string, keys: Key[]): boolean {
  const [message, signature] = [token.signedBytes(), token.signature()];
  const named = keys.find(({ kid }) => kid && kid === header.get('kid'));
  const tried = named ? [named] : keys.filter(({ alg }) => !alg || alg === header.get('alg'));
  return tried.some(({ key }) => isSignedBy(algorithm, key, message, signature));
}

const secretKeyOf = (secret: string): Key => ({ key: createSecretKey(bytesOf(secret)) });

export function verifySignature(algorithm: string, text: string, keyText: string): boolean {
  const token = new Token(text);
  if (algorithm.startsWith('HS')) {
    return hasSignature(token, new RegoObject(), algorithm, [secretKeyOf(keyText)]);
  }
  const keys = verifyingKeysIn(keyText);
  return hasSignature(token, checkedHeaderOf(token), algorithm, keys);
}

function checkConstraints(constraints: RegoObject): void {
  for (const [key, value] of constraints.entries()) {
    const name = toPlainText(key);
    if (name === 'time') {
      if (!isNumber(value)) fail('token time constraint: must be a number');
      if (toDouble(value) < 0) fail('token time constraint: must not be negative');
    } else if (!TEXT_CONSTRAINTS.includes(name))
      fail(`unknown token validation constraint: ${name}`);
    else if (typeof value !== 'string') fail(`${name} constraint: must be a string`);
  }
}

function keysIn(constraints: RegoObject): Key[] {
  const [cert, secret] = [constraints.get('cert'), constraints.get('secret')];
  const keys = typeof cert === 'string' ? verifyingKeysIn(cert) : undefined;
  if (typeof secret !== 'string' || secret === '') return keys ?? fail('no key constraint');
  return keys ? fail('duplicate key constraints') : [secretKeyOf(secret)];
}

/** A critical header that is not understood makes a token invalid. */
function isUnderstood(header: RegoObject): boolean {
  const critical = (header.get('crit') ?? []) as Value[];
  return critical.every(
    (name) => !header.has(name) || [...TEXT_HEADERS, 'crit'].includes(name as string),
  );
}

/** The innermost header and claims, if every layer is signed by one of the keys. */
function open(
  text: string,
  keys: Key[],
  wanted: Value | undefined,
): [RegoObject, RegoObject] | undefined {
  const token = new Token(text);
  const header = checkedHeaderOf(token);
  const algorithm = (header.get('alg') ?? '') as string;
  if (algorithm === '' || !isUnderstood(header) || (wanted && wanted !== algorithm))
    return undefined;
  if (!hasSignature(token, header, algorithm, keys)) return undefined;
  const isNested = toPlainText(header.get('cty') ?? '').toUpperCase() === 'JWT';
  return isNested ? open(token.payload(), keys, wanted) : [header, objectIn(token.payload())];
}

/** A token for an audience is valid only where that audience is asked for. */
function meets(claims: RegoObject, constraints: RegoObject, seconds: number): boolean {
  const [issuer, audience] = [constraints.get('iss'), constraints.get('aud') ?? ''];
  if (issuer && issuer !== claims.get('iss')) return false;
  const audiences = claims.has('aud') ? (claims.get('aud') as Value) : '';
  if (!(isArray(audiences) ? audiences : [audiences]).includes(audience)) return false;

  const timeOf = (name: string, otherwise: number): number => {
    const claim = claims.get(name);
    if (claim === undefined) return otherwise;
    return isNumber(claim) ? toDouble(claim) : fail(`${name} value must be a number`);
  };
  return seconds < timeOf('exp', Infinity) && seconds >= timeOf('nbf', -Infinity);
}

export function decodeAndVerify(
  context: BuiltinContext,
  text: string,
  constraints: RegoObject,
): Value {
  checkConstraints(constraints);
  const opened = open(text, keysIn(constraints), constraints.get('alg'));
  const time = constraints.get('time');
  const seconds = (isNumber(time) ? toDouble(time) : Number(context.now())) / 1e9;
  if (opened && meets(opened[1], constraints, seconds)) return [true, ...opened];
  return [false, new RegoObject(), new RegoObject()];
}
