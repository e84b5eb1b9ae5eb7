import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { checkExpression } from '../../../shared/rules/rego/checks/index.js';
import { compile } from '../../../shared/rules/rego/index.js';
import { problemsOf, programOf } from './support.js';

test.each([
  ['p if {\n  input.a ==\n}', '4:1: rego_parse_error: expected a value, but found `}`'],
  ['p if { 1 2 }', '2:10: rego_parse_error: expected `;`, a new line or `}`, but found `2`'],
  ['p := "open', '2:6: rego_parse_error: the string is never closed'],
  ['p := [1', '2:8: rego_parse_error: expected `,` or `]`, but the source ends here'],
  ['p := 007', '2:6: rego_parse_error: a number cannot begin with 0'],
  ['p := “a”', '2:6: rego_parse_error: unexpected character "“"'],
  ['p :=\u00a01', '2:5: rego_parse_error: unexpected character U+00A0, which cannot be seen'],
  ['p := 😀', '2:6: rego_parse_error: unexpected character "😀"'],
  ['import rego.v1\np { true }', '3:3: rego_parse_error: `if` is needed before the body of a rule'],
  ['import hotels', '2:8: rego_parse_error: cannot import hotels'],
  ['default p := input.a', '2:14: rego_parse_error: the value of a default rule cannot have'],
  ['p if { x := y + 1 }', '2:13: rego_unsafe_var_error: var y is unsafe'],
  ['p contains x if true', '2:12: rego_unsafe_var_error: var x is unsafe'],
  ['p if not input.a[_]', '2:18: rego_unsafe_var_error: var _ is unsafe'],
  ['p if x == 1', '2:6: rego_unsafe_var_error: var x is unsafe'],
  ['p if { x := 1; x := 2 }', '2:16: rego_compile_error: var x assigned above'],
  ['p if { x = 1; x := 2 }', '2:15: rego_compile_error: var x referenced above'],
  ['p if { some x }', '2:13: rego_compile_error: declared var x unused'],
  ['p if { input := 1 }', '2:8: rego_compile_error: variables must not shadow input'],
  [
    'p if q\nq if p',
    '3:6: rego_recursion_error: rule data.t.p is recursive: data.t.p -> data.t.q -> data.t.p',
  ],
  ['f(x) := f(x)', '2:9: rego_recursion_error'],
  ['p := [v | v := data[_].p]', '2:11: rego_recursion_error'],
  ['p := count(1, 2)', '2:6: rego_type_error: function count has arity 1, got 2 arguments'],
  ['p := toString(1)', '2:6: rego_type_error: undefined function toString'],
  ['p := http.send({})', '2:6: rego_type_error: http.send is not available'],
  ['p if re_match("a", "a")', '2:6: rego_type_error: re_match is deprecated'],
  ['p := upper(1)', '2:6: rego_type_error: upper: argument 1 must be string, but is number'],
  ['p := concat("", [1])', '2:6: rego_type_error: concat: argument 2 must be'],
  ['p if count(input) == "1"', '2:6: rego_type_error: match error'],
  ['o := {"a": 1}\np := o.b', '3:6: rego_type_error: undefined ref: this object has no "b"'],
  ['f(_) := 1\np := f', '3:6: rego_type_error: function data.t.f is used but not called'],
  ['p := 1\np contains 1', '3:1: rego_type_error: conflicting rules data.t.p found'],
  ['p := 1\np.q := 1', '2:1: rego_type_error: rule data.t.p conflicts with data.t.p.q'],
  ['default p := 1\ndefault p := 2', '3:1: rego_type_error: multiple default rules'],
  ['o := {}\np if true with o.a as 1', '3:11: rego_compile_error: `with` cannot replace a part'],
  [
    'p if true with count as concat',
    '2:11: rego_type_error: count has arity 1, but its replacement has arity 2',
  ],
])('%j is refused', (rules, problem) => {
  expect(problemsOf(() => programOf(rules))).toEqual([
    expect.stringContaining(`t.rego:${problem}`),
  ]);
});

test('every module that does not parse is named', () => {
  const problems = problemsOf(() => compile({ modules: { a: 'package', b: 'package b', c: '' } }));
  expect(problems.map((problem) => problem[0])).toEqual(['a', 'c']);
});

test('only strict checks refuse what is unused', () => {
  const rules = 'import data.lib\nf(a) if { b := 1 }';
  expect(problemsOf(() => programOf(rules))).toEqual([]);
  expect(problemsOf(() => programOf(rules, { strict: true }))).toEqual([
    't.rego:3:3: rego_compile_error: unused argument a',
    't.rego:3:11: rego_compile_error: assigned var b unused',
    't.rego:2:8: rego_compile_error: import data.lib unused',
  ]);
});

test.each([
  ['p if true', 'v1'],
  ['import rego.v1\np := 1', 'v1'],
  ['p { true }', 'v0'],
  ['p := 1', 'v0'],
])('%j is read as %s', (rules, version) => {
  expect(programOf(rules).modules[0]?.version).toBe(version);
});

test('a version that is given is held to', () => {
  expect(problemsOf(() => programOf('p { true }', { version: 'v1' }))).toHaveLength(1);
  expect(problemsOf(() => programOf('p if true', { version: 'v0' }))).toHaveLength(1);
});

test('a byte order mark and CRLF change neither the meaning nor the places', () => {
  const saved = (source: string) => ({
    modules: { m: `\uFEFF${source.replaceAll('\n', '\r\n')}` },
  });
  const source =
    '# METADATA\n# title: T\npackage t\np if {\n  rego.metadata.chain()[1].annotations.title == "T" # ok\n  true\n}\n';
  expect(compile(saved(source)).read(['t', 'p'])).toBe(true);
  expect(problemsOf(() => compile(saved('package t\np := x')))).toEqual([
    'm:2:6: rego_unsafe_var_error: var x is unsafe',
  ]);
});

describe('by themselves', () => {
  test('the checks give an expression in a safe order', () => {
    const body = checkExpression('b > 1; b = a + 1; a = input.n');
    expect(body.map(({ location }) => location.column)).toEqual([19, 8, 1]);
  });

  test('the checks bundle for a browser, without the built-ins', async () => {
    const entry = join(import.meta.dirname, '../../../shared/rules/rego/checks/index.ts');
    const { metafile } = await build({
      entryPoints: [entry],
      bundle: true,
      platform: 'browser',
      write: false,
      metafile: true,
    });
    const outside = Object.keys(metafile.inputs).filter((file) =>
      /builtins|node_modules/.test(file),
    );
    expect(outside).toEqual(['shared/rules/rego/builtins/left-out.ts']);
  });
});
