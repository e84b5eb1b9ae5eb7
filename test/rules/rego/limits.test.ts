import { describe, expect, test } from 'vitest';
import { compile, JsonError, parseJson } from '../../../shared/rules/rego/index.js';
import { problemsOf, programOf, valueOfP } from './support.js';

const range = (length: number) => Array.from({ length }, (_, n) => n);
const lines = (count: number, line: (n: number) => string) => range(count).map(line).join('\n');

/** `v60` holds `v0` 2^60 times over, though it is small in memory. */
const doubled = (name: string) =>
  `${name}0 := input\n${lines(60, (n) => `${name}${n + 1} := [${name}${n}, ${name}${n}]`)}`;

describe('an evaluation ends with a spent budget', () => {
  const limits = { steps: 200_000, memoryBytes: 4_000_000 };

  test.each([
    ['a search', 'p if { input[_] + input[_] + input[_] + input[_] < 0 }'],
    ['a search under not', 'q if { input[_] + input[_] + input[_] < 0 }\np if not q'],
    ['a large result', `${doubled('v')}\np := v60`],
    ['a comparison', `${doubled('v')}\n${doubled('w')}\np if v60 == w60`],
    ['an ordering', `${doubled('v')}\n${doubled('w')}\np if v60 < w60`],
    ['a member of a large set', `${doubled('v')}\np := count({1, 2, 3, 4, 5, 6, 7, 8, v60})`],
    ['a walk', `${doubled('v')}\np if { walk(v60, [_, v]); v == "" }`],
    ['a text', `${doubled('v')}\np := count($"{v60}")`],
    [
      'a doubling string',
      `s0 := "ab"\n${lines(60, (n) => `s${n + 1} := $"{s${n}}{s${n}}"`)}\np := count(s60)`,
    ],
    [
      'calls that branch',
      `f0(x) := 1\n${lines(60, (n) => `f${n + 1}(x) := f${n}([x]) + f${n}([x, x])`)}\np := f60(0)`,
    ],
    ['long numbers', 'p := [n | input[_]; input[_]; n := 1e9000 / 7]'],
    [
      'many arguments',
      `f(${range(999).fill(0).join()}) := 1\np if { f(${'input[_],'.repeat(2)}${range(997).join()}) }`,
    ],
    ['failing built-ins', 'p if { input[_]; 1 / (input[_] * 0) }'],
  ])('in %s', (_, rules) => {
    expect(() => valueOfP(rules, range(100), { limits })).toThrow(
      expect.objectContaining({ code: 'eval_budget_error' }),
    );
  });

  test('where the stack would overflow, and the program still works afterwards', () => {
    const program = programOf(`p if {\n${lines(1000, () => 'input[_]')}\n}\nq := 1`);
    expect(() => program.read(['t', 'p'], { input: [1] })).toThrow(
      expect.objectContaining({ code: 'eval_budget_error' }),
    );
    expect(program.read(['t', 'q'])).toBe(1);
  });

  // Were the stack to overflow instead, the message would be another, and V8 might end the process.
  const wrapped = (name: string) =>
    `${name}0 := input\n${lines(30, (n) => `${name}${n + 1} := ${'['.repeat(90)}${name}${n}${']'.repeat(90)}`)}`;
  test.each([
    ['rules', `r0 := 1\n${lines(400, (n) => `r${n + 1} := r${n}`)}\np := r400`],
    ['a text', `${wrapped('v')}\np := $"{v30}"`],
    ['an ordering', `${wrapped('v')}\n${wrapped('w')}\np if v30 < w30`],
    ['a walk', `${wrapped('v')}\np if walk(v30, [_, "none"])`],
  ])('of depth, in %s', (_, rules) => {
    expect(() => valueOfP(rules, 1)).toThrow('its budget of depth');
  });

  test('and names the rule', () => {
    expect(() =>
      valueOfP('\np if input[_] + input[_] + input[_] < 0', range(100), { limits }),
    ).toThrow(
      expect.objectContaining({ location: expect.objectContaining({ file: 't.rego', line: 3 }) }),
    );
  });
});

describe('within a budget that only linear work fits', () => {
  const limits = { steps: 500_000, memoryBytes: 20_000_000 };
  const rows = range(3000).map((id) => ({ id, group: id % 1000 }));

  test.each([
    [
      'rows are grouped',
      'p := count({g: ids | g := input[_].group; ids := [r.id | some r in input; r.group == g]})',
      1000,
    ],
    [
      'a set is asked for one member',
      'pairs contains [a, b] if { input[a]; input[b] }\np := pairs[[1, 2]]',
      [1, 2],
    ],
    [
      'a costly call is made once',
      'size(x) := count([1 | input[_]]) + x\np := count([size(1) | input[_]])',
      3000,
    ],
    [
      'a set is asked for many members',
      'ids contains row.id if some row in input\np := count([1 | ids[input[_].id]])',
      3000,
    ],
    [
      'many keys are asked of an object that has a conflict at another',
      'o[k] := v if { some v, row in input; k := max([row.id, 1]) }\np := count([1 | some k in numbers.range(2, 9); o[k]])',
      8,
    ],
  ])('%s', (_, rules, expected) => {
    expect(valueOfP(rules, rows, { limits })).toEqual(expected);
  });
});

describe('source past a limit is refused', () => {
  test.each([
    ['length', `p := "${'a'.repeat(1_000_000)}"`],
    ['brackets', `p := ${'['.repeat(5000)}`],
    ['template strings', `p := ${'$"{'.repeat(5000)}`],
    ['operators', `p := 1${' + 1'.repeat(5000)}`],
    ['a name', `p${'.a'.repeat(5000)} := 1`],
    ['a chain of rules', lines(2000, (n) => `r${n} := r${n + 1}`) + '\nr2000 := 1'],
  ])('for %s', (_, rules) => {
    expect(problemsOf(() => programOf(rules))).toEqual([
      expect.stringContaining('rego_limit_error'),
    ]);
  });

  test('for the length of all modules', () => {
    const modules = Object.fromEntries(range(9).map((n) => [n, `package t${' '.repeat(900_000)}`]));
    expect(problemsOf(() => compile({ modules }))).toEqual([expect.stringContaining('together')]);
  });

  test('but brackets that can be read in two ways are not read over and over', () => {
    const nested = range(90).reduce((inner) => `[input.a | ${inner}, 1]`, 'input.b');
    expect(problemsOf(() => programOf(`p := ${nested}`))).not.toEqual([
      expect.stringContaining('rego_limit_error'),
    ]);
  });

  test('as is JSON that is nested too deep', () => {
    expect(() => parseJson('['.repeat(100_000))).toThrow(JsonError);
  });
});
