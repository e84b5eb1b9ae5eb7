/**
 * Brings into the queue the waiting decisions of releases that had none. They may also be written
 * during an upgrade or a rollback, so the log is looked at again from where the last look began.
 */
import { chunk } from '../../base/support/objects.js';
import { isProblem } from '../../base/support/problem.js';
import type { Context } from '../../platform/runtime/context.js';
import { defineCollection } from '../../platform/store/collection.js';
import { put } from '../../platform/store/encoding.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { runUnaudited } from '../decisions/unaudited.js';
import { inTurnOfCase, ledgerFromLog, ledgerKey } from '../ledger/stored.js';
import { needsPerson, ownWait } from '../ledger/wait.js';
import { entryKey, type OfCase } from './entries.js';
import { stageWait } from './stage-wait.js';

const LOOK_EVERY_MS = 60_000;
/** A decision is stamped before it is committed, and by a clock that may differ. */
const OVERLAP_MS = 60_000;
const ROWS_PER_BATCH = 200;
const BATCHES_PER_REQUEST = 15;
const CASES_AT_ONCE = 20;

/** The queries that earlier releases have an index for. */
const SOURCES = [{ pending: 'true' }, { decision: 'DENY' }];

/** How far a look at the log has come. */
interface Look {
  startedAt: string;
  /** Where the look before it has been. Left out of the first. */
  after?: string;
  /** The index into SOURCES, which is past the last once it is done. */
  source: number;
  before?: string;
}

const LOOK = defineCollection<Look>({ name: 'queueCatchUp' }).key('look');

/** Does a bounded part of the work. Gives false where more is left for the next request. */
export function catchUp(context: Context): Promise<boolean> {
  const { store } = context;
  return context.writeQueue.run(LOOK.path, async () => {
    let look = dueLook(await store.read(LOOK), context.now());
    for (let batches = 0; batches < BATCHES_PER_REQUEST; batches += 1) {
      const { after, before, source } = look;
      const where = SOURCES[source];
      if (!where) break;
      const { rows, endsAt } = await store.batch(decisions, {
        where,
        after,
        before,
        limit: ROWS_PER_BATCH,
      });
      await requeueAll(context, rows.map(({ value }) => value).filter(isUnknownToQueue));
      look = { ...look, before: endsAt, source: endsAt === undefined ? source + 1 : source };
      // Without a precondition: whichever instance writes last, what it says is done is done.
      await store.commit([put(LOOK, look)]);
    }
    return look.source === SOURCES.length;
  });
}

function dueLook(last: Look | undefined, now: Date): Look {
  const startedAt = now.toISOString();
  if (!last) return { startedAt, source: 0 };
  const lastStart = Date.parse(last.startedAt);
  if (last.source < SOURCES.length || now.getTime() - lastStart < LOOK_EVERY_MS) return last;
  return { startedAt, after: new Date(lastStart - OVERLAP_MS).toISOString(), source: 0 };
}

export function isUnknownToQueue(row: DecisionRow): boolean {
  return needsPerson(row) && row.waitingSince === undefined;
}

/** Works out from the log what the queue should show for the cases of some decisions, newest first. */
export async function requeueAll(context: Context, found: OfCase[]): Promise<void> {
  const newestOfCase = new Map(found.toReversed().map((row) => [entryKey(row).path, row]));
  for (const rows of chunk([...newestOfCase.values()], CASES_AT_ONCE)) {
    await Promise.all(rows.map((row) => requeueUnlessDamaged(context, row)));
  }
}

/** One decision that cannot be read must not keep the whole queue from being shown. */
async function requeueUnlessDamaged(context: Context, row: OfCase): Promise<void> {
  try {
    await inTurnOfCase(context, row.case, () => requeue(context, row));
  } catch (error) {
    if (isProblem(error, 'UNAVAILABLE')) throw error;
    context.log.error(
      { err: error, decisionUrn: row.decisionUrn },
      'A waiting decision could not be put in the queue.',
    );
  }
}

/** It writes the row and the ledger, so that it conflicts with any step of the case in between. */
function requeue(context: Context, found: OfCase): Promise<void> {
  const { urn, tier } = found.case;
  return runUnaudited(context, async (change) => {
    const key = decisions.key(found.decisionUrn);
    const row = await change.read(key);
    let wait = row ? ownWait(row) : null;
    if (urn !== undefined) {
      const stored = await change.read(ledgerKey(urn, tier));
      const fromLog = await ledgerFromLog(context, urn, tier);
      wait = fromLog.wait ?? null;
      if (row) change.put(ledgerKey(urn, tier), { ...(stored ?? fromLog), wait });
    }
    if (row) change.put(key, { ...row, waitingSince: row.waitingSince ?? wait?.since ?? row.at });
    await stageWait(change, found, wait);
  });
}
