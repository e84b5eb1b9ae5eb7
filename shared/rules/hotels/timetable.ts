/**
 * Who holds a context's slots over time: the lasting holders, and windows laid over them. Where
 * windows overlap, the one that began last holds the slot. Times are UTC texts, which sort as times.
 */
import type { ActivationWindow, NextChange, Tier } from '../../base/generated/types.js';
import { releaseSlots, tiersHeld, type SlotHolders } from './slots.js';

/** One activation that is yet to begin or to end. */
export interface SlotWindow extends ActivationWindow {
  policyUrn: string;
  tiers: Tier[];
  /** Once set, no instance whose clock is a little slow takes the window for a future one. */
  hasBegun: boolean;
  by: string;
  reason: string | null;
  /** An amended version holds a slot only while this one, from which it was made, otherwise would. */
  over?: string;
  /** The amendment that made it: its stamp and its start. In one slot, its windows end together. */
  amendment?: { at: string; from: string };
}

export interface Timetable {
  /** Who holds each slot where no window does. */
  lasting: SlotHolders;
  /** In the order in which they begin, and then those that lie `over` a version, as they were made. */
  windows: SlotWindow[];
}

/** A context's slots at one moment. Most have no window, and so no timetable. */
export interface TimedSlots {
  holders: SlotHolders;
  timetable?: Timetable;
}

export function timetableOf({ holders, timetable }: TimedSlots): Timetable {
  return timetable ?? { lasting: holders, windows: [] };
}

/** Works out the holders, and drops the windows that lie over a version which has gone. */
export function toTimedSlots({ lasting, windows: all }: Timetable): TimedSlots {
  const holders = { ...lasting };
  const windows: SlotWindow[] = [];
  for (const window of all) {
    const { policyUrn, over, hasBegun } = window;
    const tiers = window.tiers.filter(
      (tier) => over === undefined || hasPlace({ lasting, windows }, over, tier),
    );
    if (tiers.length > 0) windows.push({ ...window, tiers });
    for (const tier of tiers) {
      if (hasBegun && (over === undefined || holders[tier] === over)) holders[tier] = policyUrn;
    }
  }
  return { holders, timetable: windows.length > 0 ? { lasting, windows } : undefined };
}

/** Whether a policy holds a tier, or is in line for it. */
export function hasPlace({ lasting, windows }: Timetable, policyUrn: string, tier: Tier): boolean {
  return (
    lasting[tier] === policyUrn ||
    windows.some((window) => window.policyUrn === policyUrn && window.tiers.includes(tier))
  );
}

/** When a window next begins or ends. */
export function nextBoundary({ timetable }: TimedSlots): string | undefined {
  return timetable?.windows.flatMap((window) => boundaryOf(window) ?? []).sort()[0];
}

export function boundaryOf({ hasBegun, from, until }: SlotWindow): string | null {
  return hasBegun ? until : from;
}

/** The slots after each boundary that is still to come, in order, up to a time if one is given. */
export function laterStates(slots: TimedSlots, upTo?: string): (TimedSlots & { at: string })[] {
  const at = nextBoundary(slots);
  if (at === undefined || (upTo !== undefined && at > upTo)) return [];
  const next = toTimedSlots(crossBoundary(timetableOf(slots), at));
  return [{ ...next, at }, ...laterStates(next, upTo)];
}

/** The slots as they are at a later time. It is the same object where no boundary lies between. */
export function slotsAt<Slots extends TimedSlots>(slots: Slots, at: string): Slots {
  const latest = laterStates(slots, at).at(-1);
  return latest ? { ...slots, holders: latest.holders, timetable: latest.timetable } : slots;
}

function crossBoundary({ lasting, windows }: Timetable, at: string): Timetable {
  const current = windows
    .filter(({ until }) => until === null || until > at)
    .map((window) => (window.from <= at ? { ...window, hasBegun: true } : window));
  const placeOf = (window: SlotWindow): number =>
    current.findIndex(
      ({ policyUrn, from }) => policyUrn === window.policyUrn && from === window.from,
    );
  // What lies over a version goes when that version does, and stays if it is the one that now lasts.
  const endsWith = (window: SlotWindow, begun: SlotWindow): boolean =>
    window.over === undefined &&
    (window.from === at ? placeOf(window) < placeOf(begun) : isUnderWay(window, at));
  return current
    .filter(isLasting)
    .reduce(
      (timetable, begun) => withLasting(timetable, begun, (window) => endsWith(window, begun)),
      { lasting, windows: current.filter((window) => !isLasting(window)) },
    );
}

