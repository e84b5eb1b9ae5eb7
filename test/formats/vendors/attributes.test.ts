import { describe, expect, test } from 'vitest';
import { decide } from '../../../shared/rules/hotels/decide.js';
import { canonicalRequest } from '../../../shared/rules/hotels/request.js';
import { rulesFrom, savedPolicy } from '../../rules/hotels/custom/support.js';
import { inShort, requestWith } from '../../rules/hotels/rulings.js';
import { amadeusHotel, amadeusOffer, amadeusOffers, hotelbedsRate } from '../../support/vendors.js';
import { faultsOf, ofHotelbeds } from './judged.js';

const policy = await savedPolicy({ customRules: rulesFrom('input.hotel.attributes.floor > 0') });
const sourceWith = (attributes?: object) => ({
  ...ofHotelbeds([hotelbedsRate(90, 5)]),
  attributes,
});
const outcomesOf = (fields: object) => decide(policy, requestWith(fields)).hotels.map(inShort);

describe("the attributes of a vendor's hotel", () => {
  test.each([
    [{ 101: { floor: 2 }, 999: { floor: 0 } }, 'ALLOW'],
    [{ 101: { floor: 0 } }, 'DENY CUSTOM_RULE'],
    [{ 102: { floor: 2 } }, 'ESCALATE MISSING_DATA:attributes.floor'],
    [{ 101: { floor: 2, note: 'x'.repeat(20_000) } }, 'ESCALATE MISSING_DATA:attributes'],
    [undefined, 'ESCALATE MISSING_DATA:attributes.floor'],
  ])('come from its source, and are kept for a replay (%#)', (attributes, outcome) => {
    const sources = [sourceWith(attributes)];
    expect(outcomesOf({ sources })).toEqual([outcome]);
    const recorded = JSON.parse(canonicalRequest(requestWith({ sources })));
    expect(outcomesOf(recorded)).toEqual([outcome]);
  });

  test('are not those of another offer with the same id', () => {
    const sources = [
      sourceWith(),
      {
        ...amadeusOffers([amadeusHotel('101', [amadeusOffer(90)])]),
        attributes: { 101: { floor: 2 } },
      },
    ];
    const hotels = [{ id: '101', provider: 'HOTELBEDS', attributes: { floor: 2 } }];
    expect(outcomesOf({ hotels, sources })).toEqual([
      'ALLOW',
      'ESCALATE MISSING_DATA:attributes.floor',
      'ALLOW',
    ]);
  });

  test('may be repeated, but not contradicted', () => {
    const after = (floor: number) =>
      faultsOf({ sources: [2, floor].map((one) => sourceWith({ 101: { floor: one } })) });
    expect(after(2)).toBe('none');
    expect(after(0)).toContain('/sources/1/attributes/101');
  });
});
