import { InvalidArgumentError, type Command } from 'commander';
import { RE2JS } from 're2js';
import { messageOf } from '../../shared/base/support/words.js';
import { compileSuite, runTests, type TestResult } from '../../shared/rules/rego/testing/index.js';
import { EXIT, type ExitCode } from '../frame/exit.js';
import { withExamples } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import { compileFiles, withFiles, type FileOptions } from './compile-files.js';
import { evaluateOptionsOf, withBudgetOptions, type BudgetOptions } from './options.js';
import { coverageAsJson, resultAsJson } from './test-json.js';
import { describeCoverage, describeResults } from './test-text.js';

interface Options extends FileOptions, BudgetOptions {
  verbose?: boolean;
  run?: RE2JS;
  coverage?: boolean;
  threshold?: number;
  exitZeroOnSkipped?: boolean;
  failOnEmpty?: boolean;
}

/** OPA's code for tests that ran and did not all pass. */
const NOT_PASSED: ExitCode = 2;

export function defineTest(command: Command, terminal: Terminal): void {
  withBudgetOptions(withFiles(command))
    .summary('run the test_ rules of modules')
    .description(
      'Run the rules whose names begin with test_. Exits with 2 if one does not pass, and with 1 if the files do not compile.',
    )
    .option('-v, --verbose', 'list every test with its output, and the lines that did not run')
    .option('-r, --run <pattern>', 'only tests whose full name matches', pattern)
    .option('-c, --coverage', 'print the coverage as JSON, in place of the results')
    .option('--threshold <percent>', 'exit with 2 below this coverage; implies --coverage', percent)
    .option('-z, --exit-zero-on-skipped', 'a todo_test_ rule does not fail the run')
    .option('--fail-on-empty', 'exit with 1 if no test ran')
    .option('--var-values', 'changes nothing: a failure always shows its variables')
    .option('--explain <mode>', 'changes nothing: a failure always shows where it happened')
    .action((paths: string[], options: Options) => test(paths, options, terminal));
  withExamples(command, [
    'rego test policies/',
    'rego test . -v -r admin',
    'rego test . --threshold 90',
  ]);
}

function pattern(text: string): RE2JS {
  try {
    return RE2JS.compile(text);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
}

function percent(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 100.');
}

async function test(paths: string[], options: Options, terminal: Terminal): Promise<void> {
  const suite = await compileFiles(paths, options, terminal, compileSuite);
  if (!suite) return;
  const { run, threshold = 0, verbose = false } = options;
  const { results, coverage } = runTests(suite, {
    ...evaluateOptionsOf(options),
    selects: run && ((name) => run.test(name)),
    stopwatch: () => process.hrtime.bigint(),
  });

  const isAcceptable = ({ outcome }: TestResult): boolean =>
    outcome === 'PASS' || (outcome === 'SKIPPED' && options.exitZeroOnSkipped === true);
  const passed = results.every(isAcceptable);
  const asText = (): string => describeResults(results, suite.sources, verbose);

  if (options.coverage || threshold > 0) {
    terminal.print(JSON.stringify(coverageAsJson(coverage), null, 2));
    if (!passed) terminal.note(asText());
  } else if (options.format === 'json') {
    terminal.print(
      JSON.stringify(
        results.map((each) => resultAsJson(each, suite.sources)),
        null,
        2,
      ),
    );
  } else if (results.length > 0) {
    terminal.print(`${asText()}\n${describeCoverage(coverage, verbose)}`);
  }

  if (!passed) terminal.exitCode = NOT_PASSED;
  if (coverage.percent < threshold) {
    const [got, wanted] = [coverage.percent.toFixed(2), threshold.toFixed(2)];
    terminal.note(`Code coverage threshold not met: got ${got} instead of ${wanted}`);
    terminal.exitCode = NOT_PASSED;
  }
  if (results.length === 0) {
    terminal.note('no tests were run');
    if (options.failOnEmpty) terminal.exitCode = EXIT.no;
  }
}
