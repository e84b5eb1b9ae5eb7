/** Runs `test_` rules. A test passes where its value is true. */
import { EvaluationError, type EvaluateOptions, type Location, type Problem } from '../index.js';
import { casesOf, type Case } from './cases.js';
import { coverageOf, type Coverage } from './coverage.js';
import type { Suite, Test } from './discover.js';
import { furthest, TestWatch, type TestStop } from './watch.js';

export interface TestOptions extends Pick<
  EvaluateOptions,
  'limits' | 'now' | 'random' | 'hostFunctions'
> {
  /** Is given a name such as `data.authz.test_admin`. */
  selects?: ((fullName: string) => boolean) | undefined;
  /** Any clock in nanoseconds. Without one, every duration is 0. */
  stopwatch?: (() => bigint) | undefined;
}

interface Verdict {
  outcome: 'PASS' | 'FAIL' | 'ERROR' | 'SKIPPED';
  /** Where a failed test stopped. One whose value is merely not true has none. */
  stop?: TestStop | undefined;
  cases?: Case[];
  error?: Problem;
}

export interface TestResult extends Verdict, Pick<Test, 'package' | 'name'> {
  location: Location;
  durationNs: number;
  /** What `print` wrote, a line for each call. */
  output: string[];
  /** The first errors that made a built-in's call undefined. */
  builtinErrors: Problem[];
}

export interface TestReport {
  results: TestResult[];
  coverage: Coverage;
}

const MOST_BUILTIN_ERRORS = 5;

/** Each test has a budget of its own. */
export function runTests(suite: Suite, options: TestOptions = {}): TestReport {
  const { selects = () => true, stopwatch = () => 0n, ...setting } = options;
  const reached = new Set<Location>();

  const run = (test: Test): TestResult => {
    const output: string[] = [];
    const builtinErrors: Problem[] = [];
    const listeners: EvaluateOptions = {
      print: (line) => output.push(line),
      onBuiltinError(problem) {
        if (builtinErrors.length < MOST_BUILTIN_ERRORS) builtinErrors.push(problem);
      },
    };
    const started = stopwatch();
    const verdict = judge(suite, test, setting, listeners, new TestWatch(test.rule, reached));
    const durationNs = test.isSkipped ? 0 : Number(stopwatch() - started);
    const { name, rule } = test;
    return {
      package: test.package,
      name,
      location: rule.location,
      ...verdict,
      durationNs,
      output,
      builtinErrors,
    };
  };

  const results = suite.tests.filter((test) => selects(`${test.package}.${test.name}`)).map(run);
  return { results, coverage: coverageOf(suite.program.modules, reached) };
}

function judge(
  suite: Suite,
  test: Test,
  setting: EvaluateOptions,
  listeners: EvaluateOptions,
  watch: TestWatch,
): Verdict {
  if (test.isSkipped) return { outcome: 'SKIPPED' };
  if (test.rule.args?.length) {
    const message = `${test.name} is a function, and a test takes no arguments`;
    return {
      outcome: 'ERROR',
      error: { code: 'rego_type_error', message, location: test.rule.location },
    };
  }
  try {
    const value = suite.program.read(test.path, { ...setting, ...listeners, observer: watch });
    const cases = test.caseKeys.length > 0 ? casesOf(suite, test, value, watch.stops, setting) : [];
    if (cases.length > 0)
      return { outcome: cases.every(({ passed }) => passed) ? 'PASS' : 'FAIL', cases };
    return value === true ? { outcome: 'PASS' } : { outcome: 'FAIL', stop: furthest(watch.stops) };
  } catch (error) {
    if (!(error instanceof EvaluationError)) throw error;
    return { outcome: 'ERROR', error };
  }
}
