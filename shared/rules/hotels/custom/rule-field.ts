/** How diffs and relaxations name a custom rule among a policy's fields. */
const PREFIX = 'customRules.';

export function fieldOfRule(name: string): string {
  return PREFIX + name;
}

/** Undefined for a field that is not a custom rule. */
export function ruleOfField(field: string): string | undefined {
  return field.startsWith(PREFIX) ? field.slice(PREFIX.length) : undefined;
}
