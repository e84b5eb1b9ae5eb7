import { spendOnString, spendSteps } from '../../budget.js';
import { BuiltinError, operandError } from '../../errors.js';
import {
  JsonError,
  parseJson,
  stringifyJson,
  toText,
  type RegoObject,
  type Value,
} from '../../values/index.js';
import { join, split } from '../strings/search.js';
import { hexOf } from '../support/bytes.js';

/** What Go escapes so that JSON is safe inside HTML. */
const UNSAFE_IN_HTML = /[<>&\u2028\u2029]/g;
const TYPE_OF_OPTION = new Map<Value, string>([
  ['pretty', 'boolean'],
  ['indent', 'string'],
  ['prefix', 'string'],
]);

export function readJson(text: string): Value {
  try {
    return parseJson(text);
  } catch (error) {
    throw error instanceof JsonError ? new BuiltinError(`invalid JSON: ${error.message}`) : error;
  }
}

export function writeJson(value: Value, indent = ''): string {
  return stringifyJson(value, indent).replace(UNSAFE_IN_HTML, (character) => {
    spendSteps(2);
    spendOnString(6);
    return `\\u${hexOf(character.charCodeAt(0), 4)}`;
  });
}

/** An indent or a prefix implies `pretty`, unless that is given. */
export function writeJsonWith(value: Value, options: RegoObject): string {
  for (const [key, option] of options.entries()) {
    const type = TYPE_OF_OPTION.get(key);
    if (type === undefined) throw operandError(2, `object contained unknown key ${toText(key)}`);
    if (typeof option !== type) throw operandError(2, `key ${toText(key)} failed cast to ${type}`);
  }
  if (!(options.get('pretty') ?? options.size > 0)) return writeJson(value);

  const prefix = (options.get('prefix') ?? '') as string;
  const indent = (options.get('indent') ?? '\t') as string;
  // A tab inside a string is escaped, so every tab that is left is an indent.
  const lines = split(writeJson(value, '\t'), '\n');
  return (
    prefix +
    join(
      lines.map((line) => join(split(line, '\t'), indent)),
      `\n${prefix}`,
    )
  );
}
