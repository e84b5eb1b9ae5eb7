import type { Command } from 'commander';
import type { Policy, TimedChange } from '../../shared/base/generated/types.js';
import { collect, REASON } from '../agents/subcommand.js';
import { connect, withConnection, type ConnectionOptions } from '../frame/connection.js';
import { CommandError, EXIT } from '../frame/exit.js';
import { withExamples } from '../frame/options.js';
import { fields, table } from '../frame/table.js';
import type { Terminal } from '../frame/terminal.js';
import { timeOrDelay } from '../input/time.js';
import { contextInBrief, valueInBrief } from '../output/values.js';

interface Options extends ConnectionOptions {
  airport?: string;
  from?: string;
  until?: string;
  reason?: string;
}

const UNTIL = ['--until <time>', 'a time with its zone, or a length such as 8h'] as const;

export function define(command: Command, terminal: Terminal): void {
  command.description('See and change the activations that begin or end by themselves.');
  const show = (options: Options, policy: Policy): void => {
    terminal.show(options, policy, () => [describeStanding(policy)]);
  };

  const list = command
    .command('list', { isDefault: true })
    .description('list the windows that are open or to come')
    .option('--airport <code>', 'only those that can apply there');
  withConnection(list).action(async (options: Options) => {
    const pages = connect(options, terminal).all.listWindows({ airport: options.airport });
    const items = await collect(pages);
    terminal.show(options, { items }, () => [describeWindows(items)]);
  });

  const open = command
    .command('open <urn>')
    .description('activate a version for a window')
    .option('--from <time>', 'when it begins (default: now)', timeOrDelay)
    .option(...UNTIL, timeOrDelay)
    .option(...REASON);
  withConnection(open).action(async (urn: string, options: Options) => {
    const { from, until, reason } = options;
    const client = connect(options, terminal);
    if ((from ?? until ?? (await client.getPolicy(urn)).proposedWindow) === undefined) {
      throw new CommandError('The version was made for no window. Give --until or --from.');
    }
    show(options, await client.activatePolicy(urn, { from, until, reason }));
  });

  const move = command
    .command('move <urn>')
    .description("make a version's window end later or earlier")
    .requiredOption(...UNTIL, timeOrDelay)
    .option(...REASON);
  withConnection(move).action(async (urn: string, options: Options) => {
    const client = connect(options, terminal);
    const { from } = requireWindow(await client.getPolicy(urn));
    const { until, reason } = options;
    show(options, await client.activatePolicy(urn, { from, until, reason }));
  });

  const end = command
    .command('end <urn>')
    .description('deactivate a version that has a window, so that its slots go back now')
    .requiredOption(...REASON);
  withConnection(end).action(async (urn: string, options: Options) => {
    const client = connect(options, terminal);
    requireWindow(await client.getPolicy(urn));
    show(options, await client.deactivatePolicy(urn, { reason: options.reason }));
  });
  withExamples(command, ['windows --airport MAD', 'windows move urn:nexa:policy:… --until 4h']);
}

function requireWindow({ activeWindow, status }: Policy): NonNullable<Policy['activeWindow']> {
  if (activeWindow) return activeWindow;
  throw new CommandError(
    `The version is ${status}, and has no window that is open or to come.`,
    EXIT.no,
  );
}

function describeWindows(items: TimedChange[]): string {
  if (items.length === 0) return 'No window is open or to come.';
  return table(
    ['policy', 'context', 'tiers', 'from', 'until', 'changes'],
    items.map(({ name, policyUrn, context, tiers, from, until, diff }) => [
      [name, policyUrn],
      contextInBrief(context),
      tiers,
      from,
      until,
      diff.map(
        ({ field, before, after }) =>
          `${field}: ${valueInBrief(after)} for ${valueInBrief(before)}`,
      ),
    ]),
  );
}

function describeStanding({ name, status, activeWindow }: Policy): string {
  return fields({ policy: name, status, from: activeWindow?.from, until: activeWindow?.until });
}
