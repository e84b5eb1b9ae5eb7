import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decide } from '../../../../shared/rules/hotels/decide.js';
import { compile, CompileError, fromJson } from '../../../../shared/rules/rego/index.js';
import { requestWith } from '../rulings.js';
import { completeHotel, expression, filledFrom, withGaps } from './generated-rules.js';
import { rulesFrom, savedPolicy } from './support.js';

const RUNS = {
  seed: Number(process.env.NEXA_SEED ?? 20261224),
  numRuns: Number(process.env.NEXA_RUNS ?? 400),
  endOnFailure: true,
};
const rego = compile({ modules: {} });

function isWellTyped(text: string) {
  try {
    return Boolean(rego.prepare(text));
  } catch (error) {
    if (error instanceof CompileError && error.problems[0]!.code === 'rego_type_error')
      return false;
    throw error;
  }
}

/** What plain Rego says of a hotel that has all its facts. */
function plainRule({ when = 'true', require }: { when?: string; require: string }) {
  const [applies, holds] = [when, require].map((text) => rego.prepare(`[1 | ${text}] != []`));
  const isTrue = (query: typeof holds, hotel: unknown) =>
    query!.evaluate({ input: fromJson({ hotel }) })[0]!.expressions[0]!.value;
  return (hotel: unknown) => (!isTrue(applies, hotel) || isTrue(holds, hotel) ? 'ALLOW' : 'DENY');
}

it('agrees with plain Rego on a complete hotel, and on every completion of one that it decides', async () => {
  const seen = { ALLOW: 0, DENY: 0, ESCALATE: 0 };
  const rule = fc.record({ require: expression, when: expression }, { requiredKeys: ['require'] });
  const hotels = fc.array(completeHotel, { minLength: 6, maxLength: 6 });
  const rolls = fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: 9 })));
  await fc.assert(
    fc.asyncProperty(fc.noBias(rule), fc.noBias(hotels), rolls, async (written, complete, dice) => {
      fc.pre(Object.values(written).every(isWellTyped));
      const policy = await savedPolicy({ customRules: rulesFrom(written) });
      const plain = plainRule(written);
      const decisionsOn = (given: unknown[]) =>
        decide(
          policy,
          requestWith({
            hotels: given.map((hotel, index) => ({ id: `h${index}`, ...(hotel as object) })),
          }),
        ).hotels.map(({ decision }) => decision);
      expect(decisionsOn(complete)).toEqual(complete.map(plain));

      const partial = complete.map((hotel) => withGaps(hotel, () => dice.next().value));
      for (const [index, decision] of decisionsOn(partial).entries()) {
        seen[decision] += 1;
        if (decision === 'ESCALATE') continue;
        for (const other of complete) {
          const completion = filledFrom(partial[index], other, complete[index]);
          expect(plain(completion), JSON.stringify([partial[index], completion])).toBe(decision);
        }
      }
    }),
    RUNS,
  );
  // To escalate everything would be sound too, and of no use.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(RUNS.numRuns / 2);
});
