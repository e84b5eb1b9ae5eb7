/** Changes to a policy that would house those whom its hotels do not. */
import type { Plan, Relaxation } from '../../../base/generated/types.js';
import type { Rule } from '../compile.js';
import type { HotelFacts } from '../facts.js';
import { buildingOf, type JudgedHotel } from '../judge.js';
import {
  changesOf,
  meets,
  MOST_RELAXATIONS,
  needsOf,
  smallestFirst,
  smallestLoosenings,
  widen,
  type Loosenings,
  type Need,
} from '../relax.js';
import { RoomsByType, stockOf, type Stock } from '../stock.js';
import type { Candidate } from './place-rooms.js';
import { planRooms, type PlanRequest } from './plan.js';

/** How many combinations of fields are tried, before all fields together. */
const MOST_FIELD_SETS = 24;

interface Shortfall {
  needs: readonly Need[];
  /** For the rooms that are not placed. Undefined without a demand. */
  rest: PlanRequest | undefined;
  /** The offer through which the plan uses a building. */
  offersInUse: ReadonlyMap<string, JudgedHotel>;
}

/** Proposes changes to the policy: those that would house the rest or, where no room is placed, allow a hotel. */
export function findRelaxations(
  rules: Rule[],
  judged: readonly JudgedHotel[],
  request: PlanRequest | undefined,
  plan: Plan | undefined,
): Relaxation[] {
  const planned = new Set(plan?.hotels.map(({ id }) => id));
  const shortfall = {
    needs: needsOf(rules, judged),
    rest: request && plan && { ...request, rooms: plan.unplacedRooms },
    offersInUse: new Map(
      judged
        .filter(({ offer }) => planned.has(offer.id))
        .map((hotel) => [buildingOf(hotel), hotel]),
    ),
  };
  return shortfall.rest && planned.size > 0
    ? relaxationsForShortfall(shortfall, shortfall.rest.rooms)
    : smallestLoosenings(shortfall.needs).map((proposal) => toRelaxation(proposal, shortfall));
}

/** The least changes that would house a whole demand, of which no room is placed. */
export function relaxationsThatHouse(
  rules: Rule[],
  judged: readonly JudgedHotel[],
  request: PlanRequest,
): Relaxation[] {
  const shortfall = { needs: needsOf(rules, judged), rest: request, offersInUse: new Map() };
  return relaxationsForShortfall(shortfall, request.rooms);
}

/** Says what a proposal changes, which hotels that admits and, with a demand, what it would house. */
function toRelaxation(proposal: Loosenings, { needs, rest, offersInUse }: Shortfall): Relaxation {
  const admitted = new Map<JudgedHotel, HotelFacts[]>();
  for (const { hotel, rate, loosenings } of needs) {
    if (!meets(proposal, loosenings)) continue;
    const rates = admitted.get(hotel) ?? [];
    rates.push(rate);
    admitted.set(hotel, rates);
  }
  const candidates = [...admitted].flatMap(([hotel, rates]): Candidate[] => {
    const stock = newStock(hotel, rates, offersInUse);
    return stock.length > 0 ? [{ id: hotel.result.id, building: buildingOf(hotel), stock }] : [];
  });
  const relaxation = { changes: changesOf(proposal), hotelIds: candidates.map(({ id }) => id) };
  if (!rest) return relaxation;

  const byId = candidates.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const { unplacedRooms, totalCost: cost, currency } = planRooms(byId, rest);
  return { ...relaxation, rooms: rest.rooms - unplacedRooms, cost, currency, unplacedRooms };
}

/**
 * For each combination of fields, the least that houses the rest. Those that house all of it come
 * first, then those with the fewest fields.
 */
function relaxationsForShortfall(shortfall: Shortfall, rooms: number): Relaxation[] {
  const needs = smallestFirst(shortfall.needs);
  const keyOf = (changed: Iterable<Rule>): string =>
    JSON.stringify([...changed].map(({ field }) => field).sort());
  const fieldSets = new Map(needs.map(({ loosenings }) => [keyOf(loosenings.keys()), loosenings]));
  const groups = [...fieldSets.values()]
    .slice(0, MOST_FIELD_SETS)
    .map((fields) =>
      needs.filter(({ loosenings }) => [...loosenings.keys()].every((rule) => fields.has(rule))),
    );

  const found = [...groups, needs]
    .map((group) => leastThatHouses(group, rooms, shortfall.offersInUse))
    .filter(({ housed }) => housed > 0)
    .sort((a, b) => b.housed - a.housed || a.proposal.size - b.proposal.size);
  const kept: typeof found = [];
  for (const next of found) {
    const goesFurtherThanNeeded = kept.some(
      ({ proposal, housed }) => housed === next.housed && meets(next.proposal, proposal),
    );
    if (!goesFurtherThanNeeded) kept.push(next);
  }
  // One that leaves people without a bed is of interest only where none houses them all.
  const whole = kept.filter(({ housed }) => housed === rooms);
  return (whole.length > 0 ? whole : kept)
    .slice(0, MOST_RELAXATIONS)
    .map(({ proposal }) => toRelaxation(proposal, shortfall));
}

/** Meets one need after another until there are enough rooms. A need that adds none is passed over. */
function leastThatHouses(
  needs: readonly Need[],
  rooms: number,
  offersInUse: Shortfall['offersInUse'],
): { proposal: Loosenings; housed: number } {
  const proposal: Loosenings = new Map();
  const roomsByType = new Map<JudgedHotel, RoomsByType>();
  const inUse = new Map(offersInUse);
  let housed = 0;
  for (const { hotel, rate, loosenings } of needs) {
    if (housed >= rooms) break;
    if ((inUse.get(buildingOf(hotel)) ?? hotel) !== hotel) continue;
    const counted = roomsByType.get(hotel) ?? new RoomsByType(hotel.accepted);
    roomsByType.set(hotel, counted);
    const added = counted.add(rate);
    if (added === 0) continue;
    widen(proposal, loosenings);
    inUse.set(buildingOf(hotel), hotel);
    housed += added;
  }
  return { proposal, housed: Math.min(housed, rooms) };
}

/** The rooms that some rates add to a hotel. A second offer of a building that is in use adds none. */
function newStock(
  hotel: JudgedHotel,
  rates: HotelFacts[],
  offersInUse: Shortfall['offersInUse'],
): Stock[] {
  return (offersInUse.get(buildingOf(hotel)) ?? hotel) === hotel
    ? stockOf(rates, hotel.accepted)
    : [];
}
