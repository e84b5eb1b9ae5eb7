/** A value as Rego source, which is how `print`, `sprintf` and template strings show one. */
import { comeBack, DEPTH_OF_LEVEL, goDeeper, spendOnString, spendSteps } from '../budget.js';
import { isNumber, numberText } from './number.js';
import { isArray, RegoObject, RegoSet, type Value } from './value.js';

const ESCAPES = new Map(
  Object.entries({
    '"': '"',
    '\\': '\\',
    '\x07': 'a',
    '\b': 'b',
    '\f': 'f',
    '\n': 'n',
    '\r': 'r',
    '\t': 't',
    '\v': 'v',
  }),
);
const NEEDS_ESCAPE = /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu;

function escaped(character: string): string {
  const short = ESCAPES.get(character);
  if (short) return `\\${short}`;
  const point = character.codePointAt(0) ?? 0;
  const hex = point.toString(16);
  const isStrayByte = point >= 0xdc80 && point <= 0xdcff;
  if (point < 0x80 || isStrayByte) return `\\x${hex.padStart(2, '0').slice(-2)}`;
  return point > 0xffff ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`;
}

/** In double quotes, with what cannot be printed escaped as Go escapes it. */
export function quoted(text: string): string {
  spendOnString(text.length);
  return `"${text.replace(NEEDS_ESCAPE, escaped)}"`;
}

/** `{"a": [1, null], "b": {2, 3}, "c": set()}` */
export function toText(value: Value): string {
  spendSteps(1);
  if (typeof value === 'string') return quoted(value);
  if (isNumber(value)) return numberText(value);
  if (typeof value === 'boolean' || value === null) return String(value);
  goDeeper(DEPTH_OF_LEVEL);
  const items =
    value instanceof RegoObject
      ? value.entries().map(([key, item]) => `${toText(key)}: ${toText(item)}`)
      : (isArray(value) ? value : value.values()).map(toText);
  comeBack(DEPTH_OF_LEVEL);
  if (isArray(value)) return `[${listed(items)}]`;
  return value instanceof RegoSet && value.size === 0 ? 'set()' : `{${listed(items)}}`;
}

function listed(items: string[]): string {
  spendOnString(items.reduce((length, item) => length + item.length + 2, 0));
  return items.join(', ');
}

/** As `toText`, but a string by itself has no quotes. */
export function toPlainText(value: Value): string {
  return typeof value === 'string' ? value : toText(value);
}

/** A string that equal values share, and no others do: a key for a JavaScript Map. */
export const identityOf = toText;
