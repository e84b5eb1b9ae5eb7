/** One file as text or as a value, however it was saved. */
import { extname } from 'node:path';
import { Problem } from '../../shared/base/support/problem.js';
import { decodeText } from '../../shared/base/support/text.js';
import { messageOf } from '../../shared/base/support/words.js';
import { readYaml } from '../../shared/rules/rego/builtins/encodings/yaml.js';
import {
  BuiltinError,
  EvaluationError,
  JsonError,
  parseJson,
  type Value,
} from '../../shared/rules/rego/index.js';
import { CommandError } from '../frame/exit.js';
import type { Terminal } from '../frame/terminal.js';
import { readSource } from '../input/files.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** Line ends become line feeds, so that a raw string is the same on every system. */
export async function readText(path: string, terminal: Terminal): Promise<string> {
  const { name, bytes } = await readSource(path, terminal, MAX_FILE_BYTES);
  try {
    return decodeText(bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    throw new CommandError(`${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
  }
}

/** JSON or YAML. What is named or begins as JSON must be JSON: YAML would misread it if broken. */
export async function readDocument(path: string, terminal: Terminal): Promise<Value> {
  const text = await readText(path, terminal);
  const ending = extname(path).toLowerCase();
  const isJson = !/^\.ya?ml$/.test(ending) && (ending === '.json' || /^\s*[[{"]/.test(text));
  try {
    return isJson ? parseJson(text) : readYaml(text);
  } catch (error) {
    if (![JsonError, BuiltinError, EvaluationError].some((kind) => error instanceof kind))
      throw error;
    throw new CommandError(`${path === '-' ? 'standard input' : path}: ${messageOf(error)}`);
  }
}
