import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCases, runCase, type Case } from '../../../scripts/rego/cases.js';
import { fromJson, type RegoObject } from '../../../shared/rules/rego/index.js';

test.each(readCases(join(import.meta.dirname, 'cases')))('$note', (each) => {
  expect(runCase(each, true)).toBeUndefined();
});

describe('the runner', () => {
  const caseOf = (fields: object): Case => ({
    group: '',
    note: '',
    fields: fromJson(fields) as RegoObject,
  });
  const divide = { query: 'x = 1 / 0', strict_error: true };

  test.each([
    ['wrong result', { query: 'x = 1', want_result: [{ x: 2 }] }],
    ['wrong result', { query: 'x = [2, 1]', want_result: [{ x: [1, 2] }] }],
    ['wrong result', { query: 'x = input', want_result: [{ x: null }] }],
    ['no error', { query: 'x = 1', want_error_code: 'eval_type_error' }],
    ['another kind of error', { ...divide, want_error_code: 'eval_type_error' }],
    [
      'error in other words',
      { ...divide, want_error_code: 'eval_builtin_error', want_error: 'overflow' },
    ],
    ['no built-in http.send', { query: 'x = http.send({})', want_result: [] }],
  ])('fails a case for: %s', (cause, fields) => {
    expect(runCase(caseOf(fields), true)?.cause).toBe(cause);
  });
});
