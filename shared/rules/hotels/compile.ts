import type { PolicyContent } from '../../base/generated/types.js';
import type { Check } from './checks.js';
import {
  CONSTRAINT_NAMES,
  CONSTRAINTS,
  type Loosening,
  type ConstraintName,
  type ConstraintValues,
  type Stricter,
} from './constraints.js';
import type { HotelFacts } from './facts.js';

/** A constraint, bound to the value that one policy gives it, or a custom rule, bound to a case. */
export interface Rule {
  /** As a relaxation names it. */
  field: string;
  /** A custom rule has none, and gives way only as a whole. */
  limit?: { value: number | readonly string[]; stricter: Stricter };
  check: Check;
  loosenFor: (hotel: HotelFacts) => Loosening | undefined;
}

const compiled = new WeakMap<PolicyContent, Rule[]>();

/**
 * Gives a policy's constraints as rules that can be run. Compiled once for each policy object,
 * which must not be changed afterwards.
 */
export function rulesOf(policy: PolicyContent): Rule[] {
  let rules = compiled.get(policy);
  if (!rules) {
    rules = CONSTRAINT_NAMES.flatMap((name) => bind(name, policy.constraints[name], policy) ?? []);
    compiled.set(policy, rules);
  }
  return rules;
}

function bind<Name extends ConstraintName>(
  name: Name,
  value: ConstraintValues[Name] | undefined,
  policy: PolicyContent,
): Rule | undefined {
  if (value === undefined) return undefined;
  const { check, loosenFor, stricter } = CONSTRAINTS[name];
  return {
    field: `constraints.${name}`,
    limit: { value, stricter },
    check: check(value, policy),
    loosenFor: (hotel) => loosenFor(hotel, value),
  };
}
