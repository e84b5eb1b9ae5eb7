import { Option, type Command } from 'commander';
import { compile, type Problem, type Solution } from '../../shared/rules/rego/index.js';
import { CommandError, EXIT, type ExitCode } from '../frame/exit.js';
import { withExamples } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import { STANDARD_INPUT } from '../input/files.js';
import { readDocument, readText } from './documents.js';
import { FORMATS, type Format } from './eval-formats.js';
import { load } from './load.js';
import {
  compileOptionsOf,
  evaluateOptionsOf,
  repeated,
  withBudgetOptions,
  withSourceOptions,
  type BudgetOptions,
  type SourceOptions,
} from './options.js';
import { describeFaults, faultsAsJson, faultsOf } from './problems.js';

interface Options extends SourceOptions, BudgetOptions {
  format: Format;
  data?: string[];
  bundle?: string[];
  input?: string;
  stdin?: boolean;
  stdinInput?: boolean;
  package?: string;
  import?: string[];
  fail?: boolean;
  failDefined?: boolean;
  strictBuiltinErrors?: boolean;
  showBuiltinErrors?: boolean;
}

/** OPA's code for a query that could not be evaluated. */
const NOT_EVALUATED: ExitCode = 2;
const MOST_BUILTIN_ERRORS = 1000;

export function defineEval(command: Command, terminal: Terminal): void {
  withBudgetOptions(
    withSourceOptions(command, ['json', 'values', 'bindings', 'pretty', 'raw', 'discard']),
  )
    .summary('evaluate a query')
    .description('Evaluate a query. Exits with 2 on an error.')
    .argument('[query]', 'such as data.authz.allow')
    .option('-d, --data <path>', 'a module, a data file or a folder; may be repeated', repeated)
    .option(
      '-b, --bundle <folder>',
      'a folder in which only data.json and data.yaml are data',
      repeated,
    )
    .option('-i, --input <file>', 'the input, as JSON or YAML')
    .option('--stdin', 'read the query from standard input')
    .addOption(
      new Option('-I, --stdin-input', 'read the input from standard input').conflicts([
        'stdin',
        'input',
      ]),
    )
    .option('--package <name>', 'evaluate the query in this package')
    .option('--import <path>', 'import this for the query; may be repeated', repeated)
    .option('--fail', 'exit with 1 if the query is undefined')
    .addOption(
      new Option('--fail-defined', 'exit with 1 if the query is defined').conflicts('fail'),
    )
    .option('--strict-builtin-errors', "a built-in's error ends the evaluation")
    .option('--show-builtin-errors', 'list the errors that made calls undefined')
    .action((query: string | undefined, options: Options) => evaluate(query, options, terminal));
  withExamples(command, [
    "rego eval 'data.authz.allow' -d authz.rego -i input.json",
    "rego eval 'data.checks.deny[reason]' -d policies/ -I --fail-defined -f pretty",
  ]);
}

async function evaluate(
  given: string | undefined,
  options: Options,
  terminal: Terminal,
): Promise<void> {
  if ((given === undefined) === !options.stdin) {
    throw new CommandError('Give one query: as an argument, or on standard input with --stdin.');
  }
  const { format, ignore } = options;
  const inputPath = options.stdinInput ? STANDARD_INPUT : options.input;
  const errors: Problem[] = [];
  let sources: Record<string, string> = {};
  let solutions: Solution[];
  try {
    const query = given ?? (await readText(STANDARD_INPUT, terminal));
    const input = inputPath === undefined ? undefined : await readDocument(inputPath, terminal);
    const loaded = await load({ paths: options.data, bundles: options.bundle, ignore }, terminal);
    sources = { ...loaded.modules, '': query };
    solutions = compile(compileOptionsOf(loaded, options))
      .prepare(query, { package: options.package, imports: options.import })
      .evaluate({
        ...evaluateOptionsOf(options),
        input,
        print: (line) => terminal.note(line),
        strictBuiltinErrors: options.strictBuiltinErrors,
        onBuiltinError(problem) {
          if (options.showBuiltinErrors && errors.length < MOST_BUILTIN_ERRORS)
            errors.push(problem);
        },
      });
  } catch (error) {
    const faults = faultsOf(error);
    if (format === 'json') terminal.print(faultsAsJson(faults));
    else terminal.note(describeFaults(faults, sources));
    terminal.exitCode = NOT_EVALUATED;
    return;
  }

  const text = FORMATS[format](solutions, errors);
  if (format === 'raw') terminal.printFile(solutions.length > 0 ? `${text}\n` : '');
  else if (text !== '') terminal.print(text);
  if (format !== 'json' && errors.length > 0) terminal.note(describeFaults(errors, sources));
  if (solutions.length > 0 ? options.failDefined : options.fail) terminal.exitCode = EXIT.no;
}
