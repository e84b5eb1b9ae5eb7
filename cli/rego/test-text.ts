/** Test results and coverage for a person. */
import { withBudget } from '../../shared/rules/rego/budget.js';
import { EvaluationError, toText, type Value } from '../../shared/rules/rego/index.js';
import {
  textAt,
  type Coverage,
  type Stop,
  type Suite,
  type TestResult,
  type TestStop,
} from '../../shared/rules/rego/testing/index.js';
import { oneLine } from '../frame/printable.js';
import { describeFault } from './problems.js';

type Sources = Suite['sources'];

const OUTCOMES = ['PASS', 'FAIL', 'SKIPPED', 'ERROR'] as const;
const RULE = '-'.repeat(80);
const LONGEST_TEXT = 160;
/** A variable was never paid for as a result, and may be far too large to write out. */
const TO_SHOW_A_VALUE = { steps: 100_000, memoryBytes: 4 * 1024 * 1024 };

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function describeResults(results: TestResult[], sources: Sources, verbose: boolean): string {
  const lines = results
    .filter(({ outcome }) => verbose || outcome !== 'PASS')
    .flatMap((result) => describeResult(result, sources, verbose));

  // As in OPA, each case of a test counts as one.
  const outcomes = results.flatMap(
    ({ outcome, cases }) => cases?.map(({ passed }) => (passed ? 'PASS' : 'FAIL')) ?? [outcome],
  );
  const totals = OUTCOMES.flatMap((outcome) => {
    const { length } = outcomes.filter((each) => each === outcome);
    return length > 0 ? [`${outcome}: ${length}/${outcomes.length}`] : [];
  });
  return [...lines, ...(lines.length > 0 ? [RULE] : []), ...totals].join('\n');
}

function describeResult(result: TestResult, sources: Sources, verbose: boolean): string[] {
  const { outcome, location, error, stop, cases, output, builtinErrors } = result;
  const time = outcome === 'SKIPPED' ? '' : ` (${(result.durationNs / 1e6).toFixed(1)}ms)`;
  const details = [
    ...(error ? [describeFault(error)] : []),
    ...(outcome === 'FAIL' && !cases ? describeFailure(stop, sources) : []),
    ...(cases ?? []).flatMap((each) => {
      const name = oneLine(each.names.join('/'));
      if (each.passed) return verbose ? [`${name}: PASS`] : [];
      return [`${name}: FAIL`, ...indented(describeFailure(each.stop, sources))];
    }),
    ...(outcome === 'FAIL' ? builtinErrors.map(describeFault) : []),
    ...output.flatMap((text) => text.split('\n')).map((line) => `| ${line}`),
  ];
  return [
    ...(outcome === 'PASS' ? [] : [oneLine(`${location.file}:${location.line}:`)]),
    oneLine(`${result.package}.${result.name}: ${outcome}${time}`),
    ...indented(details),
  ];
}

function describeFailure(stop: TestStop | undefined, sources: Sources): string[] {
  if (!stop) return ['its value is not true'];
  return [
    ...describeStop('failed at', stop, sources),
    ...indented(stop.causes.flatMap((cause) => describeStop('after', cause, sources))),
  ];
}

function describeStop(label: string, { location, variables }: Stop, sources: Sources): string[] {
  const text = textAt(sources, location);
  const words = new Set(text.match(/\w+/g));
  const values = [...variables]
    .filter(([name]) => words.has(name))
    .map(([name, value]) => `${name} = ${shortened(textOfValue(value))}`);
  const place = oneLine(`${location.file}:${location.line}:${location.column}`);
  return [`${label} ${place}: ${shortened(text.replace(/\s+/g, ' '))}`, ...indented(values)];
}

function textOfValue(value: Value): string {
  try {
    return withBudget(TO_SHOW_A_VALUE, () => toText(value));
  } catch (error) {
    if (error instanceof EvaluationError) return '(too large to show)';
    throw error;
  }
}

function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

export function describeCoverage(coverage: Coverage, verbose: boolean): string {
  const { percent, coveredLines, uncoveredLines } = coverage;
  const files = coverage.files
    .filter(({ uncovered }) => verbose && uncovered.length > 0)
    .map(({ file, uncovered }) => {
      const lines = uncovered.map(({ first, last }) =>
        first === last ? first : `${first}-${last}`,
      );
      return oneLine(`${file}: not covered: ${lines.join(', ')}`);
    });
  const total = `Coverage: ${percent.toFixed(1)}% (${coveredLines} of ${coveredLines + uncoveredLines} lines)`;
  return [total, ...indented(files)].join('\n');
}
