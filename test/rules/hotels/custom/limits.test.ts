import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { SERVICE_BUILD } from '../../../../scripts/build/service.js';
import { canonicalJson } from '../../../../shared/base/support/hash.js';
import { StepAllowance } from '../../../../shared/rules/hotels/custom/allowance.js';
import { loadCustomRules } from '../../../../shared/rules/hotels/custom/load.js';
import { decide } from '../../../../shared/rules/hotels/decide.js';
import { canonicalRequest } from '../../../../shared/rules/hotels/request.js';
import { runPolicyTests } from '../../../../shared/rules/hotels/run-tests.js';
import { inShort, policyWith, requestWith, resultFor } from '../rulings.js';
import { judge, rulesFrom, rulingBy, savedPolicy } from './support.js';

const CUBIC =
  'n := numbers.range(1, input.hotel.attributes.n); every a in n { every b in n { every c in n { a + b + c > 0 } } }';
const sized = (n: number, index: number) => ({ id: `h${index}`, stars: 2, attributes: { n } });

describe('the budget', () => {
  it('escalates the hotel that spends it, and no other', async () => {
    const { hotels } = await rulingBy([CUBIC], { hotels: [2, 500, 1e12, 3].map(sized) });
    expect(hotels.map(inShort)).toEqual([
      'ALLOW',
      'ESCALATE RULE_ERROR',
      'ESCALATE RULE_ERROR',
      'ALLOW',
    ]);
    expect(hotels[1]!.reasons[0]!.message).toMatch(/"rule 0" failed: .*budget/);
  });

  it('leaves steps for the rule after a costly one', async () => {
    const { hotels } = await rulingBy([CUBIC, 'input.hotel.stars > 2'], {
      hotels: [sized(500, 0)],
    });
    expect(hotels.map(inShort)).toEqual(['DENY RULE_ERROR CUSTOM_RULE']);
  });

  it('holds for a whole decision, with its search for relaxations', async () => {
    const policy = await savedPolicy({
      constraints: { minStars: 3 },
      customRules: rulesFrom(...Array(5).fill(CUBIC)),
    });
    const request = requestWith({ hotels: Array(100).fill(500).map(sized) });
    const allowance = new StepAllowance(500_000);
    expect(decide(policy, request, {}, allowance).relaxations).not.toEqual([]);
    expect(allowance.spent / 500_000).toBeCloseTo(1, 1);
  });

  it.each([
    'not regex.match("(?i)hostel|motel", input.hotel.id)',
    'glob.match("h*", [], input.hotel.id)',
    'time.clock([input.hotel.attributes.n, "Asia/Tokyo"])[0] == 9',
  ])('does not charge each hotel for compiling %s', async (rule) => {
    const policy = await savedPolicy({ customRules: rulesFrom(rule) });
    const request = requestWith({ hotels: [sized(1, 0)] });
    expect(decide(policy, request, {}, new StepAllowance(300)).hotels.map(inShort)).toEqual([
      'ALLOW',
    ]);
  });

  it('is shared by the tests of the policies that are sent together', async () => {
    const tests = [500, 500].map((n, index) => ({
      name: `test ${index}`,
      hotel: sized(n, index),
      expect: 'ESCALATE',
    }));
    const policy = await savedPolicy({ customRules: rulesFrom(CUBIC), tests });
    const allowance = new StepAllowance();
    allowance.spent = 19_000_000;
    expect(runPolicyTests(policy, allowance).passed).toBe(2);
    expect(() => runPolicyTests(policy, allowance)).toThrow('Send fewer policies at once');
  });

  it('is enough for the longest rule', async () => {
    const rule = `a := true${'\na'.repeat(1980)}; regex.match("h+", "h")`;
    expect(inShort(await judge(rule, {}))).toBe('ALLOW');
  });

  it('is enough for a thousand hotels of a hundred rooms each', async () => {
    const attributes = { rooms: Array(100).fill({ floor: 1 }) };
    const hotels = Array.from({ length: 1000 }, (_, index) => ({ id: `h${index}`, attributes }));
    const rule = 'every room in input.hotel.attributes.rooms { room.floor > 0 }';
    const ruling = await rulingBy([rule], { hotels });
    expect(new Set(ruling.hotels.map(inShort))).toEqual(new Set(['ALLOW']));
  });

  it('is enough for a thousand hotels under a hundred plain rules', async () => {
    const rule = { when: 'input.case.tier != "FIRST"', require: 'input.hotel.attributes.n > 0' };
    const { hotels } = await rulingBy(Array(100).fill(rule), {
      hotels: Array(1000).fill(1).map(sized),
    });
    expect(new Set(hotels.map(inShort))).toEqual(new Set(['ALLOW']));
  });
});

