/** Applies the rules to one offer, within its share of a decision's steps. */
import { stepsLeft, withBudget } from '../../rego/budget.js';
import type { StepAllowance } from './allowance.js';
import { applyRule, failureOf, type CompiledRule, type RuleFinding } from './apply-rule.js';
import type { Operand } from './logic/operand.js';

/** To fill memory takes time too, so a rule has as much of it as goes with its steps. */
const BYTES_PER_STEP = 64;
/** An error takes as long as many steps, mostly for its stack. */
const STEPS_PER_FAILURE = 100;
const NO_STEPS_LEFT = "the rules have spent this hotel's budget of steps";

/** Half of the steps are set aside in equal parts, so that a costly rule leaves some to the next. */
export function applyWithinBudget(
  rules: readonly CompiledRule[],
  input: Operand,
  offers: number,
  allowance: StepAllowance,
): RuleFinding[] {
  let left = allowance.shareOf(offers);
  const reserve = Math.floor(left / (2 * rules.length));
  return rules.map((rule, index) => {
    const steps = left - reserve * (rules.length - 1 - index);
    if (steps <= 0) return failureOf(rule, NO_STEPS_LEFT);
    const { finding, spent } = applyWithin(steps, rule, input);
    left -= spent;
    allowance.spent += spent;
    return finding;
  });
}

function applyWithin(
  steps: number,
  rule: CompiledRule,
  input: Operand,
): { finding: RuleFinding; spent: number } {
  return withBudget({ steps, memoryBytes: steps * BYTES_PER_STEP }, () => {
    const spent = (): number => steps - Math.max(0, stepsLeft());
    try {
      return { finding: applyRule(rule, input), spent: spent() };
    } catch (error) {
      // Whatever went wrong, the other hotels of the case are still to be judged.
      return { finding: failureOf(rule, error), spent: spent() + STEPS_PER_FAILURE };
    }
  });
}
