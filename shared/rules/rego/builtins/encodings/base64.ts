import { spendMemory, spendOnString, spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';
import { textOf } from '../support/bytes.js';

const SHARED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const STANDARD = `${SHARED}+/`;
const URL_SAFE = `${SHARED}-_`;

function encode(bytes: Uint8Array, alphabet: string): string {
  spendSteps(bytes.length >> 2);
  const codes = new Uint8Array(Math.ceil((bytes.length * 4) / 3));
  spendOnString(codes.length);
  for (let index = 0; index < codes.length; index++) {
    const bit = index * 6;
    const pair = ((bytes[bit >> 3] ?? 0) << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    codes[index] = alphabet.charCodeAt((pair >> (10 - (bit & 7))) & 63);
  }
  return textOf(codes);
}

/** Line breaks are passed over, and padding is required. */
function decode(text: string, alphabet: string): Uint8Array {
  const fail = (at: number): never => {
    throw new BuiltinError(`illegal base64 data at input byte ${at}`);
  };
  spendSteps(text.length >> 1);
  spendMemory(text.length);
  const bytes = new Uint8Array(text.length);
  let [length, digits, held, at] = [0, 0, 0, 0];
  for (; at < text.length && text[at] !== '='; at++) {
    if (text[at] === '\n' || text[at] === '\r') continue;
    const digit = alphabet.indexOf(text.charAt(at));
    held = (held << 6) | (digit < 0 ? fail(at) : digit);
    const place = digits++ % 4;
    if (place > 0) bytes[length++] = held >> (6 - 2 * place);
  }

  const inLastGroup = digits % 4;
  if (at === text.length)
    return inLastGroup === 0 ? bytes.subarray(0, length) : fail(at - inLastGroup);
  if (inLastGroup < 2) fail(at);
  const padding = (inLastGroup === 2 ? /^=[\r\n]*=[\r\n]*/ : /^=[\r\n]*/).exec(text.slice(at))?.[0];
  if (padding === undefined) return fail(/^=[\r\n]*$/.test(text.slice(at)) ? text.length : at);
  return at + padding.length < text.length ? fail(at + padding.length) : bytes.subarray(0, length);
}

export function padded(text: string): string {
  return text.padEnd(Math.ceil(text.length / 4) * 4, '=');
}

export function toBase64(bytes: Uint8Array): string {
  return padded(encode(bytes, STANDARD));
}

export function fromBase64(text: string): Uint8Array {
  return decode(text, STANDARD);
}

/** Without padding. */
export function toBase64Url(bytes: Uint8Array): string {
  return encode(bytes, URL_SAFE);
}

/** With or without padding. */
export function fromBase64Url(text: string): Uint8Array {
  if (text.endsWith('=')) return decode(text, URL_SAFE);
  if (text.length % 4 === 1) throw new BuiltinError(`illegal base64url string: ${text}`);
  return decode(padded(text), URL_SAFE);
}
