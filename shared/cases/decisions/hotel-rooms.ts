/** Holds a booking to the rooms that its hotel offered, and prices it. */
import type { Money, PolicyContent } from '../../base/generated/types.js';
import { plural, quote } from '../../base/support/words.js';
import type { TenantScope } from '../../platform/runtime/context.js';
import { loadCustomRules } from '../../rules/hotels/custom/load.js';
import { judgeHotels } from '../../rules/hotels/decide.js';
import type { JudgedHotel } from '../../rules/hotels/judge.js';
import { takeSteps } from '../../rules/hotels/plan/allocation.js';
import { costingFor, priceStock } from '../../rules/hotels/plan/plan.js';
import { sumOfMoney } from '../../rules/hotels/price.js';
import { roomsIn, type Stock } from '../../rules/hotels/stock.js';
import { tallyBooking } from '../tallies/count-booking.js';
import type { BookingTally } from '../tallies/stored.js';
import type { BookingState } from './booking.js';
import { redemptionKey, type StoredRedemption } from './collections.js';
import { requireDetails } from './read.js';
import { redeemRefused } from './verdict.js';

/** The rooms that a booking still holds. */
export function roomsHeld(booking: StoredRedemption | undefined): number {
  return (booking?.redemption.rooms ?? 0) - (booking?.redemption.release?.rooms ?? 0);
}

/** How a booking counts in its case. */
export interface HotelRooms {
  /** The hotel's id in the ledger. */
  countedAs: string;
  cost: Money | undefined;
  tally: BookingTally;
}

/** Refuses more rooms than the hotel has left for the case, and prices them where it can. */
export async function takeHotelRooms(
  scope: TenantScope,
  state: BookingState,
  policy: PolicyContent | undefined,
  { hotelId, rooms }: { hotelId: string; rooms?: number },
): Promise<HotelRooms> {
  const { request, result } = await requireDetails(scope, state.row);
  const building = result.hotels.find(({ id }) => id === hotelId)?.sameAs ?? hotelId;
  const ids = result.hotels
    .filter(({ id, sameAs }) => (sameAs ?? id) === building)
    .map(({ id }) => id);
  await loadCustomRules(policy);
  const { hotels, currency } = judgeHotels(policy, request, ids);
  const hotel = hotels.find(({ offer }) => offer.id === hotelId);
  if (!hotel)
    throw new Error(`${state.row.decisionUrn} allows ${hotelId}, which its request lacks.`);

  const taken = await roomsTaken(scope, state, hotels);
  const here = taken.get(hotelId) ?? 0;
  const inBuilding = [...taken.values()].reduce((sum, count) => sum + count, 0);
  // As in the plan, a building has the rooms of its largest usable offer that gives a count.
  const usable = hotels.filter((offer) => offer === hotel || offer.accepted.length > 0);
  const counts = usable.flatMap(({ stock }) => roomsIn(stock) ?? []);
  const ofBuilding = counts.length > 0 ? Math.max(...counts) : Infinity;
  const offered = roomsIn(hotel.stock) ?? ofBuilding;
  const left = Math.max(0, Math.min(offered - here, ofBuilding - inBuilding));
  if ((rooms ?? 1) > left) {
    const since =
      inBuilding > 0 ? `, and the case has taken ${inBuilding} in that building since` : '';
    throw redeemRefused(
      'ROOMS_EXCEEDED',
      `${quote(hotelId)} offered ${plural(offered, 'room')}${since}. Redeem at most ${left} there, or evaluate the case with a newer offer.`,
    );
  }
  const nights = result.plan?.nights ?? hotel.facts.nights ?? 1;
  const cost =
    rooms === undefined ? undefined : costOfNext(hotel.stock, here, rooms, nights, currency);
  const tally = tallyBooking({ hotelId, rooms: rooms ?? null, cost }, { request, result }, policy);
  return { countedAs: ledgerIdOf(hotel), cost, tally };
}

/** A vendor's hotel is named with its provider only in some decisions, and counted so in all. */
function ledgerIdOf({ facts }: JudgedHotel): string {
  return facts.ids.at(-1) ?? facts.id;
}

/** The rooms that the case has taken at some hotels since the decision, whose offers do not show them. */
async function roomsTaken(
  scope: TenantScope,
  { row, ledger }: BookingState,
  hotels: JudgedHotel[],
): Promise<Map<string, number>> {
  const keys = hotels.map(({ offer }) => redemptionKey(row.decisionUrn, offer.id));
  const bookings = await scope.store.get(keys.length > 1 ? keys : []);
  const [before, now] = [new Map(row.redeemedBefore), new Map(ledger?.redeemedAt)];
  return new Map(
    hotels.map((hotel, index) => {
      const since = (now.get(ledgerIdOf(hotel)) ?? 0) - (before.get(ledgerIdOf(hotel)) ?? 0);
      return [hotel.offer.id, Math.max(roomsHeld(bookings[index]?.value), since)];
    }),
  );
}

/** The cost of the cheapest rooms after those that are taken. */
function costOfNext(
  stock: Stock[],
  taken: number,
  rooms: number,
  nights: number,
  caseCurrency: string | undefined,
): Money | undefined {
  const costing = costingFor(stock, caseCurrency);
  const gone = takeSteps(stock, taken);
  const free = stock.map((item, index) => ({
    ...item,
    rooms: item.rooms - (gone[index]?.rooms ?? 0),
  }));
  const costs = takeSteps(free, rooms).map((item) => priceStock(item, nights, costing).cost);
  const { currency } = costing;
  if (currency === undefined || !costs.every((cost) => cost !== null)) return undefined;
  return { amount: sumOfMoney(costs), currency };
}
