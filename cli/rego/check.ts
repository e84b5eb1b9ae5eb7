import type { Command } from 'commander';
import { compile } from '../../shared/rules/rego/index.js';
import { withExamples } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import { compileFiles, withFiles, type FileOptions } from './compile-files.js';

export function defineCheck(command: Command, terminal: Terminal): void {
  withFiles(command)
    .summary('parse and compile modules')
    .description(
      'Parse and compile modules. It prints nothing if they are sound, and else exits with 1.',
    )
    .action(async (paths: string[], options: FileOptions) => {
      await compileFiles(paths, { ...options, modulesOnly: !options.bundle }, terminal, compile);
    });
  withExamples(command, ['rego check policies/', 'rego check --strict authz.rego --json']);
}
