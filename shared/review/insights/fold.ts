/** Moves deltas into the counters. One commit adds them and deletes them, so each counts exactly once. */
import { isProblem } from '../../base/support/problem.js';
import { deltas, type Delta, type Line } from '../../cases/tallies/stored.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { put, remove, type Write } from '../../platform/store/encoding.js';
import { retryOnConflict } from '../../platform/store/retry.js';
import type { Row } from '../../platform/store/store.js';
import { countedDaysKey, type Counter, type Dimension } from './collections.js';
import { DAY, expiryOf, UNITS } from './periods.js';
import { addCounter, addToSheets, type Addition, type Counters } from './sheets.js';

const DELTAS_PER_COMMIT = 500;

/**
 * Goes once through a tenant's deltas, or until `isLate` says to stop. Gives whether it reached
 * their end. Any number of these may run at once.
 */
export async function foldDeltas(scope: TenantScope, isLate = () => false): Promise<boolean> {
  let after: string | undefined;
  do {
    const from = after;
    after = await retryOnConflict(() => foldNext(scope, from));
  } while (after !== undefined && !isLate());
  return after === undefined;
}

/** Folds one batch, and gives the position after which more may wait. */
async function foldNext(scope: TenantScope, after?: string): Promise<string | undefined> {
  const query = { after, ascending: true, limit: DELTAS_PER_COMMIT };
  const { rows, endsAt } = await scope.store.batch(deltas, query);
  if (rows.length === 0) return undefined;

  const all = rows.reduce((sum, { value }) => sum + value.lines.length, 0);
  for (let lines = all; ; lines = Math.ceil(lines / 2)) {
    try {
      await commitLines(scope, rows, lines);
      return lines === all ? endsAt : (after ?? '');
    } catch (error) {
      if (lines === 1 || !isProblem(error, 'TOO_LARGE')) throw error;
    }
  }
}

/** Folds the first lines of some deltas. A delta that is cut short keeps its other lines. */
async function commitLines(scope: TenantScope, rows: Row<Delta>[], lines: number): Promise<void> {
  const taken: Delta[] = [];
  const writes: Write[] = [];
  let left = lines;
  for (const { value: delta, version: ifVersion } of rows) {
    if (left <= 0) break;
    const [key, rest] = [deltas.key(delta.position), delta.lines.slice(left)];
    taken.push({ ...delta, lines: delta.lines.slice(0, left) });
    writes.push(
      rest.length > 0
        ? put(key, { ...delta, lines: rest }, { ifVersion })
        : remove(key, { ifVersion }),
    );
    left -= delta.lines.length;
  }
  const additions = additionsOf(taken, scope.now().getTime());
  const [pages, days] = await Promise.all([
    addToSheets(scope.store, additions),
    widenCountedDays(scope, additions),
  ]);
  await scope.store.commit([...writes, ...pages, ...days]);
}

/** Sums deltas by the minute, and then adds each minute to the periods that it is in and that are still kept. */
function additionsOf(taken: Delta[], now: number): Addition[] {
  const minutes = new Map<string, Addition>();
  for (const delta of taken) {
    for (const line of delta.lines) {
      for (const [dimension, counter] of countersOf(delta, line)) {
        addCounter(countersAt(minutes, line.minute, dimension), counter);
      }
    }
  }
  const additions = new Map<string, Addition>();
  for (const { sheet, counters } of minutes.values()) {
    for (const period of UNITS.map(({ digits }) => sheet.period.slice(0, digits))) {
      if (expiryOf(period) <= now) continue;
      const sums = countersAt(additions, period, sheet.dimension);
      for (const [id, counter] of counters) addCounter(sums, counter, id);
    }
  }
  return [...additions.values()];
}

function countersOf({ tier }: Delta, line: Line): [Dimension, Counter][] {
  const { airport, policy, hotel, customRule, figures } = line;
  const counters: [Dimension, Counter][] = [
    ['tier', { airport, group: tier, customRule, figures }],
    ['policy', { airport, group: policy?.id ?? null, name: policy?.name, customRule, figures }],
  ];
  if (hotel) counters.push(['hotel', { airport, group: hotel.id, name: hotel.name, figures }]);
  return counters;
}

function countersAt(all: Map<string, Addition>, period: string, dimension: Dimension): Counters {
  const id = `${period} ${dimension}`;
  const counters = all.get(id)?.counters ?? new Map<string, Counter>();
  all.set(id, { sheet: { period, dimension }, prefix: '', counters });
  return counters;
}

async function widenCountedDays({ store }: TenantScope, additions: Addition[]): Promise<Write[]> {
  const [{ value: counted, version }] = await store.get([countedDaysKey]);
  const days = additions
    .map(({ sheet }) => sheet.period)
    .filter((period) => period.length === DAY.digits)
    .concat(counted ? [counted.first, counted.last] : [])
    .sort();
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last || (first === counted?.first && last === counted.last)) return [];
  return [put(countedDaysKey, { first, last }, { ifVersion: version })];
}
