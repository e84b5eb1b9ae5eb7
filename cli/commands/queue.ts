import type { Command } from 'commander';
import { withExamples } from '../frame/options.js';
import type { Terminal } from '../frame/terminal.js';
import { defineList } from '../queue/list.js';
import { defineClaims, defineSettling } from '../queue/work.js';

export function define(command: Command, terminal: Terminal): void {
  command.description('The cases that need a person: escalations, denials and shortfalls.');
  defineList(command, terminal);
  defineClaims(command, terminal);
  defineSettling(command, terminal);
  withExamples(command, [
    'queue list --airport MAD',
    'queue claim "$DECISION_URN"',
    'queue approve "$DECISION_URN" --accept-way-out --reason "Runway closed"',
    'queue list --urns | nexa-policy queue reevaluate - --reason "Cap raised"',
  ]);
}
