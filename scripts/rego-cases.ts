/**
 * Runs a folder of cases in the form of OPA's test suite, and prints the pass rate of each group
 * and the failures by cause. It exits with 1 if any fails.
 */
import { parseArgs } from 'node:util';
import { readCases, runCase } from './rego/cases.js';

const DETAIL_LENGTH = 300;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    'codes-only': { type: 'boolean', default: false },
  },
});
const cases = positionals
  .flatMap(readCases)
  .filter(({ group, note }) => `${group}/${note}`.includes(values.only));
if (cases.length === 0) {
  console.error('No cases. Usage: npm run rego:cases -- <folder> [--only <text>] [--codes-only]');
  process.exit(2);
}

const results = cases.map((each) => ({ ...each, failure: runCase(each, !values['codes-only']) }));

for (const cause of new Set(results.flatMap(({ failure }) => failure?.cause ?? []).sort())) {
  const failed = results.filter(({ failure }) => failure?.cause === cause);
  console.log(`${cause}: ${failed.length}`);
  for (const { group, note, failure } of failed) {
    console.log(`  ${group}/${note}: ${failure?.detail.slice(0, DETAIL_LENGTH) ?? ''}`);
  }
}
for (const name of new Set(results.map(({ group }) => group))) {
  const group = results.filter((each) => each.group === name);
  const passed = group.filter(({ failure }) => !failure).length;
  console.log(
    `${name}: ${passed} of ${group.length} (${((100 * passed) / group.length).toFixed(1)}%)`,
  );
}
process.exitCode = results.some(({ failure }) => failure) ? 1 : 0;
