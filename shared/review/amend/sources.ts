/** The versions that an amendment starts from in one slot, and where their new versions go. */
import type { ActivationWindow, AmendmentSelection, Tier } from '../../base/generated/types.js';
import type { ContextSlots, PolicyRecord } from '../../policies/lifecycle/collections.js';
import { isLastingFromNow } from '../../policies/lifecycle/window.js';
import { levelOf } from '../../rules/hotels/match.js';
import { laterStates, slotsAt, timetableOf } from '../../rules/hotels/timetable.js';

/** A version in one slot, with the time of its new version. */
export interface Source extends ActivationWindow {
  record: PolicyRecord;
  tier: Tier;
  /** The new version takes this one's place, or lies over it. Without either it is a plain window. */
  relation?: 'replaces' | 'over';
}

export interface SlotSources {
  /** In an amendment for a time, the one that governs at its start comes first. */
  sources: Source[];
  /** Whether some source governs at every moment of the amendment's time. */
  isUnbroken: boolean;
}

/** `candidates` are the slots of the context, and then the wider ones. */
export function sourcesOfSlot(
  [own, ...wider]: readonly [ContextSlots, ...ContextSlots[]],
  tier: Tier,
  { where, window, now }: { where: AmendmentSelection; window: ActivationWindow; now: string },
): SlotSources {
  const isInherited = ({ record }: Source): boolean => {
    const source = record.content.context;
    if (levelOf(source) === levelOf(own.context)) return false;
    // Unless the amendment names the airline, its cases follow the airport's own copy.
    return own.context.airline === undefined || (where.airline ?? source.airline) !== undefined;
  };
  const held = stretchesOf([own], tier, window);
  const inherited = where.inherited
    ? stretchesOf([own, ...wider], tier, window).filter(isInherited)
    : [];
  const ownSources = isLastingFromNow(window, now)
    ? allVersions(own, tier, now)
    : layers(own, tier, held, window);

  const stretches = [...held, ...inherited].sort((a, b) => a.from.localeCompare(b.from));
  const ends = [window.from, ...stretches.map(({ until }) => until)];
  const starts = [...stretches.map(({ from }) => from), window.until];
  return {
    sources:
      held[0]?.from === window.from ? [...ownSources, ...inherited] : [...inherited, ...ownSources],
    isUnbroken: ends.every((end, index) => end === starts[index]),
  };
}

/** Who governs a slot in each stretch of a window, by the first of `candidates` that is filled then. */
export function stretchesOf(
  candidates: readonly ContextSlots[],
  tier: Tier,
  { from, until }: ActivationWindow,
): Source[] {
  const boundaries = candidates
    .flatMap((slots) => laterStates(slots).map(({ at }) => at))
    .filter((at) => at > from && (until === null || at < until));
  const starts = [...new Set([from, ...boundaries])].sort();
  return starts.flatMap((start, index) => {
    const record = candidates
      .map((slots) => recordIn(slots, slotsAt(slots, start).holders[tier]))
      .find((holder) => holder !== undefined);
    return record ? { record, tier, from: start, until: starts[index + 1] ?? until } : [];
  });
}

/** An amendment that is for good replaces the slot's lasting holder, and the version of every window. */
function allVersions(slots: ContextSlots, tier: Tier, now: string): Source[] {
  const { lasting, windows } = timetableOf(slots);
  const places = [
    { policyUrn: lasting[tier], from: now, until: null },
    ...windows.filter(({ tiers }) => tiers.includes(tier)),
  ];
  return places
    .filter(
      (place, index) => places.findIndex((one) => one.policyUrn === place.policyUrn) === index,
    )
    .flatMap(({ policyUrn, from, until }) => {
      const record = recordIn(slots, policyUrn);
      return record ? { record, tier, from, until, relation: 'replaces' as const } : [];
    });
}

/**
 * An amendment for a time lies over each version that governs in that time, and over the lasting
 * one. Each new version has the whole of that time, so that it follows when a window beneath it is
 * ended or extended.
 */
function layers(
  slots: ContextSlots,
  tier: Tier,
  stretches: Source[],
  { from, until }: ActivationWindow,
): Source[] {
  // Without an end, each new version would be a lasting one. So each keeps to its own stretch.
  if (until === null) return stretches.map((stretch) => ({ ...stretch, relation: 'over' }));
  const lasting = recordIn(slots, timetableOf(slotsAt(slots, from)).lasting[tier]);
  const records = new Set([
    ...stretches.map(({ record }) => record),
    ...(lasting ? [lasting] : []),
  ]);
  return [...records].map((record) => ({ record, tier, from, until, relation: 'over' }));
}

function recordIn({ policies }: ContextSlots, urn: string | undefined): PolicyRecord | undefined {
  return policies.find(({ policyUrn }) => policyUrn === urn);
}
