import type { BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { toBase64Url } from '../encodings/base64.js';
import { readJson, writeJson } from '../encodings/json.js';
import { bytesOf } from '../support/bytes.js';
import { asObject, asString, attempt, ofTwoStrings } from '../support/operands.js';
import { ALGORITHMS, isAlgorithm, signatureOf } from './algorithms.js';
import { signingKeyIn } from './keys.js';
import { objectIn } from './token.js';
import { decodeAndVerify, verifySignature } from './verify.js';

function encodeAndSign(headerJson: string, payload: string, jwk: string): string {
  const key = signingKeyIn(jwk);
  const header = attempt(() => objectIn(headerJson));
  if (header instanceof BuiltinError) {
    throw new BuiltinError(`missing or invalid 'alg' header: ${header.message}`);
  }
  const algorithm = header.get('alg');
  if (typeof algorithm !== 'string') throw new BuiltinError("missing or invalid 'alg' header");
  if (!isAlgorithm(algorithm))
    throw new BuiltinError(`unknown JWS algorithm: ${String(algorithm)}`);
  const isJwt = (header.get('typ') ?? 'JWT') === 'JWT';
  if (isJwt && attempt(() => readJson(payload)) instanceof BuiltinError) {
    throw new BuiltinError('type is JWT but payload is not JSON');
  }
  const message = [headerJson, payload].map((part) => toBase64Url(bytesOf(part))).join('.');
  return `${message}.${toBase64Url(signatureOf(algorithm, key, bytesOf(message)))}`;
}

export const SIGNED_TOKENS: BuiltinTable = {
  ...Object.fromEntries(
    ALGORITHMS.map((algorithm) => [
      `io.jwt.verify_${algorithm.toLowerCase()}`,
      ofTwoStrings((token, key) => verifySignature(algorithm, token, key)),
    ]),
  ),
  'io.jwt.decode_verify': (context, token, constraints) =>
    decodeAndVerify(context, asString(token, 1), asObject(constraints, 2)),
  'io.jwt.encode_sign': (_, header, payload, key) =>
    encodeAndSign(writeJson(header), writeJson(payload), writeJson(key)),
  'io.jwt.encode_sign_raw': (_, header, payload, key) =>
    encodeAndSign(asString(header, 1), asString(payload, 2), asString(key, 3)),
};
