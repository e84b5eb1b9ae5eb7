import { EMPTY_HEAD, TENANT_HEAD, type TenantHead } from '../platform/changes/collections.js';
import { eraOf, positionAfter } from '../platform/changes/eras.js';
import type { PolicyContext } from '../base/generated/types.js';
import { slots, slotStates, type ContextSlots } from '../policies/lifecycle/collections.js';
import { slotsNow } from '../policies/lifecycle/slots-now.js';
import { matchCandidatesFor } from '../rules/hotels/match.js';
import { contextKey } from '../rules/hotels/slots.js';
import { boundedCache, CACHE_BYTES, heapBytesOf } from '../platform/runtime/caches.js';
import type { TenantScope } from '../platform/runtime/context.js';
import { chunk } from '../base/support/objects.js';
import { toSlotEntry, type OccupiedSlots, type SlotMap } from './slot-map.js';

export const ROWS_PER_READ = 500;
/** Each takes a query or two, so for more of them all slots are read, which an instance keeps. */
const MOST_AIRPORTS_READ_APART = 20;

/** A tenant's slots, with every change up to that head in them. */
interface KnownSlots {
  head: TenantHead;
  map: SlotMap;
}

const known = boundedCache<KnownSlots>(CACHE_BYTES.slotMaps, (entry) => heapBytesOf(entry));

/** The slot documents of a tenant or, given a place, those of that place for any and each airline. */
export async function* scanSlots(
  scope: TenantScope,
  place?: PolicyContext,
): AsyncGenerator<ContextSlots> {
  // A place's keys all begin with its own, which ends in "-". The next character is ".".
  const stem = place && contextKey(place).slice(0, -1);
  const range = stem === undefined ? {} : { after: stem, before: `${stem}.` };
  for await (const rows of scope.store.scan(slots, { ...range, limit: ROWS_PER_READ })) {
    yield* rows.map(({ value }) => slotsNow(scope, value));
  }
}

/**
 * Reads the slots around some contexts. At least the slots that can govern a case of one of these
 * contexts.
 */
export async function readSlotsAround(
  scope: TenantScope,
  contexts: readonly PolicyContext[],
): Promise<SlotMap> {
  const airports = new Set(contexts.map(({ airport }) => airport));
  if (airports.has(undefined) || airports.size > MOST_AIRPORTS_READ_APART)
    return readAllSlots(scope);
  const candidates = [...airports].flatMap((airport) => matchCandidatesFor({ airport }));
  const places = new Map(candidates.map(({ context }) => [contextKey(context), context]));
  const maps = await Promise.all([...places.values()].map((place) => scanIntoMap(scope, place)));
  return new Map(maps.flatMap((map) => [...map]));
}

export async function readSlotsOf(scope: TenantScope, keys: Iterable<string>): Promise<SlotMap> {
  const entries: [string, OccupiedSlots][] = [];
  for (const batch of chunk([...new Set(keys)], ROWS_PER_READ)) {
    const snapshots = await scope.store.get(batch.map((key) => slots.key(key)));
    entries.push(
      ...snapshots.flatMap(({ value }) => (value ? [toSlotEntry(slotsNow(scope, value))] : [])),
    );
  }
  return new Map(entries);
}

/**
 * Reads all of a tenant's slots. An instance reads them once, and from then on
 * only those that have changed. The head is read first, so what changes meanwhile is read again the
 * next time.
 */
export async function readAllSlots(scope: TenantScope): Promise<SlotMap> {
  const { store } = scope;
  const head = (await store.read(TENANT_HEAD)) ?? EMPTY_HEAD;
  const last = known.get(store.cacheKey);
  const outdated = last ? pastTheirBoundary(last.map, scope.now()) : [];
  if (last?.head.liveRevision === head.liveRevision && outdated.length === 0) return last.map;

  // A lower revision than before means that the store was restored.
  const canCatchUp = last !== undefined && last.head.liveRevision <= head.liveRevision;
  const caughtUp = canCatchUp ? await catchUp(scope, last, outdated) : undefined;
  const map = caughtUp ?? (await scanIntoMap(scope));
  known.set(store.cacheKey, { head, map });
  return map;
}

/** The contexts in which a window has begun or ended since they were read. */
function pastTheirBoundary(map: SlotMap, now: Date): string[] {
  const time = now.toISOString();
  return [...map].flatMap(([key, { changesAt }]) =>
    changesAt !== undefined && changesAt <= time ? key : [],
  );
}

async function scanIntoMap(scope: TenantScope, place?: PolicyContext): Promise<SlotMap> {
  const map = new Map<string, OccupiedSlots>();
  for await (const document of scanSlots(scope, place)) map.set(...toSlotEntry(document));
  return map;
}

/** Undefined where so much has changed that reading all slots again is less work. */
async function catchUp(
  scope: TenantScope,
  { map, head: since }: KnownSlots,
  outdated: string[],
): Promise<SlotMap | undefined> {
  const { store } = scope;
  const changed = new Set(outdated);
  const after = positionAfter(since.at, eraOf(since));
  const readAtMost = Math.max(map.size, ROWS_PER_READ);
  let reads = 0;
  for await (const rows of store.scan(slotStates, { after, limit: ROWS_PER_READ, readAtMost })) {
    for (const { value } of rows) changed.add(value.context);
    reads += rows.length;
  }
  if (reads === readAtMost) return undefined;
  const unchanged = [...map].filter(([key]) => !changed.has(key));
  return new Map([...unchanged, ...(await readSlotsOf(scope, changed))]);
}
