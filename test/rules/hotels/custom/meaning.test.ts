import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import type { HotelResult } from '../../../../shared/base/generated/types.js';
import { decide } from '../../../../shared/rules/hotels/decide.js';
import { runPolicyTests } from '../../../../shared/rules/hotels/run-tests.js';
import { inShort, policyWith, requestWith } from '../rulings.js';
import { judge, rulesFrom, rulingBy, savedPolicy, type Written } from './support.js';

interface Example {
  rule: Written;
  of?: 'hotel';
  cases: [given: object, outcome: string][];
}

const examples: Record<string, Example[]> = parse(
  readFileSync(new URL('meaning.yaml', import.meta.url), 'utf8').replace(
    /@/g,
    'input.hotel.attributes',
  ),
);

function outcomeOf({ decision, reasons }: HotelResult) {
  if (decision !== 'ESCALATE') return decision;
  return reasons
    .flatMap(({ code, field }) => (code === 'MISSING_DATA' ? [field] : [code, field ?? []].flat()))
    .join(' ');
}

describe.each(Object.entries(examples))('%s', (_subject, ofSubject) => {
  it.each(ofSubject.map((example) => [JSON.stringify(example.rule), example] as const))(
    '%s',
    async (_rule, { rule, of, cases }) => {
      const hotels = cases.map(([given], index) => ({
        id: `h${index}`,
        ...(of === 'hotel' ? given : { attributes: given }),
      }));
      const results = (await rulingBy([rule], { hotels })).hotels;
      expect(results.map((result, index) => [cases[index]![0], outcomeOf(result)])).toEqual(cases);
    },
  );
});

const UPSTAIRS = 'input.hotel.attributes.floor > 0';

describe('a reason', () => {
  it("to deny has the rule's message, and one to escalate says what to send", async () => {
    expect((await judge(UPSTAIRS, { attributes: { floor: 0 } })).reasons).toEqual([
      { code: 'CUSTOM_RULE', message: 'No.', rule: 'rule 0' },
    ]);
    expect((await judge(UPSTAIRS, { attributes: { floor: 'G' } })).reasons).toEqual([
      {
        code: 'MISSING_DATA',
        field: 'attributes.floor',
        message:
          'attributes.floor is "G", which cannot be used. Send a number. The rule "rule 0" depends on it.',
        rule: 'rule 0',
      },
    ]);
  });

  it('to deny outweighs one to escalate, from a constraint or from another rule', async () => {
    const hotels = [{ id: 'h', stars: 2 }];
    const { hotels: results } = await rulingBy(
      [UPSTAIRS, 'input.hotel.stars > 2'],
      { hotels },
      { constraints: { maxDistanceKm: 5 } },
    );
    expect(results.map(inShort)).toEqual([
      'DENY MISSING_DATA:distanceKm MISSING_DATA:attributes.floor CUSTOM_RULE',
    ]);
  });
});

describe('the case and the demand', () => {
  it.each([
    ['input.case.country == "ES"', {}, 'ALLOW'],
    ['input.case.airline != "BA"', {}, 'case.airline'],
    [
      'input.case.airline != "BA"',
      { case: { airport: 'MAD', tier: 'CREW', airline: 'BAW' } },
      'DENY',
    ],
    ['input.demand.roomsRequested <= 10', {}, 'demand.roomsRequested'],
    ['input.demand.type == "INITIAL"', { demand: { roomsRequested: 5 } }, 'ALLOW'],
    ['input.demand.nights < 3', { demand: { roomsRequested: 5 } }, 'demand.nights'],
    ['object.get(input.demand, "nights", 1) < 3', {}, 'ALLOW'],
  ])('%s with %j gives %s', async (rule, request, outcome) => {
    expect(outcomeOf(await judge(rule, {}, request))).toBe(outcome);
  });

  it("compares a rate in the policy's currency", async () => {
    const [rule, hotel] = ['input.hotel.nightlyRate <= 110', { nightlyRate: 100, currency: 'GBP' }];
    expect(inShort(await judge(rule, hotel))).toBe('ESCALATE CURRENCY_MISMATCH');
    expect(inShort(await judge(rule, hotel, { fxRates: { GBP: 1.1 } }))).toBe('ALLOW');
    expect(inShort(await judge(rule, hotel, { fxRates: { GBP: 1.2 } }))).toBe('DENY CUSTOM_RULE');
  });

  it("come from a policy's test, which has the policy's tier if there is but one", async () => {
    const customRules = rulesFrom({
      when: 'input.case.tier == "CREW"',
      require: 'input.demand.nights < 3',
    });
    const test = {
      name: 'Long',
      hotel: { id: 'h' },
      demand: { roomsRequested: 1, nights: 3 },
      expect: 'DENY',
    };
    const actualFor = async (tiers: string[]) =>
      runPolicyTests(await savedPolicy({ tiers, customRules, tests: [test] })).results[0]!.actual;
    expect(await actualFor(['CREW'])).toBe('DENY');
    expect(await actualFor(['CREW', 'FIRST'])).toBe('ESCALATE');
  });
});

describe("a vendor's hotel", () => {
  const request = JSON.parse(readFileSync('examples/vendors.json', 'utf8'));

  it('is judged rate by rate, as under the constraint that says the same', async () => {
    const byRule = await rulingBy(['input.hotel.nightlyRate <= 200'], request);
    const byConstraint = decide(
      policyWith({ constraints: { maxNightlyRate: 200 } }),
      requestWith(request),
    );
    expect(byRule.hotels.map(({ decision }) => decision)).toEqual(
      byConstraint.hotels.map(({ decision }) => decision),
    );
    expect(byRule.plan).toEqual(byConstraint.plan);
    expect(byRule.hotels.map(({ decision }) => decision)).toContain('DENY');
  });

  it('has no attributes', async () => {
    const { hotels } = await rulingBy([UPSTAIRS], { ...request, hotels: undefined });
    expect(hotels.map(({ decision }) => decision)).not.toContain('ALLOW');
  });
});

it('gives at most 20 reasons, and then still the one that denies', async () => {
  const rules = [...Array(30).fill(UPSTAIRS), 'false', 'false'];
  const { reasons } = (await rulingBy(rules, { hotels: [{ id: 'h' }] })).hotels[0]!;
  expect(reasons.slice(19).map(({ rule }) => rule)).toEqual(['rule 19', 'rule 30']);
});

it('proposes to drop a rule, alone or beside a constraint, to house the rest', async () => {
  const hotels = [
    { id: 'up', stars: 4, roomsAvailable: 2, attributes: { floor: 1 } },
    { id: 'down', stars: 4, roomsAvailable: 3, attributes: { floor: 0 } },
    { id: 'plain', stars: 3, roomsAvailable: 9, attributes: { floor: 0 } },
  ];
  const relaxationsFor = async (roomsRequested: number) =>
    (
      await rulingBy(
        [UPSTAIRS],
        { hotels, demand: { roomsRequested } },
        { constraints: { minStars: 4 } },
      )
    ).relaxations;
  const drop = { field: 'customRules.rule 0', value: null };
  expect(await relaxationsFor(5)).toMatchObject([
    { changes: [drop], hotelIds: ['down'], rooms: 3 },
  ]);
  expect(await relaxationsFor(10)).toMatchObject([
    { changes: [drop, { field: 'constraints.minStars', value: 3 }], hotelIds: ['down', 'plain'] },
  ]);
});
