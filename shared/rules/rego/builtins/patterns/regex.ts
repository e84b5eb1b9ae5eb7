import { RE2JS } from 're2js';
import { spendOnArray, spendSteps } from '../../budget.js';
import type { Builtin, BuiltinContext, BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { quoted, type Value } from '../../values/index.js';
import { join } from '../strings/search.js';
import { bytesOf } from '../support/bytes.js';
import { asInteger, asString, attempt, ofTwoStrings } from '../support/operands.js';
import { compilePattern, matches } from './compile.js';
import { findAll } from './find-all.js';
import { globsIntersect } from './intersection.js';

export const regexMatch: Builtin = (context, pattern, text) =>
  matches(context, asString(pattern, 1), asString(text, 2));

function firstMatches(
  context: BuiltinContext,
  pattern: Value,
  text: Value,
  count: Value,
): string[][] {
  const [source, subject, most] = [asString(pattern, 1), asString(text, 2), asInteger(count, 3)];
  const { found } = findAll(compilePattern(context, source), subject, most < 0 ? Infinity : most);
  return found.map(({ groups }) => groups);
}

/** An empty match at either end makes no empty piece. */
function split(regex: RE2JS, text: string): string[] {
  if (text === '') return regex.pattern() === '' ? [] : [''];
  const { found, rest } = findAll(regex, text);
  const pieces = found.map(({ before }) => before);
  if (found[0]?.before === '' && found[0].groups[0] === '') pieces.shift();
  if (rest !== '' || found.at(-1)?.groups[0] !== '') pieces.push(rest);
  return pieces;
}

/** `$1`, `$name` and `${name}` stand for groups, and `$$` for a dollar sign. */
function replace(regex: RE2JS, text: string, template: string): string {
  spendOnArray(template.length);
  const parts = template.split(/\$(\$|[\p{L}\p{Nd}_]+|\{[\p{L}\p{Nd}_]+\})/u);
  const named = new Map(Object.entries(regex.namedGroups()));
  const expand = (reference: string, groups: string[]): string => {
    if (reference === '$') return '$';
    const name = reference.replace(/[{}]/g, '');
    return groups[/^(0|[1-9]\d*)$/.test(name) ? Number(name) : (named.get(name) ?? -1)] ?? '';
  };
  const { found, rest } = findAll(regex, text);
  const pieces = found.flatMap(({ before, groups }) => {
    spendOnArray(template.length);
    return [before, ...parts.map((part, index) => (index % 2 === 0 ? part : expand(part, groups)))];
  });
  return join([...pieces, rest]);
}

/** What stands between the delimiters is a pattern, and the rest is literal. */
function patternOfTemplate(template: string, open: string, close: string): string {
  for (const [side, delimiter] of Object.entries({ start: open, end: close })) {
    const { length } = bytesOf(delimiter);
    if (length === 1) continue;
    throw new BuiltinError(
      `${side} delimiter has to be exactly one character long but is ${length} long`,
    );
  }
  spendSteps(4 * template.length);
  let [pattern, depth] = ['', 0];
  for (const character of template) {
    if (character === open) pattern += depth++ === 0 ? '(' : character;
    else if (character === close) pattern += --depth === 0 ? ')' : character;
    else pattern += depth === 0 ? RE2JS.quote(character) : character;
    if (depth < 0) break;
  }
  if (depth !== 0) throw new BuiltinError(`unbalanced braces in ${quoted(template)}`);
  return `^${pattern}$`;
}

export const REGEX: BuiltinTable = {
  'regex.match': regexMatch,
  'regex.is_valid': (context, pattern) =>
    attempt(() => compilePattern(context, asString(pattern, 1))) instanceof RE2JS,
  'regex.find_all_string_submatch_n': firstMatches,
  'regex.find_n': (context, pattern, text, count) =>
    firstMatches(context, pattern, text, count).map(([whole = '']) => whole),
  'regex.globs_match': ofTwoStrings(globsIntersect),

  'regex.split'(context, pattern, text) {
    const [source, subject] = [asString(pattern, 1), asString(text, 2)];
    return split(compilePattern(context, source), subject);
  },

  'regex.replace'(context, text, pattern, value) {
    const [subject, source, template] = [
      asString(text, 1),
      asString(pattern, 2),
      asString(value, 3),
    ];
    return replace(compilePattern(context, source), subject, template);
  },

  'regex.template_match'(context, template, text, open, close) {
    const [source, subject] = [asString(template, 1), asString(text, 2)];
    return matches(
      context,
      patternOfTemplate(source, asString(open, 3), asString(close, 4)),
      subject,
    );
  },
};
