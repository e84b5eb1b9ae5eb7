/** The functions of Go's templates. */
import { spendOnArray, spendSteps } from '../../budget.js';
import {
  compare,
  isArray,
  RegoObject,
  toPlainText,
  typeName,
  type Value,
} from '../../values/index.js';
import { encodeComponent } from '../encodings/url-query.js';
import { childOf } from '../objects.js';
import { join } from '../strings/search.js';
import { argumentOf, sprintf } from '../strings/sprintf.js';
import { bytesOf } from '../support/bytes.js';
import { templateError } from './parse.js';

export function isTrue(item: Value): boolean {
  if (isArray(item)) return item.length > 0;
  return item instanceof RegoObject ? item.size > 0 : Boolean(item);
}

/** As Go's `%v`. */
export function show(item: Value): string {
  spendSteps(1);
  if (item === null) return '<nil>';
  if (isArray(item)) return `[${join(item.map(show), ' ')}]`;
  if (!(item instanceof RegoObject)) return toPlainText(item);
  return `map[${join(
    item.entries().map((entry) => entry.map(show).join(':')),
    ' ',
  )}]`;
}

/** A space goes between two items where neither is a string. */
function print(items: Value[]): string {
  const isSpaced = (index: number): boolean =>
    index > 0 && typeof items[index] !== 'string' && typeof items[index - 1] !== 'string';
  return join(items.map((item, index) => (isSpaced(index) ? ' ' : '') + show(item)));
}

function comparison(holds: (order: number) => boolean): (items: Value[]) => boolean {
  return ([first = null, ...others]) => {
    if (others.length === 0) templateError('missing argument for comparison');
    return others.some((other) => {
      const isComparable = first === null || other === null || typeName(first) === typeName(other);
      return isComparable
        ? holds(compare(first, other))
        : templateError('incompatible types for comparison');
    });
  };
}

const HTML_ESCAPES: Partial<Record<string, string>> = {
  '"': '#34',
  "'": '#39',
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
};

export const FUNCTIONS = new Map(
  Object.entries<(items: Value[]) => Value>({
    not: ([item = null]) => !isTrue(item),
    eq: comparison((order) => order === 0),
    ne: comparison((order) => order !== 0),
    lt: comparison((order) => order < 0),
    le: comparison((order) => order <= 0),
    gt: comparison((order) => order > 0),
    ge: comparison((order) => order >= 0),
    len([item]) {
      if (typeof item === 'string') return bytesOf(item).length;
      if (isArray(item)) return item.length;
      return item instanceof RegoObject
        ? item.size
        : templateError('error calling len: it has no length');
    },
    index: ([first = null, ...keys]) =>
      keys.reduce<Value>((item, key) => {
        const child = childOf(item, key);
        if (child !== undefined || item instanceof RegoObject) return child ?? null;
        return templateError(`error calling index: index out of range: ${show(key)}`);
      }, first),
    print,
    println: (items) => `${join(items.map(show), ' ')}\n`,
    printf: ([format = '', ...items]) =>
      sprintf(
        show(format),
        items.map((item) => {
          if (typeof item === 'boolean') return item;
          return argumentOf(typeof item === 'number' ? item : show(item));
        }),
      ),
    urlquery: (items) => encodeComponent(print(items)),
    html(items) {
      const text = print(items);
      spendOnArray(text.length);
      return text.replace(/["'&<>]/g, (character) => `&${HTML_ESCAPES[character] ?? ''};`);
    },
  }),
);
