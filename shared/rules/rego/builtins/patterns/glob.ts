/** Globs are rewritten as RE2's patterns, so they too match in linear time. */
import { spendOnArray, spendOnString, spendSteps } from '../../budget.js';
import type { BuiltinTable } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { isArray, type Value } from '../../values/index.js';
import { countCodePoints } from '../strings/code-points.js';
import { join } from '../strings/search.js';
import { remembered } from '../support/memo.js';
import { asString, asStrings, ofString, wrongItem, wrongType } from '../support/operands.js';
import { matches } from './compile.js';

/** A class is either one range or a list of characters. */
const TOKEN =
  /\*\*|\[(?<not>!?)(?:(?<low>.)-(?<high>.)(?<close>.?)|(?<list>(?:\\.|[^\]])*)(?<end>\]?))|\\.?|./gsu;

const literal = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

/** No delimiters mean a dot, and null means none. */
function delimitersIn(operand: Value): string {
  if (operand === null) return '';
  if (!isArray(operand)) throw wrongType(2, operand, 'array', 'null');
  const delimiters = asStrings(operand, 2);
  const long = delimiters.find((each) => countCodePoints(each) !== 1);
  if (long !== undefined) throw wrongItem(2, operand, long, 'rune');
  return delimiters.join('') || '.';
}

function classOf({
  not,
  low,
  high,
  close,
  list = '',
  end,
}: Partial<Record<string, string>>): string {
  const opening = not ? '[^' : '[';
  if (close === '' || end === '') throw new BuiltinError('unexpected end of input');
  if (low === undefined || high === undefined) {
    if (list === '') throw new BuiltinError('could not parse range');
    return `${opening}${literal(list.replace(/\\(.)/gsu, '$1'))}]`;
  }
  if (close !== ']') throw new BuiltinError('expected close range character');
  if ((high.codePointAt(0) ?? 0) < (low.codePointAt(0) ?? 0)) {
    throw new BuiltinError(`hi character '${high}' should be greater than lo '${low}'`);
  }
  return `${opening}${literal(low)}-${literal(high)}]`;
}

function patternOf(glob: string, delimiters: string): string {
  spendOnArray(4 * (glob.length + delimiters.length));
  const single = delimiters === '' ? '.' : `[^${literal(delimiters)}]`;
  let depth = 0;
  const parts = Array.from(glob.matchAll(TOKEN), ({ 0: token, groups = {} }) => {
    if (token === '**') return '.*';
    if (token === '*') return `${single}*`;
    if (token === '?') return single;
    if (token.startsWith('[')) return classOf(groups);
    if (token === ',' && depth > 0) return '|';
    if (token === '{' || (token === '}' && depth > 0)) {
      depth += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    return literal(token.replace(/^\\/, ''));
  });
  return `(?s)^${join(parts)}${')'.repeat(depth)}$`;
}

export const GLOBS: BuiltinTable = {
  'glob.match'(context, pattern, separators, text) {
    const [glob, delimiters] = [asString(pattern, 1), delimitersIn(separators)];
    const subject = asString(text, 3);
    const key = `glob.match ${delimiters.length} ${delimiters}${glob}`;
    return matches(
      context,
      remembered(context, key, () => patternOf(glob, delimiters)) as string,
      subject,
    );
  },

  'glob.quote_meta': ofString((text) => {
    spendSteps(text.length);
    spendOnString(2 * text.length);
    return text.replace(/[*?\\[\]{}]/g, '\\$&');
  }),
};
