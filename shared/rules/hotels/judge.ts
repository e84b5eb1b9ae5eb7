import type { DecisionReason, HotelResult, Outcome } from '../../base/generated/types.js';
import type { Rule } from './compile.js';
import type { HotelFacts, Offer } from './facts.js';
import { roomsIn, stockOf, byPrice, type Stock } from './stock.js';
import { UnknownFact } from './unknown.js';

export interface JudgedHotel {
  offer: Offer;
  /** The rate that it is judged by. */
  facts: HotelFacts;
  result: HotelResult;
  /** The rates that the policy accepts. */
  accepted: HotelFacts[];
  /** Its rooms at those rates or, where there are none, at all its rates. */
  stock: Stock[];
}

interface JudgedRate {
  facts: HotelFacts;
  decision: Outcome;
  reasons: DecisionReason[];
}

const BEST_FIRST: Outcome[] = ['ALLOW', 'ESCALATE', 'DENY'];
/** Only custom rules can give more, and a hundred of them would make the answer too large to keep. */
const MOST_REASONS = 20;

/**
 * Judges a hotel by its cheapest rate that the rules accept, or else by the rate that comes closest.
 * `doubt` is a reason of the whole case, for which no hotel is allowed without a person.
 */
export function judgeOffer(rules: Rule[], offer: Offer, doubt?: DecisionReason): JudgedHotel {
  const accepted: HotelFacts[] = [];
  let best = judgeRate(rules, offer.rates[0], doubt);
  for (const rate of offer.rates) {
    const judged = rate === best.facts ? best : judgeRate(rules, rate, doubt);
    if (judged.decision === 'ALLOW') accepted.push(rate);
    if (judged !== best && closestFirst(judged, best) < 0) best = judged;
  }
  const { facts, decision, reasons } = best;
  const stock = stockOf(accepted.length > 0 ? accepted : offer.rates);
  const result: HotelResult = {
    id: offer.id,
    decision,
    distanceKm: facts.distanceKm instanceof UnknownFact ? undefined : facts.distanceKm,
    rank: undefined,
    score: undefined,
    reasons,
    read: offer.describe(facts, roomsIn(stock)),
  };
  return { offer, facts, result, accepted, stock };
}

/** The same for two offers of one building. */
export function buildingOf({ result }: JudgedHotel): string {
  return result.sameAs ?? result.id;
}

export function isSoldOut({ roomsAvailable }: HotelFacts): boolean {
  return roomsAvailable === 0;
}

function judgeRate(rules: Rule[], facts: HotelFacts, doubt?: DecisionReason): JudgedRate {
  const judged: JudgedRate = { facts, decision: 'ALLOW', reasons: [] };
  if (isSoldOut(facts))
    addReason(judged, 'DENY', { code: 'SOLD_OUT', message: 'It has no room left.', actual: 0 });
  if (doubt) addReason(judged, 'ESCALATE', doubt);
  if (facts.unreadable) addReason(judged, 'ESCALATE', facts.unreadable.explain());
  for (const { check } of rules) {
    const finding = check(facts);
    if (finding === undefined) continue;
    if (finding instanceof UnknownFact) addReason(judged, 'ESCALATE', finding.explain());
    else if (!Array.isArray(finding)) addReason(judged, 'DENY', finding);
    else for (const reason of finding) addReason(judged, 'ESCALATE', reason);
  }
  return judged;
}

function addReason(judged: JudgedRate, outcome: Outcome, reason: DecisionReason): void {
  const isFirstDenial = outcome === 'DENY' && judged.decision !== 'DENY';
  if (judged.decision !== 'DENY') judged.decision = outcome;
  if (judged.reasons.length < MOST_REASONS || isFirstDenial) judged.reasons.push(reason);
}

function closestFirst(a: JudgedRate, b: JudgedRate): number {
  return (
    BEST_FIRST.indexOf(a.decision) - BEST_FIRST.indexOf(b.decision) ||
    Number(isSoldOut(a.facts)) - Number(isSoldOut(b.facts)) ||
    a.reasons.length - b.reasons.length ||
    byPrice(a.facts, b.facts)
  );
}
