/** Compiles a policy's custom rules and binds them to a case. It is loaded through load.ts. */
import { definitions } from '../../../base/generated/definitions.js';
import type { CustomRule, Fault } from '../../../base/generated/types.js';
import { isRecord } from '../../../base/support/objects.js';
import { countCharacters } from '../../../base/validation/formats.js';
import type { Rule } from '../compile.js';
import type { HotelFacts } from '../facts.js';
import type { StepAllowance } from './allowance.js';
import type { CompiledRule, RuleFinding } from './apply-rule.js';
import { compileExpression } from './expression.js';
import { inputsFor, type CaseInput } from './input.js';
import { fieldOfRule } from './rule-field.js';
import { applyWithinBudget } from './within-budget.js';

const PARTS = ['when', 'require'] as const;
const LONGEST_EXPRESSION = definitions.CustomRule.properties?.require?.maxLength ?? Infinity;

export interface CompiledRules {
  /** The rules as they apply to one case, which has this many offers. */
  bind(input: CaseInput, offers: number, allowance: StepAllowance): Rule[];
}

export function compileRules(customRules: readonly CustomRule[]): CompiledRules {
  const rules = customRules.map(({ name, message, when, require }): CompiledRule => ({
    name,
    message,
    when: when === undefined ? undefined : compileExpression(when),
    require: compileExpression(require),
  }));
  return {
    bind(input, offers, allowance) {
      const inputOf = inputsFor(input);
      // The search for relaxations asks again, and must neither pay nor get another answer.
      const judged = new Map<HotelFacts, RuleFinding[]>();
      const findingsOn = (facts: HotelFacts): RuleFinding[] => {
        const findings =
          judged.get(facts) ?? applyWithinBudget(rules, inputOf(facts), offers, allowance);
        judged.set(facts, findings);
        return findings;
      };
      return rules.map(({ name }, index) => ({
        field: fieldOfRule(name),
        check: (facts) => findingsOn(facts)[index],
        loosenFor: () => null,
      }));
    },
  };
}

/** Takes rules as they were sent, so that a line and a column are those of the sender's text. */
export function faultsInRules(rules: readonly unknown[]): Fault[] {
  return rules.flatMap((rule, index) =>
    PARTS.flatMap((part) => {
      const given = isRecord(rule) ? rule[part] : undefined;
      // Tidying makes text of a whole number.
      const text = Number.isSafeInteger(given) ? String(given) : given;
      if (typeof text !== 'string' || text.trim() === '') return [];
      if (countCharacters(text.trim()) > LONGEST_EXPRESSION) return [];
      return compileExpression(text).mistakes.map(({ message, location }): Fault => {
        const { line, column } = location ?? { line: 1, column: 1 };
        return {
          pointer: `/customRules/${index}/${part}`,
          message: `customRules[${index}].${part}, line ${line}, column ${column}: ${message}`,
          position: { line, column },
        };
      });
    }),
  );
}
