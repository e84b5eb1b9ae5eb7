import type { RelaxationChange } from '../../base/generated/types.js';
import type { Rule } from './compile.js';
import type { Loosening } from './constraints.js';
import type { HotelFacts } from './facts.js';
import { isSoldOut, type JudgedHotel } from './judge.js';
import { byId } from './rank.js';

export const MOST_RELAXATIONS = 10;
/** Sizes are shares of a limit. To change a list by one item counts as much as this share. */
const SIZE_OF_ITEM = 0.5;
/** To give up a rule counts as more than any likely change to it. */
const SIZE_OF_REMOVAL = 1000;

/** How far each of some rules gives way. */
export type Loosenings = Map<Rule, Loosening>;

/** What it would take to allow one rate of one hotel. */
export interface Need {
  hotel: JudgedHotel;
  rate: HotelFacts;
  loosenings: Loosenings;
  size: number;
}

/** What the rates that are not accepted would need, in the order of the hotels. */
export function needsOf(rules: Rule[], hotels: readonly JudgedHotel[]): Need[] {
  return hotels.flatMap((hotel) => {
    const accepted = new Set(hotel.accepted);
    return hotel.offer.rates
      .filter((rate) => !accepted.has(rate) && !isSoldOut(rate) && !rate.unreadable)
      .flatMap((rate) => needOf(rules, hotel, rate) ?? []);
  });
}

/** Orders needs by their number of fields, and then by how far those must move. */
export function smallestFirst(needs: readonly Need[]): Need[] {
  return needs.toSorted(
    (a, b) => a.loosenings.size - b.loosenings.size || a.size - b.size || byId(a.rate, b.rate),
  );
}

/** The smallest changes to a policy that would each allow a hotel, fewest fields first. */
export function smallestLoosenings(needs: readonly Need[]): Loosenings[] {
  const proposals: Loosenings[] = [];
  for (const { loosenings } of smallestFirst(needs)) {
    const goesFurtherThanNeeded = proposals.some(
      (smaller) => smaller.size === loosenings.size && meets(loosenings, smaller),
    );
    if (!goesFurtherThanNeeded) proposals.push(loosenings);
    if (proposals.length === MOST_RELAXATIONS) break;
  }
  return proposals;
}

/** A rule that cannot be decided must give way too, or the hotel would only be escalated. */
function needOf(rules: Rule[], hotel: JudgedHotel, rate: HotelFacts): Need | undefined {
  const need: Need = { hotel, rate, loosenings: new Map(), size: 0 };
  for (const rule of rules) {
    if (rule.check(rate) === undefined) continue;
    const loosening = rule.loosenFor(rate);
    if (loosening === undefined) return undefined;
    need.loosenings.set(rule, loosening);
    need.size += sizeOf(rule, loosening);
  }
  return need;
}

function sizeOf({ limit }: Rule, loosening: Loosening): number {
  if (loosening === null) return SIZE_OF_REMOVAL;
  if (Array.isArray(loosening)) return loosening.length * SIZE_OF_ITEM;
  return Math.min(Math.abs(loosening / Number(limit?.value) - 1), SIZE_OF_REMOVAL - 1);
}

/** Whether a proposal gives at least what a hotel needs. */
export function meets(proposal: Loosenings, need: Loosenings): boolean {
  for (const [rule, needed] of need) {
    if (!covers(rule, proposal.get(rule), needed)) return false;
  }
  return true;
}

function covers({ limit }: Rule, given: Loosening | undefined, needed: Loosening): boolean {
  if (given === null) return true;
  if (typeof given === 'number' && typeof needed === 'number') {
    return limit?.stricter === 'higher' ? given <= needed : given >= needed;
  }
  return (
    Array.isArray(given) && Array.isArray(needed) && needed.every((item) => given.includes(item))
  );
}

/** Widens a proposal until it also gives what a hotel needs. */
export function widen(proposal: Loosenings, need: Loosenings): void {
  for (const [rule, needed] of need) {
    const given = proposal.get(rule);
    if (covers(rule, given, needed)) continue;
    const areLists = Array.isArray(given) && Array.isArray(needed);
    proposal.set(rule, areLists ? [...new Set([...given, ...needed])] : needed);
  }
}

export function changesOf(proposal: Loosenings): RelaxationChange[] {
  return [...proposal].map(([rule, loosening]) => toChange(rule, loosening));
}

function toChange({ field, limit }: Rule, loosening: Loosening): RelaxationChange {
  const value = limit?.value;
  if (!Array.isArray(loosening) || typeof value !== 'object') return { field, value: loosening };
  return limit?.stricter === 'more'
    ? { field, value: value.filter((item) => !loosening.includes(item)) }
    : { field, value: [...value, ...loosening] };
}
