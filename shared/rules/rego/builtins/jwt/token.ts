/** A JSON Web Token in its compact form. Nothing here checks a signature. */
import { BuiltinError } from '../../errors.js';
import { RegoObject, type Value } from '../../values/index.js';
import { fromBase64Url } from '../encodings/base64.js';
import { toHex } from '../encodings/hex.js';
import { readJson } from '../encodings/json.js';
import { split } from '../strings/search.js';
import { bytesOf, textOf } from '../support/bytes.js';
import { attempt } from '../support/operands.js';

export class Token {
  private readonly sections: Record<'header' | 'payload' | 'signature', string>;

  constructor(text: string) {
    const parts = split(text, '.');
    if (parts.length === 1) throw new BuiltinError('encoded JWT had no period separators');
    if (parts.length !== 3) {
      throw new BuiltinError(`encoded JWT must have 3 sections, found ${parts.length}`);
    }
    const [header = '', payload = '', signature = ''] = parts;
    this.sections = { header, payload, signature };
  }

  header(): RegoObject {
    const json = textOf(this.decoded('header'));
    const header = attempt(() => objectIn(json));
    if (header instanceof BuiltinError) throw new BuiltinError(`bad JWT header: ${header.message}`);
    if (header.has('enc')) throw new BuiltinError('JWT is a JWE object, which is not supported');
    return header;
  }

  /** The claims as JSON, or another token. */
  payload(): string {
    return textOf(this.decoded('payload'));
  }

  signature(): Uint8Array {
    return this.decoded('signature');
  }

  signedBytes(): Uint8Array {
    return bytesOf(`${this.sections.header}.${this.sections.payload}`);
  }

  private decoded(section: keyof Token['sections']): Uint8Array {
    const bytes = attempt(() => fromBase64Url(this.sections[section]));
    if (!(bytes instanceof BuiltinError)) return bytes;
    throw new BuiltinError(`JWT ${section} had invalid encoding: ${bytes.message}`);
  }
}

export function objectIn(json: string): RegoObject {
  const value = readJson(json);
  if (value instanceof RegoObject) return value;
  throw new BuiltinError('decoded JSON type was not an Object');
}

/** `[header, payload, signature]`, of the innermost where tokens are nested. */
export function decodeToken(text: string): Value {
  const token = new Token(text);
  const [header, payload] = [token.header(), token.payload()];
  if (header.get('cty') === 'JWT') return decodeToken(payload.replace(/^["']|["']$/g, ''));
  return [header, objectIn(payload), toHex(token.signature())];
}
