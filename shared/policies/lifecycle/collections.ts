import { ENUMS } from '../../base/generated/constants.js';
import type {
  ActivationWindow,
  PolicyContent,
  PolicyContext,
  PolicyStatus,
  Provenance,
  Tier,
} from '../../base/generated/types.js';
import { contextKey } from '../../rules/hotels/slots.js';
import type { SlotWindow, TimedSlots } from '../../rules/hotels/timetable.js';
import { inEra } from '../../platform/changes/eras.js';
import { defineCollection, timePosition, type Key } from '../../platform/store/collection.js';

export interface ActivationStamp {
  activatedAt: string | null;
  activatedBy: string | null;
}

/** How a version that an amendment made stands to the others of its slots. */
export interface Placement extends Pick<SlotWindow, 'over' | 'amendment'> {
  /** The version whose places it takes. */
  replaces?: string;
}

/** What a draft keeps for its activation. */
export interface Proposal {
  proposedWindow?: ActivationWindow;
  placement?: Placement;
}

/** One version of a policy. */
export interface PolicyRecord extends ActivationStamp, Proposal {
  policyUrn: string;
  version: number;
  content: PolicyContent;
  hash: string;
  /** ACTIVE stands for SCHEDULED too, and may lag behind the slots until the trigger has archived. */
  status: PolicyStatus;
  provenance: Provenance;
  /** Everyone who wrote or edited it, for the fourEyes setting. */
  authors: string[];
  createdAt: string;
  createdBy: string;
  updatedAt: string;
  updatedBy: string;
}

/** Where a policy can apply, leaving the airline aside. Country and airport codes differ in length. */
export function placeOf({ airport, country }: PolicyContext): string {
  return airport ?? country ?? 'anywhere';
}

type PolicyFilter = 'status' | 'place' | 'airline' | 'context' | 'hash' | Tier;

const tierFilters = Object.fromEntries(
  ENUMS.Tier.map((tier) => [
    tier,
    ({ content }: PolicyRecord) => (content.tiers.includes(tier) ? 'yes' : undefined),
  ]),
) as Record<Tier, (record: PolicyRecord) => string | undefined>;

export const policies = defineCollection<PolicyRecord, PolicyFilter>({
  name: 'policies',
  position: (record) => timePosition(record.createdAt, record.policyUrn),
  filters: {
    status: (record) => record.status,
    place: (record) => placeOf(record.content.context),
    airline: (record) => record.content.context.airline,
    context: (record) => contextKey(record.content.context),
    hash: (record) => record.hash,
    ...tierFilters,
  },
});

/**
 * The five slots of one context. They carry their policies, so that a match is one batched read.
 * As stored, they are those of the last write: pass them through `slotsNow` or `slotsAt`.
 */
export interface ContextSlots extends TimedSlots {
  context: PolicyContext;
  policies: PolicyRecord[];
}

/** Only contexts with a filled slot or a window have a document. */
export const slots = defineCollection<ContextSlots>({
  name: 'slots',
  live: true,
  position: ({ context }) => contextKey(context),
});

export function slotsKey(context: PolicyContext): Key<ContextSlots> {
  return slots.key(contextKey(context));
}

/** A context's slots from one moment until its next state. */
export interface SlotState extends TimedSlots {
  context: string;
  at: string;
  /** Where a window led to it: the stamp of the change that wrote it down. */
  writtenAt?: string;
  activations: Record<string, ActivationStamp>;
}

export const slotStates = defineCollection<SlotState, 'context'>({
  name: 'slotStates',
  position: (state) => timePosition(state.at, state.context),
  filters: { context: (state) => state.context },
});

export function slotStateKey(
  { context, at }: Pick<SlotState, 'context' | 'at'>,
  era: number,
): Key<SlotState> {
  // Two eras can have the same stamp.
  const id = era === 0 ? `${context}:${at}` : `${context}:${at}:${era}`;
  return inEra(slotStates.key(id), era);
}

/** When a window of a context next begins or ends. Each context with a timetable has one. */
export interface WindowBoundary {
  context: PolicyContext;
  at: string;
}

function boundaryPosition({ context, at }: WindowBoundary): string {
  return timePosition(at, contextKey(context));
}

export const windowBoundaries = defineCollection<WindowBoundary>({
  name: 'windowBoundaries',
  position: boundaryPosition,
});

export function windowBoundaryKey(boundary: WindowBoundary): Key<WindowBoundary> {
  return windowBoundaries.key(boundaryPosition(boundary));
}

const versionCounters = defineCollection<{ latest: number }>({ name: 'versionCounters' });

export function versionCounterKey({ context, tiers }: PolicyContent): Key<{ latest: number }> {
  return versionCounters.key(`${contextKey(context)}:${tiers.join(':')}`);
}
