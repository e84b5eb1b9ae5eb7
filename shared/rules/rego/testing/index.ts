/** Rego's tests: `runTests(compileSuite({ modules }))`. */
export type { Case } from './cases.js';
export type { Coverage, FileCoverage, LineRange, Tally } from './coverage.js';
export { compileSuite, textAt, type Suite } from './discover.js';
export { runTests, type TestOptions, type TestReport, type TestResult } from './run.js';
export { TOPAZ_ARITIES, UNMOCKED_TOPAZ } from './topaz.js';
export type { Stop, TestStop } from './watch.js';