describe('attributes', () => {
  it('are kept as they were sent', () => {
    const attributes = JSON.parse(
      '{"currency":" usd ","10":[1,{"b":null,"a":"2"}],"9":0,"__proto__":{"x":1}}',
    );
    const request = requestWith({ hotels: [{ id: 'h', attributes }] });
    expect(canonicalJson(request.hotels![0]!.attributes)).toBe(canonicalJson(attributes));
    expect(canonicalRequest(request)).toBe(canonicalJson(JSON.parse(JSON.stringify(request))));
  });

  it.each([
    [{ attributes: { currency: 'USD' } }, 'attributes.currency'],
    [{ attributes: { price: { ccy: 'USD' } } }, 'attributes.price.ccy'],
    [{ attributes: { brand: 'IBIS' } }, 'attributes.brand'],
    [{ attributes: { prepay: true } }, 'attributes.prepay'],
    [{ attributes: { currency: 'USD' }, currency: 'EUR' }, undefined],
    [{ attributes: { floor: 2, stars: 1, cityTax: { currency: 'USD' } } }, undefined],
  ])('keep a field that they may mean from taking its default: %j', (hotel, key) => {
    const policy = { constraints: { maxNightlyRate: 100, excludedChains: ['IBIS'] } };
    const { reasons } = resultFor(policy, { nightlyRate: 90, ...hotel });
    expect(reasons.map(({ message }) => message)).toEqual(
      key ? [expect.stringContaining(key)] : [],
    );
    const request = requestWith({ hotels: [{ id: 'h', ...hotel }] });
    expect(requestWith(JSON.parse(canonicalRequest(request)))).toEqual(request);
  });

  it('in another order are the same offer, and with another value are not', () => {
    const twice = (attributes: object) => () =>
      requestWith({
        hotels: [
          { id: 'h', attributes: { a: 1, b: 2 } },
          { id: 'h', attributes },
        ],
      });
    expect(twice({ b: 2, a: 1 })().hotels).toHaveLength(1);
    expect(twice({ a: 1, b: 3 })).toThrow('different offer');
  });

  it.each([
    ['long', { floor: 1, note: 'x'.repeat(16_384) }],
    ['deep', { floor: 1, a: [[[[[[[[1]]]]]]]] }],
  ])('that are too %s escalate only under a rule that reads them', async (word, attributes) => {
    expect(inShort(await judge('input.hotel.stars > 2', { stars: 3, attributes }))).toBe('ALLOW');
    const { reasons } = await judge('input.hotel.attributes.floor > 0', { attributes });
    expect(reasons).toMatchObject([
      { field: 'attributes', message: expect.stringContaining(word) },
    ]);
  });
});

describe('a case', () => {
  it('can be at Nadi, whose code reads as no value', async () => {
    const atNadi = { case: { airport: 'NAN', tier: 'ECONOMY' } };
    const result = await judge('input.case.airport != "NAN"', {}, atNadi);
    expect(inShort(result)).toBe('DENY CUSTOM_RULE');
  });
});

describe('loading', () => {
  const request = requestWith({ hotels: [{ id: 'h' }] });

  it('cannot be forgotten', () => {
    const policy = policyWith({ customRules: rulesFrom('false') });
    expect(() => decide(policy, request)).toThrow('loadCustomRules');
  });

  it('escalates by a stored rule that no longer compiles', async () => {
    const policy = policyWith({ customRules: rulesFrom('withdrawn(1)') });
    await loadCustomRules(policy);
    expect(decide(policy, request).hotels.map(inShort)).toEqual(['ESCALATE RULE_ERROR']);
  });

  it('leaves Rego out of every chunk that a function starts with', async () => {
    const functions = [
      'match',
      'evaluate',
      'create',
      'activate',
      'decisions',
      'allocation-trigger',
    ];
    const { metafile } = await build({
      ...SERVICE_BUILD,
      entryPoints: functions.map((name) => `functions/${name}.ts`),
      outdir: 'unused',
      write: false,
      metafile: true,
    });
    const regoReachedBy = (kinds: string[]) => {
      const chunks = new Set(functions.map((name) => `unused/${name}.js`));
      for (const chunk of chunks) {
        for (const next of metafile.outputs[chunk]?.imports ?? [])
          if (kinds.includes(next.kind)) chunks.add(next.path);
      }
      return [...chunks]
        .flatMap((chunk) => [chunk, ...Object.keys(metafile.outputs[chunk]?.inputs ?? {})])
        .filter((path) => /rules\/rego\/|^re2js$/.test(path));
    };
    expect(regoReachedBy(['import-statement'])).toEqual([]);
    expect(regoReachedBy(['import-statement', 'dynamic-import'])).toContain(
      'shared/rules/rego/budget.ts',
    );
  });
});
