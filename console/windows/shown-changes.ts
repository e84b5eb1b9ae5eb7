import type { TimedChange } from '../../shared/client/index.js';
import { nextTurnOf } from './window-text.js';

export interface ShownChange extends TimedChange {
  /** A later change applies in its place for now. */
  isCovered: boolean;
}

/** A change is not covered by an amendment that was made from it, and so carries it on. */
function withCover(changes: readonly TimedChange[]): ShownChange[] {
  const carried = new Set(
    changes.filter(({ activeTiers }) => activeTiers.length > 0).map(({ over }) => over),
  );
  return changes.map((change) => ({
    ...change,
    isCovered: change.hasBegun && change.activeTiers.length === 0 && !carried.has(change.policyUrn),
  }));
}

/** What applies now comes first, since only the first few show. Then what is to come. */
function rankOf(change: ShownChange): number {
  if (change.isCovered) return 2;
  return change.hasBegun ? 0 : 1;
}

/** An amendment has a version over each that it was made from. They end together, so one stands for all. */
function withoutStandbys(changes: ShownChange[]): ShownChange[] {
  const seen = new Set<string>();
  return changes.filter(({ over, activeTiers, context, tiers, from, until, by, reason }) => {
    const amendment = JSON.stringify([context, tiers, from, until, by, reason]);
    const isStandby = over !== undefined && activeTiers.length === 0 && seen.has(amendment);
    seen.add(amendment);
    return !isStandby;
  });
}

/** The changes that get a banner, in their order. */
export function changesToShow(changes: readonly TimedChange[]): ShownChange[] {
  return withoutStandbys(
    withCover(changes).toSorted((a, b) => rankOf(a) - rankOf(b) || nextTurnOf(a) - nextTurnOf(b)),
  );
}
