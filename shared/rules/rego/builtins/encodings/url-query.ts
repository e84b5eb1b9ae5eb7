import { spendOnArray, spendSteps } from '../../budget.js';
import { BuiltinError, operandError } from '../../errors.js';
import { quoted, RegoObject, stringifyJson } from '../../values/index.js';
import { join, split } from '../strings/search.js';
import { bytesOf, hexOf, textOf } from '../support/bytes.js';
import { itemsOf } from '../support/operands.js';
import { fromHex } from './hex.js';

/** Writes every byte as `%XX`, but for the characters that `kept` matches. */
export function percentEncode(text: string, kept: RegExp): string {
  const bytes = bytesOf(text);
  spendOnArray(2 * bytes.length);
  return join(
    Array.from(bytes, (byte) => {
      const character = String.fromCharCode(byte);
      return kept.test(character) ? character : `%${hexOf(byte, 2).toUpperCase()}`;
    }),
  );
}

export function percentDecode(text: string): string {
  const broken = /%(?![\da-f]{2}).{0,2}/is.exec(text)?.[0];
  if (broken !== undefined) throw new BuiltinError(`invalid URL escape ${quoted(broken)}`);
  spendSteps(4 * text.length);
  return text.replace(/(?:%..)+/g, (run) => textOf(fromHex(run.replaceAll('%', ''))));
}

export function encodeComponent(text: string): string {
  return percentEncode(text, /[\w.~ -]/).replaceAll(' ', '+');
}

export function decodeComponent(text: string): string {
  return percentDecode(text.replaceAll('+', ' '));
}

export function encodeQuery(object: RegoObject): string {
  spendSteps(object.size);
  const pairs = object.entries().flatMap(([key, value]) => {
    const name = encodeComponent(typeof key === 'string' ? key : stringifyJson(key));
    return (itemsOf(value) ?? [value]).map((item) => {
      if (typeof item === 'string') return join([name, encodeComponent(item)], '=');
      throw operandError(1, 'values must be string, array[string], or set[string]');
    });
  });
  return join(pairs, '&');
}

export function decodeQuery(query: string): RegoObject {
  if (query.includes(';')) throw new BuiltinError('invalid semicolon separator in query');
  const object = new RegoObject();
  for (const pair of split(query, '&').filter(Boolean)) {
    const [name = '', value = ''] = pair.split(/=(.*)/s, 2).map(decodeComponent);
    const values = (object.get(name) ?? []) as string[];
    values.push(value);
    object.set(name, values);
  }
  return object;
}
