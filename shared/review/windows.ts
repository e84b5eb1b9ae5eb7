/** The activations that are yet to begin or to end. */
import type {
  PolicyContent,
  PolicyContext,
  TimedChange,
  TimedChangePage,
  TimedChangeQuery,
} from '../base/generated/types.js';
import { requireAirport } from '../platform/identity/permissions.js';
import type { Context } from '../platform/runtime/context.js';
import { listPage } from '../platform/store/paging.js';
import {
  placeOf,
  slots,
  windowBoundaries,
  type ContextSlots,
} from '../policies/lifecycle/collections.js';
import { slotsNow } from '../policies/lifecycle/slots-now.js';
import { canRead } from '../policies/lifecycle/visibility.js';
import { matchCandidatesFor } from '../rules/hotels/match.js';
import { contextKey } from '../rules/hotels/slots.js';
import { slotsAt, timetableOf, toTimedSlots, type SlotWindow } from '../rules/hotels/timetable.js';
import { compareWithToday } from './preview/compare.js';

/** What says which policy it is, and not what it rules. */
const NAMING_FIELD = /^(name|tiers|context\..*)$/;

export async function listWindows(
  context: Context,
  query: TimedChangeQuery,
): Promise<TimedChangePage> {
  const { airport } = query;
  if (airport !== undefined) requireAirport(context.caller, 'policies:read', airport);
  const places = matchCandidatesFor({ airport }).map((candidate) => placeOf(candidate.context));
  const isWanted = (place: PolicyContext): boolean =>
    canRead(context.caller, place) && (airport === undefined || places.includes(placeOf(place)));

  const { items, ...page } = await listPage(context.store, windowBoundaries, {
    page: query,
    present: (boundaries) =>
      boundaries.map((boundary) => (isWanted(boundary.context) ? boundary.context : undefined)),
  });
  const changes = (await readCandidatesNow(context, items)).flatMap(timedChangesOf);
  return { items: changes.sort((a, b) => a.from.localeCompare(b.from)), ...page };
}

/** For each context, its own slots and then the wider ones, in one batched read. */
async function readCandidatesNow(
  scope: Context,
  contexts: PolicyContext[],
): Promise<(ContextSlots | undefined)[][]> {
  const keysOf = (place: PolicyContext): string[] =>
    matchCandidatesFor(place).map(({ context }) => contextKey(context));
  const keys = [...new Set(contexts.flatMap(keysOf))];
  const snapshots = await scope.store.get(keys.map((key) => slots.key(key)));
  const byKey = new Map(keys.map((key, index) => [key, slotsNow(scope, snapshots[index]?.value)]));
  return contexts.map((place) => keysOf(place).map((key) => byKey.get(key)));
}

function timedChangesOf([own, ...wider]: (ContextSlots | undefined)[]): TimedChange[] {
  return (own?.timetable?.windows ?? []).flatMap((window) => {
    const { policyUrn, tiers } = window;
    const content = own?.policies.find((record) => record.policyUrn === policyUrn)?.content;
    if (!own || !content) return [];
    const { name, context, currency } = content;
    const activeTiers = tiers.filter((tier) => window.hasBegun && own.holders[tier] === policyUrn);
    const diff = changesOf(window, content, [beneath(own, window), ...wider]);
    const { amendment, ...shown } = window;
    return { ...shown, name, context, currency, activeTiers, diff };
  });
}

/** A context's slots with only the windows that begin before this one, or else the version that it lies over. */
function beneath(own: ContextSlots, window: SlotWindow): ContextSlots {
  const { lasting, windows } = timetableOf(own);
  const earlier = windows.slice(0, windows.indexOf(window));
  if (window.over !== undefined) {
    const holders = Object.fromEntries(window.tiers.map((tier) => [tier, window.over]));
    return { ...own, holders, timetable: undefined };
  }
  return { ...own, ...toTimedSlots({ lasting, windows: earlier }) };
}

function changesOf(
  { from, tiers }: SlotWindow,
  content: PolicyContent,
  candidates: (ContextSlots | undefined)[],
): TimedChange['diff'] {
  const atItsStart = candidates.map((candidate) => candidate && slotsAt(candidate, from));
  const { diff } = compareWithToday(content, tiers, atItsStart);
  return diff.filter(({ field }) => !NAMING_FIELD.test(field));
}
