import type { Command } from 'commander';
import { withExamples } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import { defineCheck } from '../rego/check.js';
import { defineEval } from '../rego/eval.js';
import { defineTest } from '../rego/test.js';

export function define(command: Command, terminal: Terminal): void {
  command.description(
    "Work with Rego policies, without a service. Flags and exit codes are OPA's.",
  );
  defineCheck(command.command('check'), terminal);
  defineTest(command.command('test'), terminal);
  defineEval(command.command('eval'), terminal);
  withExamples(command, [
    'rego check policies/',
    'rego test policies/ -v',
    "rego eval 'data.authz.allow' -d authz.rego -i input.json",
  ]);
}
