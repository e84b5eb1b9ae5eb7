import { Option, type Command } from 'commander';
import type { QueueItem, QueuePage, QueueQuery } from '../../shared/base/generated/types.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { plural } from '../../shared/base/support/words.js';
import { netCost } from '../../shared/cases/ledger/ledger.js';
import type { NexaClient } from '../../shared/client/client.js';
import { connect, withConnection, type ConnectionOptions } from '../frame/connection.js';
import { positiveNumber } from '../frame/options.js';
import { table } from '../frame/table.js';
import type { Terminal } from '../frame/terminal.js';

const LARGEST_PAGE = 200;

/** The service checks and tidies the filters, as it does for any caller. */
interface Options
  extends ConnectionOptions, Pick<QueueQuery, 'airport' | 'airline' | 'tier' | 'cause' | 'from'> {
  unclaimed?: boolean;
  limit?: number;
  urns?: boolean;
}

type Listed = Pick<QueuePage, 'total' | 'totalIsPartial' | 'items'>;

export function defineList(group: Command, terminal: Terminal): void {
  const command = group
    .command('list', { isDefault: true })
    .description('List the waiting cases, oldest first, each with its cheapest way out.')
    .option('--airport <code>', 'only at this airport')
    .option('--airline <code>', 'only of this airline')
    .option('--tier <tier>', 'only of this cabin, or crew')
    .option('--cause <cause>', 'only for this cause, such as ALLOCATION_FAILED')
    .option('--from <time>', 'only those that began to wait from this time on')
    .option('--unclaimed', 'only those that nobody has')
    .option('--limit <number>', 'at most this many cases', positiveNumber)
    .addOption(
      new Option('--urns', "print only the decisions' URNs, one on a line").conflicts('json'),
    );
  withConnection(command).action(async (options: Options) => {
    const listed = await readQueue(connect(options, terminal), options);
    const { total, totalIsPartial, items } = listed;
    if (options.urns) for (const { decisionUrn } of items) terminal.print(decisionUrn);
    else terminal.show(options, listed, () => describe(items));
    if (items.length < total) terminal.note(`These are the oldest of ${plural(total, 'case')}.`);
    if (totalIsPartial) terminal.note('More cases may wait than could be counted.');
  });
}

async function readQueue(client: NexaClient, options: Options): Promise<Listed> {
  const { airport, airline, tier, cause, from, unclaimed, limit: most = Infinity } = options;
  const filters = { airport, airline, tier, cause, from, claimed: unclaimed ? false : undefined };
  const items: QueueItem[] = [];
  for (let cursor: string | undefined; ;) {
    const limit = Math.min(most - items.length, LARGEST_PAGE);
    const page = await client.listQueue({ ...filters, limit, cursor });
    items.push(...page.items);
    if (page.nextCursor === null || items.length === most) {
      return { total: page.total, totalIsPartial: page.totalIsPartial, items };
    }
    cursor = page.nextCursor;
  }
}

function describe(items: QueueItem[]): string[] {
  if (items.length === 0) return ['No case waits.'];
  const rows = items.map((item) => [
    item.decisionUrn,
    `${item.case.airport} ${item.case.tier}`,
    item.rooms,
    waitedInWords(item.waitedSeconds),
    item.cause,
    item.claim?.by,
    whyToReevaluate(item) ?? item.wayOut.summary,
  ]);
  return [
    table(['decision', 'place', 'rooms', 'waited', 'cause', 'held by', 'way out'], rows),
    inAll(items),
  ];
}

function waitedInWords(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function inAll(items: QueueItem[]): string {
  const rooms = items.reduce((sum, item) => sum + (item.rooms ?? 0), 0);
  const waysOut = items.filter((item) => !whyToReevaluate(item)).map(({ wayOut }) => wayOut);
  const priced = waysOut.reduce(
    (sum, wayOut) => sum + (wayOut.rooms ?? 0) - wayOut.unpricedRooms,
    0,
  );
  const costs = netCost(waysOut.flatMap(({ cost }) => cost)).map(({ amount, currency }) =>
    moneyInWords(amount, currency),
  );
  const counts = `${plural(items.length, 'case')}, ${plural(rooms, 'room')}.`;
  return costs.length === 0
    ? counts
    : `${counts} The ways out cost ${costs.join(' and ')}, for ${priced} of those rooms.`;
}

/** Undefined where it can be approved as it is. */
function whyToReevaluate({ policyChanged, supersededBy }: QueueItem): string | undefined {
  if (policyChanged) return 'The policy has changed. Re-evaluate it.';
  return supersededBy && 'A newer decision left these rooms out. Re-evaluate it.';
}
