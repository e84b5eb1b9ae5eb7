/** Reads and runs cases in the form of OPA's own test suite. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { BUILTINS } from '../../shared/rules/rego/builtins/index.js';
import {
  compile,
  CompileError,
  describeProblem,
  equal,
  EvaluationError,
  isArray,
  parseJson,
  RegoObject,
  sorted,
  stringifyJson,
  type Problem,
  type Value,
} from '../../shared/rules/rego/index.js';

export interface Case {
  /** The name of its `.jsonl` file, or of the folder that its file is in. */
  readonly group: string;
  readonly note: string;
  readonly fields: RegoObject;
}

export interface Failure {
  readonly cause: string;
  readonly detail: string;
}

/** From `.jsonl` files with a case on each line, and `.json` or `.yaml` files with a list of `cases`. */
export function readCases(path: string): Case[] {
  if (statSync(path).isDirectory()) {
    return readdirSync(path)
      .sort()
      .flatMap((name) => readCases(join(path, name)));
  }
  const extension = extname(path);
  if (!['.jsonl', '.json', '.yaml', '.yml'].includes(extension)) return [];
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  const group = extension === '.jsonl' ? basename(path, extension) : basename(dirname(path));
  return casesIn(text, extension).map((fields) => {
    if (!(fields instanceof RegoObject))
      throw new Error(`${path} has a case that is not an object`);
    return { group, note: textIn(fields, 'note') ?? '', fields };
  });
}

function casesIn(text: string, extension: string): readonly Value[] {
  if (extension === '.jsonl')
    return text
      .split('\n')
      .filter((line) => line.trim() !== '')
      .map(parseJson);
  const context = { now: () => 0n, random: Math.random, memo: new Map<string, Value>() };
  const file =
    extension === '.json' ? parseJson(text) : BUILTINS['yaml.unmarshal']?.(context, text);
  return file instanceof RegoObject ? listIn(file, 'cases') : [];
}

function textIn(fields: RegoObject, name: string): string | undefined {
  const value = fields.get(name);
  return typeof value === 'string' ? value : undefined;
}

function listIn(fields: RegoObject, name: string): readonly Value[] {
  const value = fields.get(name);
  return isArray(value) ? value : [];
}

/** The bindings of each solution. */
function evaluate(fields: RegoObject): Value[] {
  const sources = listIn(fields, 'modules').map(
    (source, index) => [`test-${index}.rego`, source as string] as const,
  );
  const program = compile({ modules: Object.fromEntries(sources), data: fields.get('data') });
  const term = textIn(fields, 'input_term');
  const solutions = program.prepare(textIn(fields, 'query') ?? '').evaluate({
    input:
      term === undefined
        ? fields.get('input')
        : program.prepare(`x = ${term}`).evaluate()[0]?.bindings.get('x'),
    now: () => BigInt(Date.now()) * 1_000_000n,
    strictBuiltinErrors: fields.get('strict_error') === true,
  });
  return solutions
    .filter(({ expressions }) => expressions.every(({ value }) => value !== false))
    .map(({ bindings }) => new RegoObject(bindings));
}

/** Sets become arrays, and the order of solutions does not count. */
function comparable(solutions: readonly Value[], sortBindings: boolean): Value {
  const plain = parseJson(stringifyJson(solutions)) as RegoObject[];
  const sortedInside = (each: RegoObject) =>
    new RegoObject(
      each.entries().map(([name, value]) => [name, isArray(value) ? sorted(value) : value]),
    );
  return sorted(sortBindings ? plain.map(sortedInside) : plain);
}

function judgeError(
  problems: readonly Problem[],
  fields: RegoObject,
  exactMessages: boolean,
): Failure | undefined {
  const detail = problems.map(describeProblem).join('; ');
  const [code, message] = [textIn(fields, 'want_error_code'), textIn(fields, 'want_error')];
  if (code === undefined && message === undefined) {
    const missing = /(\S+) is not available|undefined function (\S+)/.exec(detail);
    const cause = missing
      ? `no built-in ${missing[1] ?? missing[2] ?? ''}`
      : `unexpected ${problems[0]?.code ?? ''}`;
    return { cause, detail };
  }
  if (code !== undefined && !problems.some((problem) => problem.code === code)) {
    return { cause: 'another kind of error', detail: `${detail}, wanted ${code}` };
  }
  // OPA gives a line without a column.
  const worded = detail.replace(/(\.rego:\d+):\d+/g, '$1');
  if (message === undefined || worded.includes(message) || (!exactMessages && code !== undefined))
    return undefined;
  return { cause: 'error in other words', detail: `${detail}, wanted ${message}` };
}

/** Undefined where the case passes. An error must have the code that is wanted, and may have to have its words. */
export function runCase({ fields }: Case, exactMessages: boolean): Failure | undefined {
  let solutions: Value[];
  try {
    solutions = evaluate(fields);
  } catch (error) {
    if (error instanceof CompileError) return judgeError(error.problems, fields, exactMessages);
    if (error instanceof EvaluationError) return judgeError([error], fields, exactMessages);
    return { cause: 'crash', detail: String((error as Error).stack) };
  }
  const got = stringifyJson(solutions);
  if (fields.has('want_error_code') || fields.has('want_error'))
    return { cause: 'no error', detail: `got ${got}` };
  const defined = fields.get('want_defined');
  if (typeof defined === 'boolean' && !fields.has('want_result')) {
    return defined === solutions.length > 0
      ? undefined
      : { cause: 'wrong result', detail: `got ${got}` };
  }
  const [wanted, sort] = [listIn(fields, 'want_result'), fields.get('sort_bindings') === true];
  if (equal(comparable(solutions, sort), comparable(wanted, sort))) return undefined;
  return { cause: 'wrong result', detail: `got ${got}, wanted ${stringifyJson(wanted)}` };
}
