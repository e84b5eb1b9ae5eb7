import type {
  DecisionReason,
  HotelResult,
  InsightDenial,
  ReasonCode,
} from '../../base/generated/types.js';

/** A denied hotel may have these reasons too, but none of them is a rule's denial. */
const NOT_A_DENIAL: ReadonlySet<ReasonCode> = new Set([
  'MISSING_DATA',
  'CURRENCY_MISMATCH',
  'NO_POLICY',
  'UNKNOWN_AIRPORT',
  'SOLD_OUT',
] as const);

/** Keeps a custom rule apart from a built-in one whose code it has for a name. */
const CUSTOM = 'custom ';

/** How many hotels each rule denied. */
export function denialsIn(hotels: readonly HotelResult[]): Map<string, number> {
  const denials = new Map<string, number>();
  for (const { decision, reasons } of hotels) {
    if (decision !== 'DENY') continue;
    const rules = reasons.map(ruleOf);
    for (const [index, rule] of rules.entries()) {
      if (rule === undefined || rules.indexOf(rule) < index) continue;
      denials.set(rule, (denials.get(rule) ?? 0) + 1);
    }
  }
  return denials;
}

/** The name under which a reason's denials are counted. */
function ruleOf({ code }: DecisionReason): string | undefined {
  return NOT_A_DENIAL.has(code) ? undefined : code;
}

export function describeRule(counted: string): Pick<InsightDenial, 'rule' | 'custom'> {
  const custom = counted.startsWith(CUSTOM);
  return { rule: custom ? counted.slice(CUSTOM.length) : counted, custom };
}
