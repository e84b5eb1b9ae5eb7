/** The only way to the rest of this folder, and so to Rego, which a policy without custom rules never loads. */
import { definitions } from '../../../base/generated/definitions.js';
import type { CustomRule, Fault, PolicyContent } from '../../../base/generated/types.js';
import { isRecord } from '../../../base/support/objects.js';
import type { CompiledRules } from './engine.js';

const MOST_RULES = definitions.PolicyFields.properties?.customRules?.maxItems ?? Infinity;

const compiled = new WeakMap<readonly CustomRule[], CompiledRules>();

/**
 * Makes a policy ready to judge hotels, which is done without waiting. Its rules are compiled once
 * for each list of them, which copies of the policy share and which must not be changed afterwards.
 */
export async function loadCustomRules(
  policy: Pick<PolicyContent, 'customRules'> | undefined,
): Promise<void> {
  const rules = policy?.customRules;
  if (!rules || compiled.has(rules)) return;
  const { compileRules } = await import('./engine.js');
  if (!compiled.has(rules)) compiled.set(rules, compileRules(rules));
}

/** Throws where `loadCustomRules` was forgotten, since to go on without the rules would allow too much. */
export function customRulesOf(rules: readonly CustomRule[]): CompiledRules {
  const found = compiled.get(rules);
  if (!found) throw new Error('The policy has custom rules. Await loadCustomRules(policy) first.');
  return found;
}

/** Compiles the rules of a policy as it was sent. What is not of the right shape is left to the schema. */
export async function faultsInCustomRules(policy: unknown): Promise<Fault[]> {
  const rules = isRecord(policy) ? policy.customRules : undefined;
  if (!Array.isArray(rules) || rules.length === 0 || rules.length > MOST_RULES) return [];
  const { faultsInRules } = await import('./engine.js');
  return faultsInRules(rules);
}
