import type { QueueItem, ReasonCode } from '../../shared/client/index.js';
import { inWords } from '../format/names.js';

const MOST_NAMED = 3;

/** A code that is missing here reads well enough as it is, as SOLD_OUT does. */
const NAMES: Partial<Record<ReasonCode, string>> = {
  MIN_STARS: 'Too few stars',
  MAX_DISTANCE: 'Too far',
  MAX_DRIVE_TIME: 'Too long a drive',
  MAX_RATE: 'Over the cap',
  MISSING_AMENITY: 'Lacks an amenity',
  NOT_APPROVED: 'Not an approved hotel',
  MISSING_DATA: 'A fact about the hotel is missing',
  CURRENCY_MISMATCH: 'No exchange rate',
  AUTO_APPROVE_OFF: 'Rooms are never approved automatically',
  OVER_AUTOMATIC_LIMIT: 'More rooms than the automatic limit',
  INCREMENTAL_NEEDS_APPROVAL: 'A top-up',
};

/** Why the ways out of these cases need a person, in a few words: "Over the cap · Too far". */
export function hindrancesOf(items: readonly QueueItem[]): string {
  const codes = [...new Set(items.flatMap(({ reasonCodes }) => reasonCodes))];
  const names = codes.slice(0, MOST_NAMED).map((code) => NAMES[code] ?? inWords(code));
  const outdated = items.some(({ policyChanged }) => policyChanged) ? ['Policy changed since'] : [];
  const leftOut = items.some(({ supersededBy }) => supersededBy)
    ? ['Left out of a newer decision']
    : [];
  return [
    ...outdated,
    ...leftOut,
    ...names,
    ...(codes.length > MOST_NAMED ? ['and more'] : []),
  ].join(' · ');
}
