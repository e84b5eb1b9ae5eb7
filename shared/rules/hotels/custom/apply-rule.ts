/** What one custom rule says of one hotel. */
import type { CustomRule, DecisionReason } from '../../../base/generated/types.js';
import { messageOf } from '../../../base/support/words.js';
import { EvaluationError } from '../../rego/errors.js';
import type { CompiledExpression } from './expression.js';
import { CallError } from './logic/calls.js';
import { truthOf } from './logic/evaluate.js';
import type { Operand } from './logic/operand.js';
import { implies, type Doubts } from './logic/truth.js';

const MOST_REASONS = 5;
const LONGEST_ERROR = 200;

export interface CompiledRule extends Pick<CustomRule, 'name' | 'message'> {
  when: CompiledExpression | undefined;
  require: CompiledExpression;
}

/** Nothing where the hotel passes, a reason to deny it, or a list of reasons to escalate it. */
export type RuleFinding = DecisionReason | DecisionReason[] | undefined;

/** Throws where the rule fails: see `failureOf`. */
export function applyRule(rule: CompiledRule, input: Operand): RuleFinding {
  const truthOfPart = ({ body, mistakes: [mistake] }: CompiledExpression) => {
    // Only a rule that an earlier release saved can have one.
    if (mistake) throw new EvaluationError('rego_compile_error', mistake.message, mistake.location);
    return truthOf(body, input);
  };
  const applies = rule.when ? truthOfPart(rule.when) : true;
  const passes = applies === false || implies(applies, truthOfPart(rule.require));
  if (passes === true) return undefined;
  return passes === false
    ? { code: 'CUSTOM_RULE', message: rule.message, rule: rule.name }
    : reasonsFor(passes, rule.name);
}

/** One for each field. */
function reasonsFor(doubts: Doubts, rule: string): DecisionReason[] {
  const reasons = doubts.map((doubt) => doubt.explain());
  return reasons
    .filter(({ field }, index) => reasons.findIndex((other) => other.field === field) === index)
    .slice(0, MOST_REASONS)
    .map((reason) => ({
      ...reason,
      message: `${reason.message} The rule "${rule}" depends on it.`,
      rule,
    }));
}

export function failureOf({ name: rule }: CompiledRule, error: unknown): RuleFinding {
  const field = error instanceof CallError && error.field ? error.field : undefined;
  const source = field === undefined ? '' : ` on ${field}`;
  const cause = messageOf(error).slice(0, LONGEST_ERROR).replace(/\.$/, '');
  const message = `The rule "${rule}" failed${source}: ${cause}.`;
  return [{ code: 'RULE_ERROR', message, field, rule }];
}
