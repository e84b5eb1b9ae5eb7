/** Test results and coverage in the shapes that `opa test` prints. */
import {
  textAt,
  type Case,
  type Coverage,
  type LineRange,
  type Suite,
  type Tally,
  type TestResult,
} from '../../shared/rules/rego/testing/index.js';
import { faultAsJson, locationAsJson } from './problems.js';

export function resultAsJson(result: TestResult, sources: Suite['sources']): object {
  const { outcome, error, output, stop, cases } = result;
  return {
    location: locationAsJson(result.location),
    package: result.package,
    name: result.name,
    fail: outcome === 'FAIL' || undefined,
    skip: outcome === 'SKIPPED' || undefined,
    error: error && faultAsJson(error),
    duration: result.durationNs,
    output:
      output.length > 0 ? Buffer.from(`${output.join('\n')}\n`).toString('base64') : undefined,
    failed_at: stop && {
      location: locationAsJson(stop.location),
      text: textAt(sources, stop.location),
    },
    sub_results: cases && casesAsJson(cases, 0),
  };
}

function casesAsJson(cases: Case[], depth: number): object | undefined {
  const groups = new Map<string, Case[]>();
  for (const each of cases) {
    const name = each.names[depth];
    if (name === undefined) continue;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(each);
  }
  if (groups.size === 0) return undefined;
  return Object.fromEntries(
    Array.from(groups, ([name, group]) => {
      const fail = group.some(({ passed }) => !passed) || undefined;
      return [name, { name, fail, sub_results: casesAsJson(group, depth + 1) }];
    }),
  );
}

export function coverageAsJson(coverage: Coverage): object {
  const files = coverage.files.map((each) => {
    const lines = {
      covered: rangesAsJson(each.covered),
      not_covered: rangesAsJson(each.uncovered),
    };
    return [each.file, { ...lines, ...tallyAsJson(each) }] as const;
  });
  return { files: Object.fromEntries(files), ...tallyAsJson(coverage) };
}

function rangesAsJson(ranges: LineRange[]): object[] | undefined {
  if (ranges.length === 0) return undefined;
  return ranges.map(({ first, last }) => ({ start: { row: first }, end: { row: last } }));
}

function tallyAsJson({ coveredLines, uncoveredLines, percent }: Tally): object {
  return { covered_lines: coveredLines, not_covered_lines: uncoveredLines, coverage: percent };
}
