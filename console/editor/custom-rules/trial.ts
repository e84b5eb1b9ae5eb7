/** Tries the rules of a form on one hotel, in the browser and by the service's own code. */
import type { HotelResult, PolicyContent, PolicyTest } from '../../../shared/client/index.js';
import { ENUMS } from '../../../shared/base/generated/constants.js';
import { isRecord } from '../../../shared/base/support/objects.js';
import { invalid, Problem } from '../../../shared/base/support/problem.js';
import { messageOf } from '../../../shared/base/support/words.js';
import { loadCustomRules } from '../../../shared/rules/hotels/custom/load.js';
import { judgeTest } from '../../../shared/rules/hotels/decide.js';
import { acceptPolicy } from '../../../shared/rules/hotels/normalise.js';
import { toPolicyInput, type FormValues } from '../form-values.js';

export interface Trial {
  /** What each rule says of the hotel by itself. */
  rules: (HotelResult & { name: string })[];
  /** Expects what the whole policy says of the hotel, its constraints included. */
  asTest: PolicyTest;
}

/** Gives words where the form or the hotel cannot be read yet. A rule needs no name or message to be tried. */
export async function tryRules(values: FormValues, inputText: string): Promise<Trial | string> {
  try {
    const { tiers, ...fields } = toPolicyInput({ ...values, tests: '' });
    const customRules = fields.customRules?.map((rule, index) => ({
      ...rule,
      name: rule.name.trim() || `Rule ${index + 1}`,
      message: rule.message.trim() || 'It does not hold.',
    }));
    const policy = await acceptPolicy(
      {
        ...fields,
        name: 'Trial',
        tiers: tiers.length > 0 ? tiers : ENUMS.Tier,
        customRules,
        tests: [{ ...parseInput(inputText), name: 'Trial', expect: 'ALLOW' }],
      },
      { defaultCurrency: null },
    );
    const [test] = policy.tests as [PolicyTest];
    const judgeBy = async (content: PolicyContent): Promise<HotelResult> => {
      await loadCustomRules(content);
      return judgeTest(content, test);
    };
    const rules = await Promise.all(
      (policy.customRules ?? []).map(async (rule) => ({
        ...(await judgeBy({ ...policy, constraints: {}, customRules: [rule] })),
        name: rule.name,
      })),
    );
    const { decision } = await judgeBy(policy);
    return { rules, asTest: { ...test, name: test.hotel.id, expect: decision } };
  } catch (error) {
    if (error instanceof Problem) return whatIsInTheWay(error);
    throw error;
  }
}

function parseInput(text: string): Record<string, unknown> {
  try {
    const input: unknown = JSON.parse(text);
    return isRecord(input) && 'hotel' in input ? input : { hotel: input };
  } catch (error) {
    throw invalid([{ pointer: '', message: `This is not JSON: ${messageOf(error)}.` }]);
  }
}

function whatIsInTheWay({ message, options }: Problem): string {
  const [, index] = /^\/customRules\/(\d+)/.exec(options.errors?.[0]?.pointer ?? '') ?? [];
  return index === undefined
    ? message.replaceAll('tests[0]', 'input')
    : `Complete or correct rule ${Number(index) + 1} first.`;
}
