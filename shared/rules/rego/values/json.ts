/** Between Rego's values and JSON. A set becomes an array, and a key that is no string its JSON. */
import {
  comeBack,
  DEPTH_OF_LEVEL,
  goDeeper,
  spendOnArray,
  spendOnString,
  spendSteps,
} from '../budget.js';
import { Decimal, isNumber, numberOf, numberText, toDouble } from './number.js';
import { wellFormed } from './strings.js';
import { isArray, RegoObject, RegoSet, type Value } from './value.js';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** How deep a document that is read in may be nested. */
export const MAX_JSON_DEPTH = 1000;

/** Text that is not JSON, or a JavaScript value that JSON cannot hold. */
export class JsonError extends Error {}

export function checkDepth(depth: number): void {
  if (depth > MAX_JSON_DEPTH) throw new JsonError(`nested more than ${MAX_JSON_DEPTH} deep`);
}

/**
 * From what `JSON.parse` gives. It also takes bigints, and Rego values at any depth, which are
 * not copied. A property that is undefined is left out.
 */
export function fromJson(json: unknown): Value {
  return convert(json, 1);
}

function convert(json: unknown, depth: number): Value {
  if (typeof json === 'string') return wellFormed(json);
  if (typeof json === 'boolean' || json === null) return json;
  if (typeof json === 'bigint' || Number.isFinite(json)) return numberOf(json as number | bigint);
  if (typeof json !== 'object') throw new JsonError(`JSON cannot hold this ${typeof json} value`);
  checkDepth(depth);
  if (Array.isArray(json)) {
    spendOnArray(json.length);
    return json.map((item) => convert(item ?? null, depth + 1));
  }
  if (json instanceof RegoObject || json instanceof RegoSet || json instanceof Decimal) return json;
  if (Symbol.toStringTag in json || json instanceof Date)
    throw new JsonError('JSON cannot hold this kind of object');
  const object = new RegoObject();
  for (const key of Object.keys(json)) {
    const item = (json as Record<string, unknown>)[key];
    if (item !== undefined) object.set(wellFormed(key), convert(item, depth + 1));
  }
  return object;
}

/** To plain JavaScript. A number that no double holds is rounded: `stringifyJson` keeps it. */
export function toJson(value: Value): Json {
  spendSteps(1);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Decimal) return toDouble(value);
  if (value instanceof RegoObject) {
    return Object.fromEntries(value.entries().map(([key, item]) => [keyText(key), toJson(item)]));
  }
  return (isArray(value) ? value : value.values()).map(toJson);
}

function keyText(key: Value): string {
  return typeof key === 'string' ? key : stringifyJson(key);
}

/** JSON text with every digit of every number, and keys in order. `indent` is one level's. */
export function stringifyJson(value: Value, indent = ''): string {
  return write(value, indent, indent === '' ? '' : '\n');
}

function write(value: Value, indent: string, margin: string): string {
  spendSteps(1);
  if (isNumber(value)) return numberText(value);
  if (typeof value === 'string') {
    spendOnString(value.length);
    return JSON.stringify(wellFormed(value));
  }
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = margin + indent;
  const colon = indent === '' ? ':' : ': ';
  const isObject = value instanceof RegoObject;
  goDeeper(DEPTH_OF_LEVEL);
  const items = isObject
    ? withTextKeys(value)
        .entries()
        .map(([key, item]) => write(key, '', '') + colon + write(item, indent, inner))
    : (isArray(value) ? value : value.values()).map((item) => write(item, indent, inner));
  comeBack(DEPTH_OF_LEVEL);
  const [open, close] = isObject ? ['{', '}'] : ['[', ']'];
  if (items.length === 0) return open + close;
  spendOnString(items.reduce((length, item) => length + item.length + inner.length + 1, 0));
  return open + inner + items.join(`,${inner}`) + margin + close;
}

function withTextKeys(object: RegoObject): RegoObject {
  if (object.keys().every((key) => typeof key === 'string')) return object;
  return new RegoObject(object.entries().map(([key, item]) => [keyText(key), item]));
}
