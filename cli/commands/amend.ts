import type { Command } from 'commander';
import type {
  AmendedPolicy,
  Amendment,
  AmendmentImpact,
  AmendRequest,
  Tier,
} from '../../shared/base/generated/types.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { listInWords, plural } from '../../shared/base/support/words.js';
import { connect, withConnection, type ConnectionOptions } from '../frame/connection.js';
import { CommandError, EXIT } from '../frame/exit.js';
import { list, withExamples } from '../frame/options.js';
import { oneLine } from '../frame/printable.js';
import type { Terminal } from '../frame/terminal.js';
import { adjustments, settings } from '../input/amendment.js';
import { timeOrDelay } from '../input/time.js';
import { describeDiff } from '../output/import.js';
import { contextInBrief } from '../output/values.js';

interface Options
  extends ConnectionOptions, Pick<AmendRequest, 'adjust' | 'from' | 'until' | 'reason' | 'dryRun'> {
  country?: string;
  airport?: string[];
  airline?: string;
  tier?: Tier[];
  inherited?: boolean;
  all?: boolean;
  set?: AmendRequest['patch'];
  draft?: boolean;
  expect?: string;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .description(
      'Change many active policies at once, all of them or none, for good or until a time. It exits with 1 where no policy is selected.',
    )
    .option('--country <code>', 'those of this country and of its airports')
    .option('--airport <codes>', 'those of these airports', list)
    .option('--airline <code>', 'those that name this airline')
    .option('--tier <tiers>', 'only for these tiers', list)
    .option('--inherited', 'where a wider policy governs an airport, amend a copy for it alone')
    .option('--all', 'every active policy')
    .option('--set <field=value>', 'set a field; null removes it', settings)
    .option('--adjust <field=change>', "+20%, -5 or >=160, from each policy's own", adjustments)
    .option('--from <time>', 'when it begins (default: now)', timeOrDelay)
    .option(
      '--until <time>',
      'when it ends: a time with its zone, or a length such as 8h',
      timeOrDelay,
    )
    .option('--draft', 'store new versions, and activate nothing')
    .option('--dry-run', 'show the changes and the waiting cases that they would free')
    .option('--expect <hash>', 'do only what the dry run with this hash showed')
    .option('--reason <text>', 'why, for the audit trail');
  withConnection(command).action(async (options: Options) => {
    const result = await connect(options, terminal).amendPolicies(toRequest(options));
    for (const { message } of result.warnings) terminal.note(`warning: ${oneLine(message)}`);
    terminal.show(options, result, () => [
      ...result.items.map(describeVersion),
      result.impact ? describeImpact(result.impact) : '',
      describeCounts(result),
    ]);
    if (result.created + result.unchanged === 0) terminal.exitCode = EXIT.no;
  });
  withExamples(command, [
    'amend --country ES --adjust maxNightlyRate=+20% --until 8h --dry-run',
    'amend --airport MAD --tier ECONOMY --set constraints.maxNightlyRate=160 --until 8h --reason Snow',
  ]);
}

function toRequest(options: Options): AmendRequest {
  const { country, airport: airports, airline, tier: tiers, inherited, all = false } = options;
  if (all === [country, airports, airline, tiers].some((value) => value !== undefined)) {
    throw new CommandError(
      'Select with --country, --airport, --airline or --tier, or else give --all.',
    );
  }
  const { set: patch, adjust, from, until, draft, dryRun, reason, expect: expectedHash } = options;
  const where = { country, airports, airline, tiers, inherited };
  return { where, patch, adjust, from, until, activate: !draft, dryRun, reason, expectedHash };
}

function describeVersion(item: AmendedPolicy): string {
  const { name, context, tiers, version, currency, window, policyUrn, diff } = item;
  const scope = [contextInBrief(context), tiers.join(', '), currency].filter(Boolean).join('; ');
  const details = [
    ...(policyUrn === null ? [] : [`${policyUrn} is ${item.status}`]),
    ...(window ? [`from ${window.from}${window.until ? ` until ${window.until}` : ''}`] : []),
    ...describeDiff(diff),
  ];
  const heading = `${oneLine(name)} (${scope}), version ${version}`;
  return [heading, ...details.map((line) => `  ${line}`)].join('\n');
}

function describeImpact(impact: AmendmentImpact): string {
  const { waiting, freed, rooms, cost, unpricedRooms, truncated } = impact;
  const prices = cost.map(({ amount, currency }) => moneyInWords(amount, currency));
  return [
    `It would free ${freed} of the ${plural(waiting, 'waiting case')} that it concerns`,
    rooms > 0 ? `, with ${plural(rooms, 'room')}` : '',
    prices.length > 0 ? ` for ${listInWords(prices)}` : '',
    unpricedRooms > 0 ? ` (${unpricedRooms} without a price)` : '',
    truncated ? '. More cases wait than were tried.' : '.',
  ].join('');
}

function describeCounts({ dryRun, created, activated, unchanged, hash }: Amendment): string {
  return dryRun
    ? `A dry run: ${created} to create, ${activated} to activate, ${unchanged} unchanged. Its hash is ${hash}.`
    : `${created} created, ${activated} activated, ${unchanged} unchanged.`;
}