/** Adds a window. One that has begun and has no end is a lasting activation, which ends what is under way in its tiers. */
export function withWindow(timetable: Timetable, added: SlotWindow): Timetable {
  if (isLasting(added)) {
    return withLasting(timetable, added, (window) => isUnderWay(window, added.from));
  }
  const { lasting, windows } = timetable;
  const comesEarlier = ({ hasBegun, from, over }: SlotWindow): boolean =>
    added.over !== undefined ||
    (over === undefined && (hasBegun || (!added.hasBegun && from <= added.from)));
  const later = windows.filter((window) => !comesEarlier(window));
  return { lasting, windows: [...windows.filter(comesEarlier), added, ...later] };
}

function isLasting({ hasBegun, until }: SlotWindow): boolean {
  return hasBegun && until === null;
}

function isUnderWay({ hasBegun, amendment }: SlotWindow, at: string): boolean {
  return hasBegun || (amendment !== undefined && amendment.from <= at);
}

function withLasting(
  { lasting, windows }: Timetable,
  { policyUrn, tiers }: SlotWindow,
  ends: (window: SlotWindow) => boolean,
): Timetable {
  return {
    lasting: { ...lasting, ...Object.fromEntries(tiers.map((tier) => [tier, policyUrn])) },
    windows: windows.flatMap((window) => (ends(window) ? withoutTiers(window, tiers) : window)),
  };
}

/** Nothing, where the window has no other tier. */
export function withoutTiers(window: SlotWindow, taken: readonly Tier[]): SlotWindow[] {
  const tiers = window.tiers.filter((tier) => !taken.includes(tier));
  return tiers.length > 0 ? [{ ...window, tiers }] : [];
}

export function withoutPolicy({ lasting, windows }: Timetable, policyUrn: string): Timetable {
  const own = windows.filter((window) => window.policyUrn === policyUrn);
  const tiersEnded = (window: SlotWindow): Tier[] =>
    own.filter((one) => belongTogether(one, window)).flatMap(({ tiers }) => tiers);
  return {
    lasting: releaseSlots(lasting, policyUrn),
    windows: windows.flatMap((window) => withoutTiers(window, tiersEnded(window))),
  };
}

/** Whether two windows are one, or were made by one amendment for a slot that they share. */
export function belongTogether(a: SlotWindow, b: SlotWindow): boolean {
  const shareAmendment = a.amendment !== undefined && a.amendment.at === b.amendment?.at;
  return a === b || (shareAmendment && a.tiers.some((tier) => b.tiers.includes(tier)));
}

/** The policies that hold a slot, or may yet. */
export function policiesIn(slots: TimedSlots): Set<string> {
  const { lasting, windows } = timetableOf(slots);
  return new Set([...Object.values(lasting), ...windows.map(({ policyUrn }) => policyUrn)]);
}

/** The tiers that a policy holds now, or holds for good beneath a window. */
export function tiersPlaced(slots: TimedSlots, policyUrn: string): Tier[] {
  const { lasting } = timetableOf(slots);
  return [...new Set([...tiersHeld(slots.holders, policyUrn), ...tiersHeld(lasting, policyUrn)])];
}

export function windowsOf({ timetable }: TimedSlots, policyUrn: string): SlotWindow[] {
  return timetable?.windows.filter((window) => window.policyUrn === policyUrn) ?? [];
}

/** When a policy next gains or loses slots. */
export function nextChangeOf(slots: TimedSlots, policyUrn: string): NextChange | undefined {
  const held = tiersHeld(slots.holders, policyUrn).join();
  return laterStates(slots)
    .map(({ at, holders }) => ({ at, activeTiers: tiersHeld(holders, policyUrn) }))
    .find(({ activeTiers }) => activeTiers.join() !== held);
}
