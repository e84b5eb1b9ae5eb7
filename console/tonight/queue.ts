import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { QueueItem, QueuePage, WaitingCause } from '../../shared/client/index.js';
import { readAllPages, type AllPages } from '../api/all-pages.js';
import { api } from '../api/client.js';
import { CATEGORY_NAMES } from '../cases/outcome.js';
import { caseName } from '../decisions/standing.js';
import { sumByCurrency } from '../../shared/base/support/sum-by-currency.js';
import { formatCost, type Cost } from '../format/money.js';
import { shortName } from '../format/names.js';
import { counted } from '../format/numbers.js';

export const QUEUE_REFRESH_MS = 10_000;

/** In the order in which they are shown: those without any bed first. */
export const CAUSE_NAMES: Record<WaitingCause, string> = {
  ALLOCATION_FAILED: CATEGORY_NAMES.ALLOCATION_FAILED,
  PARTIAL_ALLOCATION: CATEGORY_NAMES.PARTIAL_ALLOCATION,
  POLICY_VIOLATION: CATEGORY_NAMES.POLICY_VIOLATION,
  DATA_INCOMPLETE: CATEGORY_NAMES.DATA_INCOMPLETE,
  DEMAND_APPROVAL: 'Rooms need approval',
};

export type Queue = AllPages<QueuePage>;

/** Every waiting case in the caller's reach or at one airport, oldest first. */
export async function readQueue(airport: string | undefined, signal?: AbortSignal): Promise<Queue> {
  const queue = await readAllPages((page) => api.listQueue({ ...page, airport, signal }));
  // A case that is sent again between two pages can be on both.
  return { ...queue, items: [...new Map(queue.items.map((item) => [keyOf(item), item])).values()] };
}

export function useQueue(airport: string | undefined): UseQueryResult<Queue> {
  return useQuery({
    queryKey: ['queue', airport],
    queryFn: ({ signal }) => readQueue(airport, signal),
    placeholderData: keepPreviousData,
    refetchInterval: QUEUE_REFRESH_MS,
  });
}

/** Stays the same when the case is sent or evaluated again, so its row and its tick stay too. */
export function keyOf({ case: { urn, tier }, decisionUrn }: QueueItem): string {
  return urn === undefined ? decisionUrn : `${urn} ${tier}`;
}

/** It cannot be approved until it is decided again. */
export function isOutdated({ policyChanged, supersededBy }: QueueItem): boolean {
  return policyChanged || supersededBy !== undefined;
}

/** "xx1042 (MAD · XX · Economy)" */
export function nameOf(item: QueueItem): string {
  return `${shortName(item.case.urn ?? item.decisionUrn)} (${caseName(item.case)})`;
}

export interface Totals extends Cost {
  /** That wait. */
  rooms: number;
  /** That the ways out would grant. `cost` is theirs. */
  grantedRooms: number;
  longestWaitSeconds: number;
}

export function totalsOf(items: readonly QueueItem[]): Totals {
  const sum = (part: (item: QueueItem) => number | null): number =>
    items.reduce((total, item) => total + (part(item) ?? 0), 0);
  return {
    rooms: sum(({ rooms }) => rooms),
    grantedRooms: sum(({ wayOut }) => wayOut.rooms),
    cost: sumByCurrency(items.flatMap(({ wayOut }) => wayOut.cost)),
    unpricedRooms: sum(({ wayOut }) => wayOut.unpricedRooms),
    longestWaitSeconds: Math.max(0, ...items.map(({ waitedSeconds }) => waitedSeconds)),
  };
}

/** "12 cases · 227 rooms · 16,798 EUR". Cases that came without a demand have neither of the last. */
export function totalsInWords(items: readonly QueueItem[]): string {
  const totals = totalsOf(items);
  const hasCost = totals.cost.length > 0 || totals.unpricedRooms > 0;
  return [
    counted(items.length, 'case'),
    totals.rooms > 0 && counted(totals.rooms, 'room'),
    hasCost && formatCost(totals),
  ]
    .filter(Boolean)
    .join(' · ');
}
