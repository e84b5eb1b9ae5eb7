/** The way out that an item shows is what its approval allows, and what the bookings then cost. */
import { describe, expect, test } from 'vitest';
import { ok } from '../../support/api.js';
import { useService } from '../../support/service.js';
import { availability, hotelbedsHotel, hotelbedsRate } from '../../support/vendors.js';
import {
  CASE,
  CHEAP,
  DEAR,
  evaluate,
  redeem,
  tenantWithPolicy,
  UNPRICED,
} from '../decisions/steps.js';
import { itemOf, many, NO_DEMAND, setCap, SHORT } from './steps.js';

const service = useService();
const hotel = (id: string, nightlyRate: number, roomsAvailable: number, more = {}) => ({
  id,
  nightlyRate,
  roomsAvailable,
  ...more,
});
const euros = (amount: number) => ({ amount, currency: 'EUR' });

async function waiting(fields: object, constraints?: object) {
  const { admin } = await tenantWithPolicy(service);
  if (constraints) await setCap(admin, 100, { constraints });
  const decided = await evaluate(admin, fields);
  const accept = async () => (await many(admin, 'approve', [decided], { acceptWayOut: true }))[0];
  return { admin, decided, accept, item: await itemOf(admin, decided) };
}

describe.concurrent('the way out', () => {
  test('of a denial fills the cheapest hotels, and costs what the bookings cost', async () => {
    const hotels = [
      hotel('palace', 400, 99),
      hotel('sierra', 150, 30, { name: 'Hotel Sierra' }),
      hotel('inn', 120.5, 25),
      hotel('full', 101, 0),
    ];
    const { admin, item, accept } = await waiting({
      hotels,
      demand: { roomsRequested: 40, nights: 2 },
    });
    expect(item.wayOut).toMatchObject({
      action: 'OVERRIDE',
      summary: 'Make an exception for 40 rooms at inn and Hotel Sierra, for 10,525 EUR.',
      hotels: [
        { id: 'inn', rooms: 25, nightlyRate: euros(120.5), cost: euros(6025), decision: 'DENY' },
        { id: 'sierra', rooms: 15, reasons: ['It costs 150 EUR a night; the cap is 100 EUR.'] },
      ],
      cost: [euros(10525)],
      unplacedRooms: 0,
    });
    expect(
      item.relaxation,
      'the cap that houses all, not the least that admits a hotel',
    ).toMatchObject({
      changes: [{ field: 'constraints.maxNightlyRate', value: 150 }],
      rooms: 40,
      cost: 10525,
    });

    const approval = await accept();
    expect(approval.settlement.hotelIds.toSorted()).toEqual(['inn', 'sierra']);
    for (const { id, rooms } of item.wayOut.hotels) await ok(redeem(admin, approval, id, rooms));
    expect((await ok(admin.get(`/cases/${CASE.urn}`))).cost).toEqual(item.wayOut.cost);
  });

  test('of an allowed shortfall is for the rest, and keeps the allowed hotels', async () => {
    const { admin, item, accept } = await waiting(SHORT);
    expect(item.wayOut).toMatchObject({
      action: 'OVERRIDE',
      rooms: 35,
      hotels: [{ id: 'dear' }],
      cost: [euros(6300)],
    });
    expect(item.wayOut.summary).toContain('not known whether that many are free');
    const approval = await accept();
    await ok(redeem(admin, approval, 'cheap', 5));
    await ok(redeem(admin, approval, 'dear', 35));
  });

  test.each([
    [
      'a large demand',
      { demand: { roomsRequested: 60 } },
      { action: 'APPROVE', rooms: 60, cost: [euros(4800)] },
    ],
    [
      'a large demand that is short',
      { ...SHORT, demand: { roomsRequested: 60 } },
      { action: 'OVERRIDE', rooms: 60, cost: [euros(10300)] },
    ],
    [
      'a demand without hotels',
      { hotels: undefined, demand: { roomsRequested: 60 } },
      { action: 'APPROVE', hotels: [], cost: [], unpricedRooms: 60 },
    ],
    [
      'a missing price',
      { hotels: [UNPRICED, DEAR] },
      {
        action: 'APPROVE',
        hotels: [{ id: 'unpriced', nightlyRate: null, cost: null }],
        cost: [],
        unpricedRooms: 40,
      },
    ],
    [
      'no policy',
      { case: { ...CASE, airport: 'LHR' }, hotels: [DEAR, CHEAP] },
      { action: 'APPROVE', cost: [{ amount: 3200, currency: 'GBP' }] },
    ],
    [
      'no demand',
      { ...NO_DEMAND, hotels: [{ id: 'dearer', nightlyRate: 300 }, DEAR] },
      {
        action: 'OVERRIDE',
        rooms: null,
        cost: [],
        hotels: [{ id: 'dear', nightlyRate: euros(180) }],
      },
    ],
    [
      'too few rooms',
      { hotels: [hotel('small', 200, 10)] },
      { action: 'OVERRIDE', rooms: 10, unplacedRooms: 30, cost: [euros(2000)] },
    ],
    [
      'two currencies',
      { hotels: [hotel('pounds', 90, 10, { currency: 'GBP' }), DEAR] },
      { cost: [euros(5400), { amount: 900, currency: 'GBP' }] },
    ],
    [
      'a rate of exchange',
      { hotels: [hotel('pounds', 100, 40, { currency: 'GBP' })], fxRates: { GBP: 1.2 } },
      { hotels: [{ nightlyRate: { amount: 100, currency: 'GBP' } }], cost: [euros(4800)] },
    ],
    [
      'a vendor’s room types',
      {
        hotels: [],
        sources: [
          availability([
            hotelbedsHotel(1, { DBL: [hotelbedsRate(110, 30)], SUI: [hotelbedsRate(300, 30)] }),
          ]),
        ],
      },
      { hotels: [{ id: '1', name: 'Posada 1', rooms: 40 }], cost: [euros(6300)] },
    ],
  ])('with %s', async (_name, fields, wayOut) => {
    const { item, accept } = await waiting(fields);
    expect(item.wayOut).toMatchObject(wayOut);
    expect(await accept()).toMatchObject({ ok: true, decision: 'ALLOW' });
  });

  test.each([
    ['no hotel', []],
    ['hotels that are sold out', [hotel('full', 50, 0)]],
    ['no hotel for the rest', [hotel('small', 50, 5)]],
  ])('is none with %s, and the case stays', async (_name, hotels) => {
    const { admin, decided, item, accept } = await waiting({ hotels });
    expect(item).toMatchObject({
      wayOut: { action: 'NONE', hotels: [], cost: [], unplacedRooms: item.rooms },
      relaxation: null,
    });
    expect(await accept()).toMatchObject({ status: 409, error: { detail: item.wayOut.summary } });
    await itemOf(admin, decided);
  });

  test('comes with the cap that houses all, also where another change is cheaper', async () => {
    const hotels = [
      hotel('hostel', 60, 99, { stars: 2 }),
      hotel('inn', 120, 25, { stars: 3 }),
      hotel('sierra', 150, 30, { stars: 4, name: 'Hotel Sierra' }),
    ];
    const { item } = await waiting({ hotels }, { maxNightlyRate: 100, minStars: 3 });
    expect(item).toMatchObject({
      relaxation: { changes: [{ field: 'constraints.minStars' }] },
      neededCap: { amount: 150, hotels: ['inn', 'Hotel Sierra'] },
    });
  });

  test('takes an excluded hotel last, however cheap', async () => {
    const hotels = [hotel('banned', 20, 99), hotel('sierra', 150, 30)];
    const { item } = await waiting({ hotels }, { maxNightlyRate: 100, excludedHotels: ['banned'] });
    expect(item.wayOut.hotels).toMatchObject([
      { id: 'sierra', rooms: 30 },
      { id: 'banned', rooms: 10 },
    ]);
  });

  test('takes last a hotel that a custom rule denies, which no cap would admit', async () => {
    const { admin } = await tenantWithPolicy(service);
    await setCap(admin, 100, {
      customRules: [
        { name: 'Quiet', require: 'input.hotel.attributes.quiet == true', message: 'It is loud.' },
      ],
    });
    const hotels = [
      hotel('loud', 110, 99, { attributes: { quiet: false } }),
      hotel('calm', 150, 99, { attributes: { quiet: true } }),
    ];
    const [{ newDecisionUrn: decisionUrn }] = await many(admin, 'reevaluate', [
      await evaluate(admin, { hotels }),
    ]);
    expect(await itemOf(admin, { decisionUrn })).toMatchObject({
      wayOut: { hotels: [{ id: 'calm' }] },
      neededCap: { amount: 150 },
    });
    const [approval] = await many(admin, 'approve', [{ decisionUrn }], { acceptWayOut: true });
    await ok(redeem(admin, approval, 'calm', 40));
  });

  test('stays small with many hotels and endless names, and approves them all', async () => {
    const hotels = Array.from({ length: 40 }, (_, n) =>
      hotel(`h${n}`, 150, 1, { name: `${n}`.padEnd(30_000, '🏨') }),
    );
    const { item, accept } = await waiting({ hotels });
    expect(item.wayOut.summary).toBe('Make an exception for 40 rooms at 40 hotels, for 6,000 EUR.');
    expect(
      item.wayOut.hotels.filter(({ name }: any) => name.length < 400 && name.isWellFormed()),
    ).toHaveLength(20);
    expect((await accept()).settlement.hotelIds).toHaveLength(40);
  });
});
