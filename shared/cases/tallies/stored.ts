/** What the steps of a case store for the insights. */
import type { Tier } from '../../base/generated/types.js';
import { defineCollection } from '../../platform/store/collection.js';
import type { CaseOutcome, Figures } from './figures.js';

export interface Named {
  id: string;
  name?: string;
}

/** When and where something counts. */
export interface Place {
  /** In UTC, such as 2026-12-21T09:00. */
  minute: string;
  airport: string;
  policy?: Named;
}

/** Some figures, with all that they can be grouped by but the tier. */
export interface Line extends Place {
  hotel?: Named;
  /** Gives a custom rule's denials a counter of their own, since nothing bounds the number of such names. */
  customRule?: string;
  figures: Figures;
}

/** Rooms that were asked for, or approved, in one step. */
export interface Portion extends Place {
  rooms: number;
}

/** How a case has been counted so far. Its next step goes by this, and so counts nothing twice. */
export interface CaseTally {
  /** Names its deltas, together with the number of each step. */
  firstDecisionUrn: string;
  steps: number;
  /** The minute in which it began, with the airport and policy of its latest step. */
  place: Place;
  outcome: CaseOutcome;
  waitsSince?: string;
  /** Oldest first. */
  requested: Portion[];
  approved: Portion[];
  /** The rules that have denied something in it. */
  rules: string[];
}

/** What counting a booking needs beyond its redemption. Only a booking that was counted has one. */
export interface BookingTally {
  hotelName?: string;
  /** Whether the policy denied its hotel. */
  overrides?: true;
  /** In the currency of its cost. */
  aboveCap?: number;
}

/** What one step changes in the counters. It is stored by the step's commit, and deleted by the one that adds it. */
export interface Delta {
  position: string;
  tier: Tier;
  lines: Line[];
}

/**
 * A position begins with a hash of its case or booking. That spreads the index as shards would, and
 * still gives its steps in their order, so that nothing is taken back before it was added.
 */
export const deltas = defineCollection<Delta>({
  name: 'insightDeltas',
  position: (delta) => delta.position,
});
