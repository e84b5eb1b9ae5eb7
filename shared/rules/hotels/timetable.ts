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
}

export interface Timetable {
  /** Who holds each slot where no window does. */
  lasting: SlotHolders;
  /** In the order in which they begin. */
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

export function toTimedSlots(timetable: Timetable): TimedSlots {
  const holders = { ...timetable.lasting };
  for (const { policyUrn, tiers, hasBegun } of timetable.windows) {
    if (hasBegun) for (const tier of tiers) holders[tier] = policyUrn;
  }
  return { holders, timetable: timetable.windows.length > 0 ? timetable : undefined };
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
  const unended = windows.filter(({ until }) => until === null || until > at);
  const begins = ({ hasBegun, from }: SlotWindow): boolean => !hasBegun && from <= at;
  const others = { lasting, windows: unended.filter((window) => !begins(window)) };
  return unended
    .filter(begins)
    .reduce((timetable, window) => withWindow(timetable, { ...window, hasBegun: true }), others);
}

/** Adds a window. One that has begun and has no end is a lasting activation, which ends the open windows of its tiers. */
export function withWindow({ lasting, windows }: Timetable, added: SlotWindow): Timetable {
  if (added.hasBegun && added.until === null) {
    const taken = Object.fromEntries(added.tiers.map((tier) => [tier, added.policyUrn]));
    return {
      lasting: { ...lasting, ...taken },
      windows: windows.flatMap((window) =>
        window.hasBegun ? withoutTiers(window, added.tiers) : window,
      ),
    };
  }
  const beginsEarlier = ({ hasBegun, from }: SlotWindow): boolean =>
    hasBegun || (!added.hasBegun && from <= added.from);
  const later = windows.filter((window) => !beginsEarlier(window));
  return { lasting, windows: [...windows.filter(beginsEarlier), added, ...later] };
}

/** Nothing, where the window has no other tier. */
export function withoutTiers(window: SlotWindow, taken: readonly Tier[]): SlotWindow[] {
  const tiers = window.tiers.filter((tier) => !taken.includes(tier));
  return tiers.length > 0 ? [{ ...window, tiers }] : [];
}

export function withoutPolicy({ lasting, windows }: Timetable, policyUrn: string): Timetable {
  return {
    lasting: releaseSlots(lasting, policyUrn),
    windows: windows.filter((window) => window.policyUrn !== policyUrn),
  };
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
