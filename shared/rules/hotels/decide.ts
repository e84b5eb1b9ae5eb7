import type {
  DecisionReason,
  Demand,
  DemandResult,
  EvaluateRequest,
  HotelResult,
  PolicyContent,
  PolicyContext,
  PolicyTest,
  Ruling,
} from '../../base/generated/types.js';
import { findAirport } from '../../base/reference/airports.js';
import { localCurrency } from '../../base/reference/currencies.js';
import { rulesOf, type Rule } from './compile.js';
import { conclude, withoutPlace, withoutPolicy } from './conclude.js';
import { StepAllowance } from './custom/allowance.js';
import { customRulesOf } from './custom/load.js';
import { judgeDemand } from './demand.js';
import { CurrencyConverter, type TenantRates } from './exchange-rates.js';
import type { CaseFacts, Offer } from './facts.js';
import { buildingOf, judgeOffer, type JudgedHotel } from './judge.js';
import { exclusionWarnings } from './offer-warnings.js';
import { AmenityReader } from './offers/amenities.js';
import { readHotelOffer } from './offers/hotel-offer.js';
import { findSameBuildings } from './offers/same-building.js';
import { readVendorOffer } from './offers/vendor-offer.js';
import { isPlaceUnknown, placeWarnings } from './place.js';
import { planRooms, usualStay } from './plan/plan.js';
import { findRelaxations } from './plan/shortfall.js';
import { rank } from './rank.js';

/** An evaluate request fits, once it is in its normal form. */
export interface DecisionInput extends Pick<
  EvaluateRequest,
  'hotels' | 'vendorHotels' | 'demand' | 'fxRates'
> {
  case: PolicyContext;
}

/** What the tenant has stored that bears on a case, beside the policy. */
export interface TenantFacts {
  exchangeRates?: TenantRates;
  /** Whether any policy names the case's airport, which makes its code a known one. */
  airportHasPolicy?: boolean;
}

const NO_POLICY: DecisionReason = { code: 'NO_POLICY', message: 'No policy covers this case.' };

/**
 * Applies a policy to a case: it judges the hotels and the demand, and plans the rooms. Without a
 * policy, or where the case's place is not known, nothing is allowed until a person says so.
 *
 * @example
 * await loadCustomRules(policy);
 * const { decision, hotels, plan } = decide(policy, readEvaluateRequest(json));
 */
export function decide(
  policy: PolicyContent | undefined,
  input: DecisionInput,
  tenant: TenantFacts = {},
  allowance = new StepAllowance(),
): Ruling {
  const airportHasPolicy =
    tenant.airportHasPolicy === true || policy?.context.airport === input.case.airport;
  const doubt = policy ? doubtAboutPlace(input.case, airportHasPolicy) : NO_POLICY;
  const caseFacts = caseFactsOf(policy, input, tenant.exchangeRates);
  const offers = offersOf(input, caseFacts);
  const rules = rulesFor(policy, input, ratesIn(offers), allowance);
  const judged = offers.map((offer) => judgeOffer(rules, offer, doubt));
  markSameBuildings(judged);

  const { converter } = caseFacts;
  const consolidationWeight = policy?.consolidationWeight ?? 0;
  const ranked = rankAllowed(judged, consolidationWeight, input.demand);
  const hasHotels = input.hotels !== undefined || input.vendorHotels !== undefined;
  const planRequest = input.demand && {
    rooms: input.demand.roomsRequested,
    nights: input.demand.nights ?? usualStay(offers),
    consolidationWeight,
    currency: converter.to,
  };
  const candidates = ranked.map((hotel) => ({
    id: hotel.offer.id,
    building: buildingOf(hotel),
    stock: hotel.stock,
  }));
  const plan = planRequest && hasHotels ? planRooms(candidates, planRequest) : undefined;

  const hotels = judged.map(({ result }) => result);
  const demand = input.demand && demandResult(policy, input.demand, doubt);
  const inDoubt = policy ? withoutPlace : withoutPolicy;
  const conclusion = doubt ? inDoubt() : conclude(hasHotels ? hotels : undefined, demand, plan);
  const isShort =
    conclusion.category === 'ALLOCATION_FAILED' || conclusion.category === 'PARTIAL_ALLOCATION';
  const exchangeRates = converter.applied();
  return {
    ...conclusion,
    plan,
    hotels,
    demand,
    relaxations: isShort ? findRelaxations(rules, judged, planRequest, plan) : undefined,
    exchangeRates: exchangeRates.length > 0 ? exchangeRates : undefined,
    warnings: [
      ...placeWarnings(input.case, airportHasPolicy),
      ...converter.warnings(),
      ...offers.map(({ warning }) => warning).filter((warning) => warning !== undefined),
      ...(policy ? exclusionWarnings(policy, judged) : []),
    ],
  };
}

