import type { EvaluateRequest, Hotel, Tier } from '../../shared/base/generated/types.js';

/** A cancelled flight's passengers of one tier. */
export interface Stranded {
  /** The flight number, from which the case's URN is made. */
  flight: string;
  minutesAgo: number;
  request: EvaluateRequest;
}

const AMENITIES: Hotel['amenities'] = ['24H_RECEPTION', 'AIRPORT_SHUTTLE', 'RESTAURANT', 'WIFI'];

function hotel(
  name: string,
  stars: number,
  distanceKm: number | undefined,
  nightlyRate: number,
  roomsAvailable: number,
): Hotel {
  const id = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll(' ', '-');
  return { id, name, stars, distanceKm, nightlyRate, roomsAvailable, amenities: AMENITIES };
}

// Invented hotels. The caps are 140 EUR at Madrid, 150 EUR at Barcelona and 160 GBP at Heathrow.
const CIGUENA = hotel('Posada La Cigüeña', 3, 6.2, 118, 12);
const ALAMEDA = hotel('Alameda del Vuelo', 4, 3.1, 149, 210);
const JARAMA = hotel('Mirador del Jarama', 4, 5.4, 160, 260);
const WEXCOMBE = hotel('The Wexcombe Madrid', 5, undefined, 289, 45);
const FONDA = hotel('Fonda del Far Vell', 2, 5.1, 74, 40);
const DELTA = hotel('Hotel Delta Serè', 3, 3.4, 132, 60);
const GARBI = hotel('Garbí Platja', 4, 9.8, 168, 180);
const LLOBREGAT = hotel('Torre Llobregat', 4, 7.5, 175, 150);
const REMOLAR = hotel('Masia del Remolar', 3, undefined, 139, 90);
const LARKMEAD = hotel('Larkmead Lodge', 3, 2.6, 149, 10);
const COLNE = hotel('Colne Wharf House', 4, 4.3, 178, 240);
const HARMOND = hotel('Harmond Court', 5, 3.8, 265, 55);

const STANDARD: Tier[] = ['ECONOMY', 'ECONOMY', 'PREMIUM_ECONOMY'];
const PREMIUM: Tier[] = ['BUSINESS', 'BUSINESS', 'FIRST'];

/** Cases that meet the same hotels, with the rooms that each asks for. */
interface Wave {
  airport: string;
  airline?: string;
  tiers: Tier[];
  hotels: Hotel[];
  rooms: number[];
}

const WAITING: Wave[] = [
  // Every hotel with rooms is over the cap.
  {
    airport: 'MAD',
    tiers: STANDARD,
    hotels: [ALAMEDA, JARAMA],
    rooms: [34, 21, 8, 27, 19, 6, 31, 24, 9, 16],
  },
  { airport: 'MAD', tiers: STANDARD, hotels: [JARAMA], rooms: [29, 38, 7, 22, 17, 11] },
  {
    airport: 'BCN',
    tiers: STANDARD,
    hotels: [FONDA, GARBI, LLOBREGAT],
    rooms: [26, 18, 5, 23, 30, 8, 14, 20],
  },
  { airport: 'BCN', tiers: STANDARD, hotels: [FONDA, LLOBREGAT], rooms: [25, 33, 6, 19] },
  {
    airport: 'LHR',
    tiers: STANDARD,
    hotels: [COLNE, HARMOND],
    rooms: [28, 15, 7, 36, 22, 9, 18, 24, 5],
  },
  // The hotel within the cap has too few rooms.
  { airport: 'MAD', tiers: STANDARD, hotels: [CIGUENA, JARAMA], rooms: [41, 26, 18] },
  { airport: 'LHR', tiers: STANDARD, hotels: [LARKMEAD, COLNE], rooms: [32, 23] },
  // A hotel did not say where it is.
  { airport: 'MAD', tiers: PREMIUM, hotels: [WEXCOMBE], rooms: [9, 12, 3, 7] },
  { airport: 'BCN', tiers: STANDARD, hotels: [REMOLAR, GARBI], rooms: [17, 22, 6, 13] },
  // The policy leaves the rooms to a supervisor.
  {
    airport: 'MAD',
    tiers: ['ECONOMY'],
    hotels: [hotel('Campo de las Naves', 3, 11.8, 126, 320)],
    rooms: [112, 94],
  },
  { airport: 'BCN', tiers: PREMIUM, hotels: [GARBI, LLOBREGAT], rooms: [8, 11, 2] },
  { airport: 'LHR', tiers: PREMIUM, hotels: [HARMOND], rooms: [10, 6, 4] },
  // No policy covers this partner's cabins.
  { airport: 'LHR', airline: 'YY', tiers: PREMIUM, hotels: [HARMOND], rooms: [7, 5] },
];

const HOUSED: Wave[] = [
  {
    airport: 'MAD',
    tiers: STANDARD,
    hotels: [{ ...CIGUENA, roomsAvailable: 90 }],
    rooms: [36, 28, 14],
  },
  { airport: 'BCN', tiers: STANDARD, hotels: [DELTA], rooms: [31, 22, 7] },
  {
    airport: 'LHR',
    tiers: STANDARD,
    hotels: [{ ...LARKMEAD, roomsAvailable: 70 }],
    rooms: [35, 25],
  },
];

/** Spreads the cases over the 70 minutes up to `minutesAgo`, oldest first, with the waves mixed. */
function strand(waves: Wave[], firstFlight: number, minutesAgo: number): Stranded[] {
  const cases = waves.flatMap(({ airport, airline = 'XX', tiers, hotels, rooms }) =>
    rooms.map((roomsRequested, index) => ({
      case: { airport, airline, tier: tiers[index % tiers.length] ?? 'ECONOMY' },
      hotels,
      demand: { roomsRequested },
    })),
  );
  return cases
    .map((request, index) => ({
      flight: `${request.case.airline}${firstFlight + 14 * index}`,
      minutesAgo: minutesAgo + ((index * 37) % 71),
      request,
    }))
    .sort((a, b) => b.minutesAgo - a.minutesAgo);
}

/** The first flights of the closure, which found rooms within the caps. */
export const HOUSED_FLIGHTS = strand(HOUSED, 1102, 80);

/** The 60 that came after, and need a person. */
export const WAITING_FLIGHTS = strand(WAITING, 112, 3);
