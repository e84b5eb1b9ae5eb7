import type {
  Money,
  Plan,
  PlannedHotel,
  WayOut,
  WayOutHotel,
} from '../../../base/generated/types.js';
import { moneyInWords } from '../../../base/support/money.js';
import { listInWords, plural } from '../../../base/support/words.js';
import type { DecisionDetails } from '../../decisions/details.js';
import { netCost } from '../../ledger/ledger.js';

// These keep a queue's entry small, whatever a request holds.
const MOST_HOTELS = 20;
const MOST_REASONS = 5;
const LONGEST_TEXT = 300;
const HOTELS_IN_SUMMARY = 3;

export interface Placement {
  action: WayOut['action'];
  plans: Plan[];
  /** Those that wait. Undefined without a demand, where the plans are for one room. */
  rooms: number | undefined;
  /** False for a demand that came without hotels. */
  namesHotels: boolean;
}

export function presentWayOut(placement: Placement, details: DecisionDetails): WayOut {
  const { action, plans, rooms: waiting, namesHotels } = placement;
  const hasDemand = waiting !== undefined;
  const planned = plans
    .flatMap(({ hotels, currency }) =>
      hotels.map((hotel) => ({ hotel, cost: moneyOf(hotel.cost, currency) })),
    )
    .sort((a, b) => b.hotel.rooms - a.hotel.rooms);
  const hotels = planned.slice(0, MOST_HOTELS).map(({ hotel, cost }): WayOutHotel => ({
    ...describeHotel(hotel, details),
    rooms: hasDemand ? hotel.rooms : null,
    cost: hasDemand ? cost : null,
  }));

  const placed = planned.reduce((sum, { hotel }) => sum + hotel.rooms, 0);
  const unpriced = plans.reduce((sum, plan) => sum + plan.unpricedRooms, 0);
  const counts = hasDemand
    ? {
        rooms: namesHotels ? placed : waiting,
        unplacedRooms: namesHotels ? waiting - placed : 0,
        unpricedRooms: namesHotels ? unpriced : waiting,
        cost: netCost(planned.flatMap(({ cost }) => cost ?? [])),
      }
    : { rooms: null, unplacedRooms: 0, unpricedRooms: 0, cost: [] };
  const wayOut = { action, hotels, ...counts };
  return { ...wayOut, summary: inWords(wayOut, planned.length, plans) };
}

function describeHotel(
  { id, offers: [cheapest] }: PlannedHotel,
  { request, result }: DecisionDetails,
): Omit<WayOutHotel, 'rooms' | 'cost'> {
  const judged = result.hotels.find((hotel) => hotel.id === id);
  if (!judged) throw new Error(`A plan uses ${id}, which its decision lacks.`);
  return {
    id,
    name: hotelName(id, { request, result }),
    decision: judged.decision,
    reasons: judged.reasons.slice(0, MOST_REASONS).map(({ message }) => shortened(message)),
    nightlyRate: moneyOf(cheapest?.nightlyRate, cheapest?.currency),
  };
}

function moneyOf(
  amount: number | null | undefined,
  currency: string | null | undefined,
): Money | null {
  return typeof amount === 'number' && currency ? { amount, currency } : null;
}

function shortened(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  // Without the first half of a character that the cut went through.
  return `${text.slice(0, LONGEST_TEXT).replace(/\p{Surrogate}$/u, '')}…`;
}

function inWords(wayOut: Omit<WayOut, 'summary'>, hotelCount: number, plans: Plan[]): string {
  const { action, hotels, rooms, unplacedRooms } = wayOut;
  if (action === 'NONE')
    return 'No hotel that could be approved has a room. Widen the search, or change the policy.';
  if (hotelCount === 0)
    return `Approve ${plural(rooms ?? 0, 'room')}. No hotel was offered yet, so the cost is not known.`;

  const where =
    hotelCount > HOTELS_IN_SUMMARY
      ? plural(hotelCount, 'hotel')
      : listInWords(hotels.map(({ id, name }) => name ?? id));
  const what = rooms === null ? where : `${plural(rooms, 'room')} at ${where}`;
  const assumesRooms = plans.some(({ assumptions }) =>
    assumptions.some(({ code }) => code === 'CAPACITY_UNKNOWN'),
  );
  return [
    `${action === 'OVERRIDE' ? 'Make an exception for' : 'Approve'} ${what}, ${priceInWords(wayOut)}.`,
    ...(unplacedRooms > 0 ? [`That leaves ${plural(unplacedRooms, 'room')} without a hotel.`] : []),
    ...(assumesRooms && rooms !== null ? ['It is not known whether that many are free.'] : []),
  ].join(' ');
}

function priceInWords({ hotels, rooms, cost, unpricedRooms }: Omit<WayOut, 'summary'>): string {
  const rate = hotels[0]?.nightlyRate;
  if (rooms === null && rate)
    return `for ${moneyInWords(rate.amount, rate.currency)} a room and night`;
  if (cost.length === 0) return 'at a price that is not known';
  const parts = cost.map(({ amount, currency }) => moneyInWords(amount, currency));
  if (unpricedRooms > 0) parts.push(`the unknown price of ${plural(unpricedRooms, 'room')}`);
  return `for ${listInWords(parts)}`;
}

export function hotelName(id: string, { request, result }: DecisionDetails): string | undefined {
  const isIt = (hotel: { id: string }): boolean => hotel.id === id;
  // The log keeps a hotel's unusable values, whatever their type.
  const name: unknown = result.hotels.find(isIt)?.read?.name ?? request.hotels?.find(isIt)?.name;
  return typeof name === 'string' && name !== '' ? shortened(name) : undefined;
}
