import { Option, type Command } from 'commander';
import { ENUMS } from '../../shared/base/generated/constants.js';
import type {
  InsightFigures,
  Insights,
  InsightsQuery,
  Money,
} from '../../shared/base/generated/types.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { plural } from '../../shared/base/support/words.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { connect, withConnection, type ConnectionOptions } from '../frame/connection.js';
import { withExamples } from '../frame/options.js';
import { fields, table } from '../frame/table.js';
import type { Terminal } from '../frame/terminal.js';

type Options = ConnectionOptions & Omit<InsightsQuery, 'policyUrn'> & { policy?: string };

export function define(command: Command, terminal: Terminal): void {
  command
    .description('Total the rooms, spend, outcomes, denials and waits of a range of time.')
    .option('--from <time>', 'from this time or date on')
    .option('--to <time>', 'up to this time, or to the end of this date')
    .option('--airport <code>', 'only this airport')
    .option('--tier <tier>', 'only this tier')
    .option('--policy <urn>', 'only this version of a policy')
    .option('--hotel <id>', 'only the bookings at this hotel')
    .addOption(new Option('--group-by <what>', 'a row for each').choices(ENUMS.InsightGrouping));
  withConnection(command).action(async (options: Options) => {
    const { from, to, airport, tier, policy: policyUrn, hotel, groupBy } = options;
    const query = { from, to, airport, tier, policyUrn, hotel, groupBy };
    const insights = await connect(options, terminal).getInsights(query);
    terminal.show(options, insights, () => describe(insights));
    if (insights.catchingUp) terminal.note('Earlier decisions are still being counted.');
  });
  withExamples(command, [
    'insights --from 2026-12-21T18:00:00+01:00 --group-by airport',
    'insights --from 2026-12-01 --to 2026-12-31 --group-by hotel --json',
  ]);
}

function describe(insights: Insights): string[] {
  const { denials, groups } = insights;
  const denialRows = denials.map(({ rule, cases, hotels }) => [rule, cases, hotels]);
  return [
    totals(insights),
    ...(groups.length > 0 ? [groupTable(insights)] : []),
    ...(denials.length > 0 ? [table(['denied by', 'cases', 'hotels'], denialRows)] : []),
  ];
}

function totals(insights: Insights): string {
  const { from, to, rooms, outcomes, overrides, waits } = insights;
  return fields({
    from: from ?? undefined,
    to: to ?? undefined,
    cases: Object.entries(outcomes).flatMap(([outcome, cases]) =>
      cases > 0 ? `${cases} ${outcome}` : [],
    ),
    rooms: `${rooms.requested} requested, ${rooms.approved} approved, ${rooms.redeemed} redeemed`,
    spend: spendOf(insights),
    overrides: plural(overrides.rooms, 'room'),
    'above the cap': inWords(overrides.aboveCap),
    waits:
      waits.meanSeconds === null
        ? null
        : `${waits.count} ended, after ${durationInWords(waits.meanSeconds)} on average`,
  });
}

function groupTable({ groupBy, groups }: Insights): string {
  const ofCases = <Value>(values: Value[]): Value[] => (groupBy === 'hotel' ? [] : values);
  return table(
    [
      groupBy ?? '',
      ...ofCases(['cases', 'requested', 'approved']),
      'redeemed',
      'spend',
      'above cap',
    ],
    groups.map((group) => [
      group.name ?? group.key ?? 'no policy',
      ...ofCases([group.cases, group.rooms.requested, group.rooms.approved]),
      group.rooms.redeemed,
      spendOf(group),
      inWords(group.overrides.aboveCap),
    ]),
  );
}

function spendOf({ spend, unpricedRooms, bookingsWithoutRooms }: InsightFigures): string[] {
  return [
    ...inWords(spend),
    ...(unpricedRooms > 0 ? [`${plural(unpricedRooms, 'room')} without a price`] : []),
    ...(bookingsWithoutRooms > 0
      ? [`${plural(bookingsWithoutRooms, 'booking')} without a number of rooms`]
      : []),
  ];
}

function inWords(amounts: Money[]): string[] {
  return amounts.map(({ amount, currency }) => moneyInWords(amount, currency));
}
