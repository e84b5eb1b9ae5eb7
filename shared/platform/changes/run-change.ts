import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { actorOf } from '../identity/caller.js';
import type { Settings } from '../../base/generated/types.js';
import type { Context } from '../runtime/context.js';
import { SETTINGS, withDefaultSettings } from '../settings/collections.js';
import { assertFitsOneCommit, put, type Write } from '../store/encoding.js';
import { WriteConflict } from '../store/port.js';
import { retryOnConflict } from '../store/retry.js';
import { announce } from './announce.js';
import { auditEntryKey } from './audit-entries.js';
import { Change } from './change.js';
import { EMPTY_HEAD, outbox, TENANT_HEAD, type OutboxRow, type TenantHead } from './collections.js';
import { eraOf } from './eras.js';
import { lookUpIdempotencyKey } from './idempotency.js';
import { LEASE_MS } from './live-reader.js';
import { nextStamp, type Stamp } from './stamp.js';

/** Timers and clocks of different machines do not run at exactly the same speed. */
const LEASE_MARGIN_MS = 5;

export interface ChangeOptions<Result> {
  /** What a replay by Idempotency-Key may see, where the result holds a secret. */
  withoutSecrets?: (result: Result) => Result;
  /** For what is audited but changes no rule, and so is outside the requireReason setting. */
  needsNoReason?: boolean;
}

interface Committed<Result> {
  result: Result;
  rows: OutboxRow[];
  awaitsReaders: boolean;
}

/**
 * Makes a change: its state and its events in one commit, retried until nobody else commits in
 * between. `plan` may run several times, so it must have no effect but through `change`.
 */
export async function runChange<Result>(
  context: Context,
  plan: (change: Change) => Promise<Result> | Result,
  options: ChangeOptions<Result> = {},
): Promise<Result> {
  const { result, rows, awaitsReaders } = await context.writeQueue.run(TENANT_HEAD.path, () =>
    retryOnConflict(() => attemptChange(context, plan, options)),
  );
  await Promise.all([
    announce(context, rows).catch((error: unknown) => {
      context.log.warn({ err: error }, 'An event was not published; the sweep will publish it.');
    }),
    awaitsReaders && sleep(LEASE_MS + LEASE_MARGIN_MS),
  ]);
  return result;
}

/** Plans a change and holds it to the limits of a commit, but stores and announces nothing, and so needs no reason. */
export async function rehearseChange<Result>(
  context: Context,
  plan: (change: Change) => Promise<Result>,
): Promise<Result> {
  const [{ value: head = EMPTY_HEAD }, settings] = await context.store.get([TENANT_HEAD, SETTINGS]);
  const reasoned = { ...context, reason: context.reason ?? 'A dry run' };
  const change = beginChange(reasoned, nextStamp(context, head), settings.value);
  const result = await plan(change);
  const events = outboxRows(change, head).map((row) => put(outbox.key(row.eventId), row));
  assertFitsOneCommit([...change.writes(), ...events]);
  return result;
}

function beginChange(context: Context, stamp: Stamp, settings?: Partial<Settings>): Change {
  return new Change(context, withDefaultSettings(settings), stamp.at, eraOf(stamp));
}

async function attemptChange<Result>(
  context: Context,
  plan: (change: Change) => Promise<Result> | Result,
  { withoutSecrets = (result) => result, needsNoReason = false }: ChangeOptions<Result>,
): Promise<Committed<Result>> {
  // The head is read before anything else, so that its precondition covers every later read.
  const [headSnapshot, settings] = await context.store.get([TENANT_HEAD, SETTINGS]);
  const { replay, remember } = await lookUpIdempotencyKey<Result>(context);
  // The first request may still be waiting out its lease.
  if (replay) return { result: replay.result, rows: [], awaitsReaders: true };

  const head = headSnapshot.value ?? EMPTY_HEAD;
  const stamp = nextStamp(context, head);
  const change = beginChange(context, stamp, settings.value);
  const result = await plan(change);

  const rows = outboxRows(change, head);
  const writes = change.writes();
  const [firstRow] = rows;
  if (!firstRow) {
    if (writes.length > 0) throw new Error('A change that writes must record what happened.');
    await context.store.commit(remember(withoutSecrets(result)));
    return { result, rows, awaitsReaders: change.awaitsReaders };
  }
  if (change.settings.requireReason && !needsNoReason) change.requireReason('Every change here');

  const revision = head.revision + rows.length;
  const isLive = writes.some(({ layout }) => layout.live);
  const nextHead = { revision, liveRevision: isLive ? revision : head.liveRevision, ...stamp };
  await commitOnce(context, firstRow, [
    put(TENANT_HEAD, nextHead, { ifVersion: headSnapshot.version }),
    ...writes,
    ...rows.map((row) => put(outbox.key(row.eventId), row)),
    ...remember(withoutSecrets(result)),
  ]);
  return { result, rows, awaitsReaders: isLive || change.awaitsReaders };
}

function outboxRows({ context, events, at, era }: Change, head: TenantHead): OutboxRow[] {
  const origin = { ip: context.ip ?? null, reason: context.reason ?? null };
  return events.map((event, index) => ({
    eventId: randomUUID(),
    revision: head.revision + index + 1,
    record: { actor: actorOf(context.caller, event.airport), ...origin, ...event, at },
    ...(era > 0 && { era }),
  }));
}

/** A client that resends a commit whose answer was lost conflicts with its own first try. */
async function commitOnce(
  { store }: Context,
  { eventId }: OutboxRow,
  writes: Write[],
): Promise<void> {
  try {
    await store.commit(writes);
  } catch (error) {
    if (!(error instanceof WriteConflict)) throw error;
    const traces = await store.get([outbox.key(eventId), auditEntryKey(eventId)]);
    if (traces.every(({ value }) => value === undefined)) throw error;
  }
}
