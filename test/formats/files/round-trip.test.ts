import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse as parseYaml } from 'yaml';
import {
  writePolicyFile,
  writePolicyWorkbook,
} from '../../../shared/formats/files/write-policies.js';
import { ENUMS } from '../../../shared/base/generated/constants.js';
import { parsePolicy } from '../../../shared/rules/hotels/normalise.js';
import { read } from './support.js';

const RUNS = { seed: 20261221, numRuns: 150 };

// What spreadsheets, CSV or YAML give a meaning to.
const AWKWARD = [
  ...[
    '=',
    '+',
    '-',
    '@',
    "'",
    '"',
    ',',
    ';',
    '|',
    '\t',
    '\n',
    '\r',
    ' ',
    '[',
    ']',
    ': ',
    '# ',
    '*',
  ],
  ...['NO', 'null', 'none', '007', '1,250', '1.2E+11', '#REF!', '="a"', 'name', 'é', 'Ã©', '```'],
  ...['_x0041_', '<b>', '&amp;', 'ALL', 'Total', 'km'],
];
const text = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 4 }),
    fc.string({ unit: 'grapheme', maxLength: 8 }),
  )
  .filter((value) => value.trim() !== '');
const ids = fc.array(text, { minLength: 1, maxLength: 3 });
const amount = fc.oneof(
  fc.integer({ min: 1, max: 9_999_999 }).map((thousandths) => thousandths / 1000),
  fc.double({ min: 1e-9, max: 1e22, noNaN: true }),
);
const degrees = fc.integer({ min: -90_000, max: 90_000 }).map((thousandths) => thousandths / 1000);
const some = <T>(members: readonly T[]) => fc.subarray([...members], { minLength: 1 });
const anyOf = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [] });

const place = fc.oneof(
  fc.record({
    context: anyOf({ country: fc.constant('NO'), airline: fc.constantFrom('01', '2E', 'NO') }),
  }),
  fc.record({
    context: fc.constant({ airport: 'YES' }),
    airportLocation: fc.record({ latitude: degrees, longitude: degrees }),
  }),
);
const options = anyOf({
  constraints: anyOf({
    minStars: fc.constantFrom(1, 3.5, 5),
    maxDistanceKm: amount,
    maxNightlyRate: amount,
    requiredAmenities: some(ENUMS.Amenity),
    excludedChains: ids,
    approvedHotels: ids,
    allowProviders: some(ENUMS.Provider),
  }),
  customRules: fc.uniqueArray(
    fc.record(
      {
        name: text,
        when: fc.constant('-1 < input.hotel.stars # =1\n\ttrue'),
        require: text.map((value) => `input.hotel.name != ${JSON.stringify(value)}`),
        message: text,
      },
      { requiredKeys: ['name', 'require', 'message'] },
    ),
    { maxLength: 2, selector: ({ name }) => name.trim() },
  ),
  buffers: anyOf({ lateCheckoutMinutes: fc.nat(1440) }),
  autoApproveDemand: fc.boolean(),
  consolidationWeight: fc.double({ min: 0, max: 1, noNaN: true }),
  tests: fc.array(
    fc.record({ name: text, hotel: fc.record({ id: text }), expect: fc.constant('ALLOW') }),
    { maxLength: 2 },
  ),
});

const exportedPolicy = fc
  .tuple(text, some(ENUMS.Tier), place, options)
  .map(([name, tiers, where, rest]) => ({
    ...parsePolicy({ name, tiers, currency: 'EUR', ...where, ...rest }, { defaultCurrency: null }),
    activeTiers: tiers.slice(-2),
  }));

it.for(ENUMS.TransferFormat)('reads back whatever it writes as %s', async (format) => {
  await fc.assert(
    fc.asyncProperty(exportedPolicy, async (policy) => {
      const { activeTiers: claimedTiers, ...content } = policy;
      const written =
        format === 'xlsx' ? await writePolicyWorkbook([policy]) : writePolicyFile([policy], format);
      const file = await read(Buffer.from(written));
      expect(file).toMatchObject({ format, faults: [], policies: [{ claimedTiers }] });
      expect(file.policies[0]?.content).toEqual(content);
    }),
    RUNS,
  );
});

it('writes no cell that a spreadsheet would run as a formula', () => {
  fc.assert(
    fc.property(exportedPolicy, (policy) => {
      const cells = parseCsv(writePolicyFile([policy], 'csv'), { bom: true }).flat();
      expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
    }),
    RUNS,
  );
});

it('writes YAML that means the same to a YAML 1.1 tool', () => {
  fc.assert(
    fc.property(exportedPolicy, (policy) => {
      const { policies } = parseYaml(writePolicyFile([policy], 'yaml'), { version: '1.1' });
      expect(policies).toEqual([policy]);
    }),
    RUNS,
  );
});
