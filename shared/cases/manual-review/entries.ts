/** The queue as it is stored: one document for each case that waits, and none for any other. */
import type { Claim, QueueItem } from '../../base/generated/types.js';
import { sha256 } from '../../base/support/hash.js';
import { compoundId, defineCollection, type Key } from '../../platform/store/collection.js';
import type { PositionRange } from '../../platform/store/paging.js';
import { SHARDS, type DecisionRow } from '../decisions/collections.js';
import { lacksRooms } from '../ledger/wait.js';

/** In milliseconds since 1970: later than any time that RFC 3339 can write. */
const END_OF_TIME = 9e14;

export interface QueueEntry {
  /** What follows from the decision. It is worked out once, so that a list reads no hotels. */
  item: Omit<QueueItem, 'waitedSeconds' | 'policyChanged' | 'claim'>;
  /** It may have lapsed. */
  claim?: Claim;
  expiresAt: string;
}

/** Enough of a decision to find its case's entry. */
export type OfCase = Pick<DecisionRow, 'decisionUrn' | 'case'>;

export const queueEntries = defineCollection<QueueEntry, 'airport' | 'caseUrn'>({
  name: 'queueEntries',
  shards: SHARDS,
  position: ({ item }) => `${countdown(item.waitingSince)} ${sha256(idOf(item)).slice(-16)}`,
  expiresAt: (entry) => entry.expiresAt,
  filters: { airport: ({ item }) => item.case.airport, caseUrn: ({ item }) => item.case.urn },
});

export function entryKey(decision: OfCase): Key<QueueEntry> {
  return queueEntries.key(idOf(decision));
}

/** Whether an entry shows this decision as it stands. */
export function isShownBy(entry: QueueEntry | undefined, row: DecisionRow): entry is QueueEntry {
  const item = entry?.item;
  return (
    item?.decisionUrn === row.decisionUrn &&
    item.supersededBy === row.supersededBy &&
    lacksRooms(row)
  );
}

/** Without a URN, nothing tells that two decisions are about one case. */
function idOf({ decisionUrn, case: { urn, tier } }: OfCase): string {
  return urn === undefined ? decisionUrn : compoundId(urn, tier);
}

/** Lists give the highest position first, so the earliest time must have the highest. */
function countdown(at: string): string {
  return String(END_OF_TIME - Date.parse(at));
}

/** The positions of the cases that began to wait from one time to another, both included. */
export function waitingBetween(from?: string, to?: string): PositionRange {
  // "!" is the character after the space that ends the time in a position.
  return { after: to && countdown(to), before: from && `${countdown(from)}!` };
}
