/** The versions of one context with the periods in which each was active. */
import type { PageQuery, PolicyHistory, PolicyVersion } from '../../base/generated/types.js';
import { auditEntries } from '../../platform/changes/audit-entries.js';
import {
  EMPTY_HEAD,
  outbox,
  TENANT_HEAD,
  type TenantHead,
} from '../../platform/changes/collections.js';
import { effectiveTime, eraOf, eraOfPosition, positionAfter } from '../../platform/changes/eras.js';
import type { Context } from '../../platform/runtime/context.js';
import { listPage } from '../../platform/store/paging.js';
import type { TenantStore } from '../../platform/store/store.js';
import { activePeriods } from '../../rules/hotels/periods.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { laterStates } from '../../rules/hotels/timetable.js';
import {
  policies,
  slotStateKey,
  slotStates,
  type PolicyRecord,
  type SlotState,
} from './collections.js';
import { toPolicy } from './present.js';
import { getRecord } from './read.js';

const RECENT_STATES = 500;
const MOST_CHANGES_OF_VERSION = 500;
/** The audit actions with which a version gains or loses slots. */
const SLOT_ACTIONS = ['activate', 'deactivate', 'archive', 'supersede'];

interface PlacedState extends SlotState {
  era: number;
}

interface RecentStates {
  head: TenantHead;
  /** Newest first. */
  states: PlacedState[];
  /** The position of the oldest, where the context may have older ones. */
  endsAt: string | undefined;
}

/**
 * Lists the versions of a policy's context, with their active periods. The latest states of a
 * context are enough for most versions. An older version's own audit entries say which further
 * states concern it, so no page reads all that the context has been through.
 */
export async function getHistory(
  context: Context,
  urn: string,
  page: PageQuery,
): Promise<PolicyHistory> {
  const { store } = context;
  const where = { context: contextKey((await getRecord(context, urn)).content.context) };
  const recent = withPassedBoundaries(await readRecentStates(store, where.context), context.now());
  const { items, ...rest } = await listPage(store, policies, {
    page,
    where,
    present: (records) => records,
  });
  const versions = await Promise.all(items.map((record) => toVersion(store, record, recent)));
  return { items: versions, ...rest };
}

/** They go back at least to the oldest change that has no audit entry yet. */
async function readRecentStates(store: TenantStore, context: string): Promise<RecentStates> {
  const head = (await store.read(TENANT_HEAD)) ?? EMPTY_HEAD;
  const [pending] = await store.page(outbox, { ascending: true, limit: 1 });
  const unaudited = pending && positionAfter(pending.value.record.at, pending.value.era ?? 0);
  const states: PlacedState[] = [];
  let endsAt: string | undefined;
  do {
    const query = { where: { context }, before: endsAt, limit: RECENT_STATES };
    const batch = await store.batch(slotStates, query);
    states.push(...batch.rows.map((row) => ({ ...row.value, era: eraOfPosition(row.position) })));
    endsAt = batch.endsAt;
  } while (endsAt !== undefined && unaudited !== undefined && endsAt > unaudited);
  return { head, states, endsAt };
}

/** Adds the states that windows have led to since the last one that was written. */
function withPassedBoundaries(recent: RecentStates, now: Date): RecentStates {
  const [latest] = recent.states;
  if (!latest) return recent;
  const passed = laterStates(latest, now.toISOString()).map((state) => ({
    ...latest,
    ...state,
    era: eraOf(recent.head),
  }));
  return { ...recent, states: [...passed.toReversed(), ...recent.states] };
}

async function toVersion(
  store: TenantStore,
  record: PolicyRecord,
  recent: RecentStates,
): Promise<PolicyVersion> {
  const older = await readOlderStates(store, record, recent);
  const oldestFirst = [...recent.states, ...older.slice(0, MOST_CHANGES_OF_VERSION)]
    .map(({ at, era, holders }) => ({ at: effectiveTime(recent.head, at, era), holders }))
    .toReversed();
  return {
    ...toPolicy(record, recent.states[0]),
    periods: activePeriods(oldestFirst, record.policyUrn),
    ...(older.length > MOST_CHANGES_OF_VERSION && { earlierPeriodsLeftOut: true }),
  };
}

/** The states before the recent ones in which a version gained or lost slots, newest first. */
async function readOlderStates(
  store: TenantStore,
  { policyUrn, content, status, createdAt }: PolicyRecord,
  { head, states, endsAt }: RecentStates,
): Promise<PlacedState[]> {
  const oldest = states.at(-1);
  if (endsAt === undefined || !oldest || status === 'DRAFT') return [];
  // Stamps tell the order only where no clock was ever reset.
  if (eraOf(head) === 0 && createdAt >= oldest.at) return [];

  // Its other entries are those of the draft, which come last here and so crowd out none.
  const rows = await store.page(auditEntries, {
    where: { entityUrn: policyUrn },
    before: positionAfter(oldest.writtenAt ?? oldest.at, oldest.era),
    limit: MOST_CHANGES_OF_VERSION + 1,
  });
  const entries = rows.filter(
    ({ value, position }) =>
      SLOT_ACTIONS.includes(value.action) &&
      (eraOfPosition(position) < oldest.era || (value.effectiveAt ?? value.at) <= oldest.at),
  );
  const context = contextKey(content.context);
  const moments = entries.map(({ value, position }) => ({
    key: slotStateKey({ context, at: value.effectiveAt ?? value.at }, eraOfPosition(position)),
    era: eraOfPosition(position),
  }));
  const snapshots = await store.get(moments.map(({ key }) => key));
  return moments.flatMap(({ era }, index) => {
    const state = snapshots[index]?.value;
    return state ? [{ ...state, era }] : [];
  });
}