/** Judges the hotel of one of a policy's own tests. Compare the result with `test.expect`. */
export function judgeTest(
  policy: PolicyContent,
  test: PolicyTest,
  allowance = new StepAllowance(),
): HotelResult {
  const tier = policy.tiers.length === 1 ? policy.tiers[0] : undefined;
  const input = { case: { ...policy.context, tier, ...test.case }, demand: test.demand };
  const offer = readHotelOffer(test.hotel, caseFactsOf(policy, input));
  // A policy's tests share their steps as the hotels of one decision do.
  const sharers = Math.max(policy.tests?.length ?? 0, 1);
  return judgeOffer(rulesFor(policy, input, sharers, allowance), offer).result;
}

/** Judges only some hotels of a recorded case again, to learn their rooms and prices. */
export function judgeHotels(
  policy: PolicyContent | undefined,
  input: DecisionInput,
  ids: readonly string[],
): { hotels: JudgedHotel[]; currency: string | undefined; rules: Rule[] } {
  const isWanted = ({ id }: { id: string }): boolean => ids.includes(id);
  const caseFacts = caseFactsOf(policy, input);
  const wanted = {
    hotels: input.hotels?.filter(isWanted),
    vendorHotels: input.vendorHotels?.filter(isWanted),
  };
  const offers = offersOf(wanted, caseFacts);
  const rules = rulesFor(policy, input, ratesIn(offers), new StepAllowance());
  const hotels = offers.map((offer) => judgeOffer(rules, offer));
  return { hotels, currency: caseFacts.converter.to, rules };
}

/** The constraints, and then the custom rules as they apply to this case. */
function rulesFor(
  policy: PolicyContent | undefined,
  input: DecisionInput,
  rates: number,
  allowance: StepAllowance,
): Rule[] {
  if (!policy) return [];
  if (!policy.customRules) return rulesOf(policy);
  return [...rulesOf(policy), ...customRulesOf(policy.customRules).bind(input, rates, allowance)];
}

function ratesIn(offers: readonly Offer[]): number {
  return offers.reduce((sum, offer) => sum + offer.rates.length, 0);
}

function caseFactsOf(
  policy: PolicyContent | undefined,
  input: DecisionInput,
  tenantRates?: TenantRates,
): CaseFacts {
  const { airport } = input.case;
  // Only a policy's test can be about no airport. Its rates are then meant as the policy's are.
  const local = airport === undefined ? policy?.currency : localCurrency(input.case);
  const ownLocation = airport === policy?.context.airport ? policy?.airportLocation : undefined;
  return {
    airportLocation: ownLocation ?? (airport === undefined ? undefined : findAirport(airport)),
    localCurrency: local,
    converter: new CurrencyConverter(policy?.currency ?? local, input.fxRates, tenantRates),
    amenityReader: new AmenityReader(),
  };
}

function offersOf(
  { hotels = [], vendorHotels = [] }: Pick<DecisionInput, 'hotels' | 'vendorHotels'>,
  caseFacts: CaseFacts,
): Offer[] {
  return [
    ...hotels.map((hotel) => readHotelOffer(hotel, caseFacts)),
    ...vendorHotels.map((hotel) => readVendorOffer(hotel, caseFacts)),
  ];
}

function doubtAboutPlace(
  subject: PolicyContext,
  airportHasPolicy: boolean,
): DecisionReason | undefined {
  if (!isPlaceUnknown(subject, airportHasPolicy)) return undefined;
  const message =
    'The airport is not known, so the policy of its country may have been passed over.';
  return { code: 'UNKNOWN_AIRPORT', message, actual: subject.airport };
}

function markSameBuildings(judged: readonly JudgedHotel[]): void {
  const firstOffers = findSameBuildings(judged.map(({ offer }) => offer));
  if (firstOffers.size === 0) return;
  for (const { result } of judged) result.sameAs = firstOffers.get(result.id);
}

/** Gives the allowed hotels their rank and score, and returns them best first. */
function rankAllowed(
  judged: readonly JudgedHotel[],
  consolidationWeight: number,
  demand?: Demand,
): JudgedHotel[] {
  const allowed = judged.filter(({ result }) => result.decision === 'ALLOW');
  const ranking = rank(allowed, { consolidationWeight, roomsRequested: demand?.roomsRequested });
  return ranking.map(({ candidate, score }, index) => {
    candidate.result.rank = index + 1;
    candidate.result.score = score;
    return candidate;
  });
}

function demandResult(
  policy: PolicyContent | undefined,
  demand: Demand,
  doubt?: DecisionReason,
): DemandResult {
  const judged: DemandResult = policy
    ? judgeDemand(policy, demand)
    : { decision: 'ALLOW', reasons: [] };
  return doubt ? { decision: 'ESCALATE', reasons: [doubt, ...judged.reasons] } : judged;
}
