/** What `check` and `test` both begin with. */
import type { Command } from 'commander';
import type { CompileOptions } from '../../shared/rules/rego/index.js';
import { EXIT } from '../frame/exit.js';
import { wholeNumber } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import { load, type Loaded } from './load.js';
import { compileOptionsOf, withSourceOptions, type SourceOptions } from './options.js';
import { describeFaults, faultsAsJson, faultsOf } from './problems.js';

export interface FileOptions extends SourceOptions {
  format: 'pretty' | 'json';
  bundle?: boolean;
  maxErrors: number;
  modulesOnly?: boolean;
}

export function withFiles(command: Command): Command {
  return withSourceOptions(command, ['pretty', 'json'])
    .argument('<path...>', 'files or folders')
    .option('-b, --bundle', 'the folders are bundles: only data.json and data.yaml are data')
    .option(
      '-m, --max-errors <count>',
      'show at most this many errors, or all for 0',
      wholeNumber,
      10,
    );
}

/** Undefined where the files are at fault, which it has then reported, with exit code 1. */
export async function compileFiles<Compiled>(
  paths: string[],
  options: FileOptions,
  terminal: Terminal,
  compile: (options: CompileOptions) => Compiled,
): Promise<Compiled | undefined> {
  const { bundle, ignore, modulesOnly = false } = options;
  let loaded: Loaded | undefined;
  try {
    loaded = await load({ [bundle ? 'bundles' : 'paths']: paths, ignore, modulesOnly }, terminal);
    if (Object.keys(loaded.modules).length === 0) {
      terminal.note(`warning: there is no .rego file in ${paths.join(', ')}.`);
    }
    return compile(compileOptionsOf(loaded, options));
  } catch (error) {
    const faults = faultsOf(error);
    terminal.note(
      options.format === 'json'
        ? faultsAsJson(faults)
        : describeFaults(faults, loaded?.modules ?? {}, options.maxErrors),
    );
    terminal.exitCode = EXIT.no;
    return undefined;
  }
}
