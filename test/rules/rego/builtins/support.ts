import { expect, it } from 'vitest';
import {
  compile,
  fromJson,
  toText,
  type EvaluateOptions,
} from '../../../../shared/rules/rego/index.js';

/** `untyped` hides a value's type from the checks, so that the built-in itself sees it. */
export function evaluate(expression: string, input?: unknown, options: EvaluateOptions = {}) {
  const modules = { 'p.rego': `package p\nuntyped(x) := x\nr := ${expression}` };
  return compile({ modules, version: 'v0' }).read(['p', 'r'], {
    strictBuiltinErrors: true,
    input: input === undefined ? undefined : fromJson(input),
    ...options,
  });
}

function textOf(expression: string) {
  const value = evaluate(expression);
  return value === undefined ? 'undefined' : toText(value);
}

const rowsOf = (table: string) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' => '));

/** A test for each line of the form `expression => its value in Rego`. */
export function gives(table: string) {
  it.each(rowsOf(table))('%s gives %s', (expression, expected) => {
    expect(textOf(expression)).toBe(expected === 'undefined' ? expected : textOf(expected));
  });
}

/** A test for each line of the form `expression => type|builtin: part of the message`. */
export function refuses(table: string) {
  it.each(rowsOf(table))('%s is refused with %s', (expression, expected) => {
    const [kind, message] = expected.split(/: (.*)/);
    expect(() => evaluate(expression)).toThrow(
      expect.objectContaining({
        code: `eval_${kind}_error`,
        message: expect.stringContaining(message),
      }),
    );
  });
}
