import { describe, expect, test } from 'vitest';
import {
  BuiltinError,
  fromJson,
  toJson,
  type Location,
  type Problem,
  type Value,
} from '../../../shared/rules/rego/index.js';
import { programOf, valueOfP } from './support.js';

describe('a query', () => {
  const program = programOf('no := false\nids := ["a", "b"]');
  const answers = (query: string) =>
    program
      .prepare(query)
      .evaluate()
      .map(({ expressions, bindings }) => ({
        values: expressions.map(({ value }) => toJson(value)),
        ...Object.fromEntries(bindings),
      }));

  test.each([
    ['data.t.no', [{ values: [false] }]],
    ['1 == 2', [{ values: [false] }]],
    ['1 = 2', []],
    ['data.t.absent', []],
    ['true; data.t.no', []],
    ['n := 2; n + 1', [{ values: [true, 3], n: 2 }]],
    ['data.t.ids[i] == "b"', [{ values: [true], i: 1 }]],
    ['data.t.ids[_]', [{ values: ['a'] }, { values: ['b'] }]],
    ['count([v | v := 1], n)', [{ values: [true], n: 1 }]],
  ])('%s', (query, expected) => {
    expect(answers(query)).toEqual(expected);
  });

  test('can stand in a package, with imports', () => {
    const query = program.prepare(' ids[at.n]', { package: 't', imports: ['input.place as at'] });
    const [solution] = query.evaluate({ input: fromJson({ place: { n: 1 } }) });
    expect(solution?.expressions).toMatchObject([
      { value: 'b', text: 'ids[at.n]', location: { column: 2 } },
    ]);
  });
});

test('nothing is kept from one evaluation to the next', () => {
  const program = programOf('p := input + 1');
  expect([1, 2].map((input) => program.read(['t', 'p'], { input }))).toEqual([2, 3]);
});

describe("the host's functions", () => {
  const program = programOf('p if not ds.check(input)\nq if p with ds.check as false', {
    hostFunctions: { 'ds.check': 1 },
  });

  test('can stop an evaluation, which is run again once the answer is at hand', () => {
    const known = new Map<Value, boolean>();
    const miss = new Error('not fetched yet');
    const check = (_: unknown, id: Value) => {
      if (!known.has(id)) throw miss;
      return known.get(id);
    };
    const read = () =>
      program.read(['t', 'p'], { input: 'u1', hostFunctions: { 'ds.check': check } });
    expect(read).toThrow(miss);
    known.set('u1', false);
    expect(read()).toBe(true);
  });

  test('can be replaced, and one that is not given is an error rather than undefined', () => {
    expect(program.read(['t', 'q'], { input: 'u1' })).toBe(true);
    expect(() => program.read(['t', 'p'], { input: 'u1' })).toThrow('ds.check is not available');
  });

  test('report bad arguments as built-ins do', () => {
    const problems: Problem[] = [];
    const check = () => {
      throw new BuiltinError('no such type');
    };
    program.read(['t', 'p'], {
      input: 1,
      hostFunctions: { 'ds.check': check },
      onBuiltinError: (each) => problems.push(each),
    });
    expect(problems).toMatchObject([
      { message: 'ds.check: no such type', location: { line: 2, column: 10 } },
    ]);
  });
});

test('a built-in that is left out ends an evaluation in which it is not replaced', () => {
  const rules = 'p if not http.send({})\ntest_p if p with http.send as false';
  expect(() => valueOfP(rules)).toThrow('http.send is not available');
});

test('the time is asked once, and without a clock is an error', () => {
  let time = 0n;
  const rules = 'p := [time.now_ns(), time.now_ns()]';
  expect(valueOfP(rules, {}, { now: () => ++time })).toEqual([1, 1]);
  expect(() => valueOfP(rules)).toThrow('no clock');
});

test('print shows what is undefined, and holds all the same', () => {
  const lines: string[] = [];
  const print = (text: string, { line }: Location) => lines.push(`${line}: ${text}`);
  expect(valueOfP('p if print("a", input.absent, {"b": {1}})', {}, { print })).toBe(true);
  expect(lines).toEqual(['2: a <undefined> {"b": {1}}']);
});

test('only the rules that can hold are tried', () => {
  const rules = Array.from({ length: 2000 }, (_, n) => `p := ${n} if input.route == "r${n}"`);
  const program = programOf(rules.join('\n'));
  const input = fromJson({ route: 'r1500' });
  expect(program.read(['t', 'p'], { input, limits: { steps: 100, memoryBytes: 10_000 } })).toBe(
    1500,
  );
});

test('an observer hears what ran, what held and where it failed', () => {
  const heard: string[] = [];
  valueOfP(
    'q if true\np if {\n  n := 2\n  q\n  n > 3\n  false\n}',
    {},
    {
      observer: {
        expression: ({ line }) => heard.push(`ran ${line}`),
        rule: ({ line }) => heard.push(`held ${line}`),
        failure: ({ line }, variables) =>
          heard.push(`failed ${line} with ${[...variables()].join()}`),
      },
    },
  );
  expect(heard).toEqual(['ran 4', 'ran 5', 'ran 2', 'held 2', 'ran 6', 'failed 6 with n,2']);
});
