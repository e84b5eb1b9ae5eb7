import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../../scripts/rego/generate.js';
import {
  compile,
  CompileError,
  EvaluationError,
  parseJson,
  stringifyJson,
  type Observer,
} from '../../../shared/rules/rego/index.js';
import { KEYWORDS } from '../../../shared/rules/rego/syntax/scanner.js';

const RUNS = Number(process.env.NEXA_FUZZ_RUNS ?? 1500);
const PIECES = [
  ...KEYWORDS,
  ...'()[]{}|&.,;:=<>+-*/%_"`\\#\n $',
  ':=',
  '==',
  '$"',
  'input',
  'data',
  'x',
  'r0',
  'v1',
  '1',
  '1e9',
  '"a"',
  'set()',
  'print',
  'walk',
];
const piece = fc.oneof(
  { arbitrary: fc.constantFrom(...PIECES), weight: 9 },
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const programs = Array.from({ length: 200 }, (_, seed) => generate(seed));

/** The answer, or the code of an error. Any error that is not Rego's own fails the test. */
function outcomeOf(module: string, input = '{}', observer?: Observer): string {
  try {
    const value = compile({ modules: { m: module } }).read([], {
      input: parseJson(input),
      observer,
    });
    return stringifyJson(value ?? null);
  } catch (error) {
    if (error instanceof EvaluationError) return error.code;
    if (!(error instanceof CompileError)) throw error;
    for (const { location } of error.problems) {
      const before = module
        .slice(0, location?.start)
        .replace(/^\uFEFF/, '')
        .split('\n');
      expect(location).toMatchObject({
        line: before.length,
        column: (before.at(-1)?.length ?? 0) + 1,
      });
    }
    return 'refused';
  }
}

test('any text is either evaluated, or refused with its true place', () => {
  const text = fc.tuple(
    fc.constantFrom('', 'package t\n', 'package t\np if ', 'package t\np := '),
    fc.array(piece),
    fc.constantFrom('', ' '),
  );
  fc.assert(
    fc.property(text, ([start, pieces, gap]) => void outcomeOf(start + pieces.join(gap))),
    { seed: 1, numRuns: RUNS },
  );
});

test('so is a good program with a few tokens changed', () => {
  const edit = fc.record({
    at: fc.noBias(fc.nat()),
    removed: fc.nat(2),
    added: fc.array(piece, { maxLength: 1 }),
  });
  const outcomes = new Set<string>();
  fc.assert(
    fc.property(
      fc.constantFrom(...programs),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      ({ module, input }, edits) => {
        const tokens = module.match(/\w+|\W/g) ?? [];
        for (const { at, removed, added } of edits)
          tokens.splice(at % tokens.length, removed, ...added);
        outcomes.add(outcomeOf(tokens.join(''), input));
      },
    ),
    { seed: 2, numRuns: RUNS },
  );
  // Enough of them get past the parser for the checks and the evaluator to be tried too.
  expect(outcomes.size).toBeGreaterThan(30);
});

test('an observer changes no answer', () => {
  for (const { module, input } of programs)
    expect(outcomeOf(module, input, {})).toBe(outcomeOf(module, input));
});
