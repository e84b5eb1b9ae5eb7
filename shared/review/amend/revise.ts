/** What an amendment's patch and adjustments make of one policy. */
import Big from 'big.js';
import { definitions } from '../../base/generated/definitions.js';
import type {
  Adjustment,
  Adjustments,
  AmendRequest,
  Fault,
  PolicyContent,
} from '../../base/generated/types.js';
import { minorUnitDigits } from '../../base/reference/currencies.js';
import { isRecord, mergePatch, withoutUndefined } from '../../base/support/objects.js';
import { invalid, isProblem } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import { toPointer } from '../../base/validation/pointer.js';
import { acceptPolicy, type PolicyDefaults } from '../../rules/hotels/normalise.js';

export type Revision = Pick<AmendRequest, 'patch' | 'adjust'>;
type Limit = keyof Adjustments;

/** The step to which a result is rounded. A rate's is its currency's smallest unit. */
const STEPS: Record<Exclude<Limit, 'maxNightlyRate'>, number> = {
  maxDistanceKm: 0.01,
  maxDriveMinutes: 1,
  minStars: 0.5,
  maxAutomaticRoomsPerWave: 1,
};

/** Refuses a revision that could change nothing, or that says two things about one field. */
export function checkRevision({ patch = {}, adjust = {} }: Revision): void {
  const faults: Fault[] = [];
  const refuse = (path: string[], message: string): void => {
    faults.push({ pointer: toPointer(path), message });
  };
  for (const field of Object.keys(patch)) {
    if (field === 'context' || field === 'tiers') {
      refuse(['patch', field], `An amendment cannot change ${field}. Select policies in where.`);
    } else if (field === 'reason' || definitions.PolicyInput['x-ignored']?.includes(field)) {
      refuse(['patch', field], `${field} is no part of a policy's rules. Leave it out of patch.`);
    }
  }
  for (const [limit, adjustment] of adjustmentsIn(adjust)) {
    if (Object.keys(adjustment).length !== 1) {
      refuse(['adjust', limit], `adjust.${limit} needs exactly one of percent, by and atLeast.`);
    }
    if (valueOf(patch, limit) !== undefined) {
      refuse(['adjust', limit], `${limit} is in patch too. Give it in one of them.`);
    }
  }
  if (Object.keys(patch).length + Object.keys(adjust).length === 0) {
    refuse(['patch'], 'Say what is to change, in patch or in adjust.');
  }
  if (faults.length > 0) throw invalid(faults);
}

/** The adjusted limits that a policy does not have. */
export function limitsLacking(content: PolicyContent, { adjust = {} }: Revision): Limit[] {
  return adjustmentsIn(adjust)
    .map(([limit]) => limit)
    .filter((limit) => valueOf(content, limit) === undefined);
}

/** Whether it names an amount of money, which means something else in each currency. */
export function namesAmount({ patch = {}, adjust }: Revision): boolean {
  const { percent, ...amounts } = adjust?.maxNightlyRate ?? {};
  return (valueOf(patch, 'maxNightlyRate') ?? null) !== null || Object.keys(amounts).length > 0;
}

/** The revised policy. A fault names the policy, and points into the amendment. */
export async function revise(
  content: PolicyContent,
  { patch = {}, adjust = {} }: Revision,
  defaults: PolicyDefaults,
): Promise<PolicyContent> {
  const adjusted = adjustmentsIn(adjust).reduce<unknown>((policy, [limit, adjustment]) => {
    const value = valueOf(content, limit);
    if (typeof value !== 'number') return policy;
    const field = { [limit]: applyAdjustment(value, adjustment, stepOf(limit, content)) };
    return mergePatch(policy, isConstraint(limit) ? { constraints: field } : field);
  }, content);
  try {
    const revised = await acceptPolicy(mergePatch(adjusted, patch), defaults);
    const needsCurrency =
      (content.currency ?? patch.currency ?? revised.constraints.maxNightlyRate) !== undefined;
    // A default currency that was set since is not a change that the amendment names.
    return needsCurrency ? revised : withoutUndefined({ ...revised, currency: undefined });
  } catch (error) {
    if (!isProblem(error, 'VALIDATION_FAILED')) throw error;
    const faults = (error.options.errors ?? []).map((fault) => {
      const limit = adjustmentsIn(adjust).find(([name]) => fault.pointer.endsWith(`/${name}`));
      const pointer = limit ? `/adjust/${limit[0]}` : `/patch${fault.pointer}`;
      return { ...fault, pointer, message: `In ${quote(content.name)}: ${fault.message}` };
    });
    throw invalid(faults);
  }
}

function adjustmentsIn(adjust: Adjustments): [Limit, Adjustment][] {
  return Object.entries(adjust) as [Limit, Adjustment][];
}

function isConstraint(limit: Limit): boolean {
  return limit !== 'maxAutomaticRoomsPerWave';
}

function valueOf(policy: object, limit: Limit): unknown {
  const holder = isConstraint(limit) && isRecord(policy) ? policy.constraints : policy;
  return isRecord(holder) ? holder[limit] : undefined;
}

function stepOf(limit: Limit, { currency = '' }: PolicyContent): Big {
  return limit === 'maxNightlyRate'
    ? new Big(10).pow(-minorUnitDigits(currency))
    : new Big(STEPS[limit]);
}

function applyAdjustment(value: number, { percent, by, atLeast }: Adjustment, step: Big): number {
  if (atLeast !== undefined) return Math.max(value, atLeast);
  if (!percent) return new Big(value).plus(by ?? 0).toNumber();
  const exact = new Big(value).times(new Big(percent).plus(100)).div(100);
  return exact.div(step).round(0, Big.roundHalfUp).times(step).toNumber();
}
