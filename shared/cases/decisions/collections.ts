import type {
  AllocationNote,
  DecisionSummary,
  Redemption,
  Settlement,
} from '../../base/generated/types.js';
import {
  compoundId,
  defineCollection,
  numberPosition,
  timePosition,
  type Key,
} from '../../platform/store/collection.js';
import type { BookingTally, CaseTally } from '../tallies/stored.js';

/** Each takes about 500 writes a second. A query reads them all, so more would slow the lists. */
export const SHARDS = 10;

/** The small part of a decision, which lists read and which later steps change. */
export interface DecisionRow extends DecisionSummary {
  settlement?: Settlement;
  /** The verdict of the latest approval. */
  verdict?: string;
  /** How many documents hold its details. */
  detailParts: number;
  /**
   * The case's rooms by hotel when it was decided, which its hotels' counts no longer hold. Left out
   * where the case has no URN, or the release that decided it kept no ledger.
   */
  redeemedBefore?: [hotelId: string, rooms: number][];
  /** Without a URN: the rooms that were redeemed under the decisions that it re-evaluates. */
  roomsRedeemedEarlier?: number;
  /** When its case began to wait. Left out where it needed nobody, or the queue has yet to meet it. */
  waitingSince?: string;
  /** Where its demand was approved before and is partly booked: the rooms that are not. At 0 it needs nobody. */
  roomsUnbooked?: number;
  /** The rooms that its approval left without a hotel, for which it still waits. */
  roomsShort?: number;
  /** Where its case waited and its caller had no rights. It ends no wait there. */
  airportsOutOfReach?: string[];
  /** How the insights have counted its case, where that has no URN and so no ledger. */
  tally?: CaseTally;
}

type DecisionFilter = 'caseUrn' | 'policyUrn' | 'airport' | 'decision' | 'caller' | 'pending';

export const decisions = defineCollection<DecisionRow, DecisionFilter>({
  name: 'decisions',
  shards: SHARDS,
  position: (row) => timePosition(row.at, row.decisionUrn),
  expiresAt: (row) => row.expiresAt,
  filters: {
    caseUrn: (row) => row.case.urn,
    policyUrn: (row) => row.policy?.policyUrn,
    airport: (row) => row.case.airport,
    decision: (row) => row.decision,
    caller: (row) => row.caller,
    pending: (row) => String(row.pending),
  },
});

interface Expiring {
  expiresAt: string;
}

/** A piece of a decision's compressed details, in base64. It never changes. */
export interface DetailPart extends Expiring {
  data: string;
}

const detailParts = defineCollection<DetailPart>({
  name: 'decisionDetails',
  expiresAt: (part) => part.expiresAt,
});

export function detailPartKey(decisionUrn: string, index: number): Key<DetailPart> {
  return detailParts.key(`${decisionUrn}:${index}`);
}

export interface StoredRedemption extends Expiring {
  redemption: Redemption;
  /** Tells a request's own commit from another's. */
  attemptId: string;
  /** The same for its release. */
  releaseAttemptId?: string;
  /** The hotel's id in the case's ledger. */
  countedAs?: string;
  tally?: BookingTally;
}

export const redemptions = defineCollection<StoredRedemption, 'decisionUrn'>({
  name: 'redemptions',
  shards: SHARDS,
  position: ({ redemption, attemptId }) => timePosition(redemption.at, attemptId),
  expiresAt: (stored) => stored.expiresAt,
  filters: { decisionUrn: ({ redemption }) => redemption.decisionUrn },
});

export function redemptionKey(decisionUrn: string, hotelId: string): Key<StoredRedemption> {
  return redemptions.key(compoundId(decisionUrn, hotelId));
}

/** Where a booking that was given back moves to when its hotel is redeemed again. */
export function releasedRedemptionKey({
  redemption,
  attemptId,
}: StoredRedemption): Key<StoredRedemption> {
  return redemptions.key(compoundId(redemption.decisionUrn, redemption.hotelId, attemptId));
}

export interface StoredNote extends Expiring {
  decisionUrn: string;
  /** Counts a decision's notes from 1. */
  sequence: number;
  note: AllocationNote;
}

export const allocationNotes = defineCollection<StoredNote, 'decisionUrn'>({
  name: 'allocationNotes',
  shards: SHARDS,
  position: ({ note, decisionUrn, sequence }) =>
    timePosition(note.at, `${decisionUrn} ${numberPosition(sequence)}`),
  expiresAt: (stored) => stored.expiresAt,
  filters: { decisionUrn: (stored) => stored.decisionUrn },
});
