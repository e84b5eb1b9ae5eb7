import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hashOf } from '../../../../shared/base/support/hash.js';
import { faultsInCustomRules } from '../../../../shared/rules/hotels/custom/load.js';
import { diffPolicies } from '../../../../shared/rules/hotels/diff.js';
import { explainPolicy } from '../../../../shared/rules/hotels/explain.js';
import { policyWith } from '../rulings.js';
import { rulesFrom, savedPolicy } from './support.js';

describe('a rule is refused', () => {
  it.each([
    ['input.hotel.stars >', '1:20', /./],
    ['input.hotel.stars > 3\nfloor > 0', '2:1', /floor/],
    ['hotel.stars > 3', '1:1', /Begin a fact with input/],
    ['input.hotel.stars > 3 or true', '1:23', /no "or"/],
    ['input.hotel.stars > 3 && true', '1:24', /semicolon/],
    ["input.hotel.name == 'Sol'", '1:21', /double quotes/],
    ['# Later', '1:8', /./],
    ['input.hotel.starz > 3', '1:13', /Did you mean "stars"/],
    ['input.hotel.floor > 0', '1:13', /input\.hotel\.attributes/],
    ['input.hotels.stars > 3', '1:7', /Did you mean "hotel"/],
    ['h := input.hotel; h.starz > 3', '1:21', /Did you mean "stars"/],
    ['object.get(input.hotel, "starz", 5) > 3', '1:25', /Did you mean "stars"/],
    ['not input.hotel.amenities.GYM', '1:27', /"GYM" in input\.hotel\.amenities/],
    ['input.hotel.stars.official > 3', '1:19', /is a number, and has no fields/],
    ['input.case.tier != "crew"', '1:20', /Did you mean "CREW"/],
    ['not input.case.tier in {"FIRST", "PILOT"}', '1:34', /never "PILOT"/],
    ['not "SMOKING" in input.hotel.amenities', '1:5', /never "SMOKING"/],
    ['every a in input.hotel.amenities { a != "gym" }', '1:41', /Did you mean "GYM"/],
    ['input.hotel.stars > "3"', '1:21', /is a number, and this is text/],
    ['input.hotel.stars', '1:1', /neither true nor false/],
    ['count(input.hotel.amenities)', '1:1', /neither true nor false/],
    ['"yes"', '1:1', /neither true nor false/],
    ['tier = "CREW"', '1:1', /tests nothing/],
    ['ok := input.hotel.stars > 3', '1:1', /tests nothing/],
    ['not data.banned[input.hotel.id]', '1:5', /no data/],
    ['input.hotel.stars > 3 with input as {}', '1:23', /"with"/],
    ['time.now_ns() > 0', '1:1', /replayed/],
    ['rand.intn("a", 2) == 1', '1:1', /replayed/],
    ['http.send({"url": "x"}).status_code == 200', '1:1', /http\.send/],
    ['lower("a", "b", "c")', '1:1', /lower/],
    ['regex.match("(", input.hotel.name)', '1:1', /regex\.match: .*\(/],
    ['print(input)', '1:1', /print/],
    ['walk(input, [_, "x"])', '1:1', /cannot call walk/],
    ['crypto.md5("a") != ""', '1:1', /cannot call crypto/],
    ['$"{1}" == "1"', '1:1', /template/],
    ['shout("a")', '1:1', /shout/],
    [`${'['.repeat(1500)}${']'.repeat(1500)} == 1`, /^1:/, /nest/],
  ])('for %j', async (require, place, words) => {
    const [fault] = await faultsInCustomRules({ customRules: rulesFrom('true', require) });
    const { line, column } = fault!.position!;
    expect(fault!.pointer).toBe('/customRules/1/require');
    expect(fault!.message).toMatch(words);
    expect(fault!.message).toContain(`customRules[1].require, line ${line}, column ${column}: `);
    expect(`${line}:${column}`).toMatch(
      typeof place === 'string' ? new RegExp(`^${place}$`) : place,
    );
  });

  it('with every other fault of its policy, in one answer', async () => {
    const customRules = [
      { name: 'a', when: '\n  1 +', require: 5, message: 'No.' },
      { name: 'a ', require: 'x'.repeat(4001), mesage: 'No.' },
    ];
    const problem = await savedPolicy({ customRules, tiers: [] }).catch((error) => error);
    expect(problem.options.errors.map(({ pointer }: any) => pointer).sort()).toEqual([
      '/customRules/0/require',
      '/customRules/0/when',
      '/customRules/1/mesage',
      '/customRules/1/message',
      '/customRules/1/name',
      '/customRules/1/require',
      '/tiers',
    ]);
    expect(problem.options.errors).toContainEqual(
      expect.objectContaining({ position: { line: 2, column: 6 } }),
    );
  });
});

it('takes every expression that the manual recommends', async () => {
  const manual = readFileSync('docs/custom-rules.md', 'utf8');
  const table = manual.slice(manual.indexOf('| To say'), manual.indexOf('## What a rule reads'));
  const written = [...table.matchAll(/`(?:\w+: )?(.+?)`/g)].map(([, expression]) => expression!);
  expect(written.length).toBeGreaterThan(5);
  expect(await faultsInCustomRules({ customRules: rulesFrom(...written) })).toEqual([]);
});

const RULE = { name: 'Upstairs', require: 'input.hotel.attributes.floor > 0', message: 'Too low' };
const FOR_CREW = { ...RULE, when: 'input.case.tier == "CREW"' };
const withRules = (...customRules: object[]) => policyWith({ customRules });

describe("a policy's content", () => {
  it('is the same with no rules, an empty list or null', () => {
    expect(withRules()).toEqual(policyWith({}));
    expect(policyWith({ customRules: null })).not.toHaveProperty('customRules');
  });

  it('is the same whatever its line ends, outer spaces or empty when', () => {
    const clean = withRules({ ...RULE, require: 'true\ntrue' });
    expect(hashOf(withRules({ ...RULE, when: ' ', require: ' true\r\ntrue\n' }))).toBe(
      hashOf(clean),
    );
    expect(hashOf(clean)).not.toBe(hashOf(policyWith({})));
  });

  it('is explained with its rules', () => {
    expect(explainPolicy(withRules(FOR_CREW))).toContain(
      'The rule "Upstairs" requires `input.hotel.attributes.floor > 0` when `input.case.tier == "CREW"`, or else denies with "Too low".',
    );
  });

  it.each([
    ['TIGHTENS', [], [RULE]],
    ['LOOSENS', [RULE], []],
    ['LOOSENS', [RULE], [FOR_CREW]],
    ['TIGHTENS', [FOR_CREW], [RULE]],
    ['CHANGES', [RULE], [{ ...FOR_CREW, require: 'false' }]],
    ['CHANGES', [RULE], [{ ...RULE, message: 'Lower' }]],
  ])('%s from %j to %j', (effect, before, after) => {
    const other = { ...RULE, name: 'Other' };
    expect(diffPolicies(withRules(other, ...before), withRules(...after, other))).toEqual([
      { field: 'customRules.Upstairs', before: before[0] ?? null, after: after[0] ?? null, effect },
    ]);
  });
});
