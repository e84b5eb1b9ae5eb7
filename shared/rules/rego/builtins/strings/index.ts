import { spendOnArray, spendOnString, spendSteps } from '../../budget.js';
import type { Builtin, BuiltinTable } from '../../builtin.js';
import { BuiltinError, operandError } from '../../errors.js';
import { sorted, spendOnDigits, type Value } from '../../values/index.js';
import { truncate } from '../numbers.js';
import {
  asArray,
  asInteger,
  asNumber,
  asObject,
  asString,
  asStrings,
  ofString,
  ofTwoStrings,
} from '../support/operands.js';
import { sliceCodePoints, unitsAt } from './code-points.js';
import { between, find, join, positionsOf, replaceEach, split } from './search.js';
import { argumentOf, sprintf } from './sprintf.js';

const NOT_ASCII = /[\u0080-\u{10ffff}]/u;
const SPACE = /\p{White_Space}/u;

/** Each code point changes by itself, and into one: Go knows no "ß" to "SS", and no final sigma. */
function changeCase(text: string, change: (text: string) => string): string {
  spendOnString(text.length);
  if (!NOT_ASCII.test(text)) return change(text);
  spendOnArray(text.length);
  return Array.from(text, (character) => {
    const changed = change(character);
    if (changed.length === character.length) return changed;
    return character === '\u0130' ? 'i' : character;
  }).join('');
}

function trimStart(text: string, isCut: (character: string) => boolean): string {
  let start = 0;
  while (start < text.length && isCut(text.slice(start, start + unitsAt(text, start)))) {
    spendSteps(1);
    start += unitsAt(text, start);
  }
  return text.slice(start);
}

function trimEnd(text: string, isCut: (character: string) => boolean): string {
  let end = text.length;
  while (end > 0 && isCut(text.slice(end - unitsAt(text, end - 2), end))) {
    spendSteps(1);
    end -= unitsAt(text, end - 2);
  }
  return text.slice(0, end);
}

function trim(text: string, isCut: (character: string) => boolean): string {
  return trimEnd(trimStart(text, isCut), isCut);
}

function among(characters: string): (character: string) => boolean {
  const cut = new Set(split(characters, ''));
  return (character) => cut.has(character);
}

function reverse(text: string): string {
  return join(split(text, '').reverse());
}

function nonEmpty(part: string): string {
  if (part === '') throw new BuiltinError('empty search character');
  return part;
}

/** Once sorted, the texts that begin with a prefix follow that prefix directly. */
function anyBeginsWithAny(texts: readonly string[], prefixes: readonly string[]): boolean {
  const isText = new Set(texts);
  const isPrefix = new Set(prefixes);
  let open: string | undefined;
  return (sorted(new Set([...texts, ...prefixes])) as string[]).some((each) => {
    if (open === undefined || !each.startsWith(open)) open = isPrefix.has(each) ? each : undefined;
    return open !== undefined && isText.has(each);
  });
}

function anyMatch(side: 'startsWith' | 'endsWith'): Builtin {
  const listed = (value: Value, position: number): readonly string[] =>
    asStrings(typeof value === 'string' ? [value] : value, position, ['string', 'set', 'array']);
  return (_, search, base) => {
    const [texts, parts] = [listed(search, 1), listed(base, 2)];
    if (texts.length === 1) return parts.some((part) => texts[0]?.[side](part));
    if (side === 'startsWith') return anyBeginsWithAny(texts, parts);
    return anyBeginsWithAny(texts.map(reverse), parts.map(reverse));
  };
}

export const STRINGS: BuiltinTable = {
  contains: ofTwoStrings((text, part) => find(text, part) >= 0),
  startswith: ofTwoStrings((text, prefix) => text.startsWith(prefix)),
  endswith: ofTwoStrings((text, suffix) => text.endsWith(suffix)),
  indexof: ofTwoStrings((text, part) => positionsOf(text, nonEmpty(part), 1)[0] ?? -1),
  indexof_n: ofTwoStrings((text, part) => positionsOf(text, nonEmpty(part))),
  'strings.count': ofTwoStrings((text, part) => between(text, part).length - 1),
  'strings.any_prefix_match': anyMatch('startsWith'),
  'strings.any_suffix_match': anyMatch('endsWith'),

  lower: ofString((text) => changeCase(text, (each) => each.toLowerCase())),
  upper: ofString((text) => changeCase(text, (each) => each.toUpperCase())),
  'strings.reverse': ofString(reverse),
  split: ofTwoStrings(split),
  concat: (_, delimiter, pieces) => {
    const separator = asString(delimiter, 1);
    return join(asStrings(pieces, 2), separator);
  },
  replace: (_, text, old, replacement) =>
    join(between(asString(text, 1), asString(old, 2)), asString(replacement, 3)),
  'strings.replace_n': (_, patterns, text) => replaceEach(asObject(patterns, 1), asString(text, 2)),

  substring(_, whole, offset, count) {
    const [text, start, length] = [asString(whole, 1), asInteger(offset, 2), asInteger(count, 3)];
    if (start < 0) throw new BuiltinError('negative offset');
    return sliceCodePoints(text, start, length < 0 ? Infinity : length);
  },

  trim: ofTwoStrings((text, cut) => trim(text, among(cut))),
  trim_left: ofTwoStrings((text, cut) => trimStart(text, among(cut))),
  trim_right: ofTwoStrings((text, cut) => trimEnd(text, among(cut))),
  trim_space: ofString((text) => trim(text, (character) => SPACE.test(character))),
  trim_prefix: ofTwoStrings((text, prefix) =>
    text.startsWith(prefix) ? text.slice(prefix.length) : text,
  ),
  trim_suffix: ofTwoStrings((text, suffix) =>
    text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  ),

  sprintf(_, format, values) {
    const [text, items] = [asString(format, 1), asArray(values, 2)];
    spendOnArray(items.length);
    return sprintf(text, items.map(argumentOf));
  },

  format_int(_, number, base) {
    const [whole, radix] = [truncate(asNumber(number, 1)), asNumber(base, 2)];
    if (radix !== 2 && radix !== 8 && radix !== 10 && radix !== 16) {
      throw operandError(2, 'must be one of {2, 8, 10, 16}');
    }
    const hexDigits = whole.toString(16).length;
    spendOnDigits(hexDigits);
    spendOnString(4 * hexDigits);
    return whole.toString(radix);
  },
};
