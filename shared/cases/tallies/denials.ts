import type {
  DecisionReason,
  HotelResult,
  InsightDenial,
  ReasonCode,
} from '../../base/generated/types.js';
import { namesAfter, type Figures } from './figures.js';
import type { Line, Place } from './stored.js';

/** A denied hotel may have these reasons too, but none of them is a rule's denial. */
const NOT_A_DENIAL: ReadonlySet<ReasonCode> = new Set<ReasonCode>([
  'MISSING_DATA',
  'CURRENCY_MISMATCH',
  'NO_POLICY',
  'UNKNOWN_AIRPORT',
  'SOLD_OUT',
  'RULE_ERROR',
]);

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
function ruleOf({ code, rule }: DecisionReason): string | undefined {
  if (NOT_A_DENIAL.has(code)) return undefined;
  return rule === undefined ? code : CUSTOM + rule;
}

/** Counts one case for each of these rules. */
export function denialLines(place: Place, denials: [rule: string, hotels: number][]): Line[] {
  const builtIn: Line = { ...place, figures: {} };
  const lines = [builtIn];
  for (const [rule, hotels] of denials) {
    const line = rule.startsWith(CUSTOM) ? { ...place, customRule: rule, figures: {} } : builtIn;
    const figures: Figures = line.figures;
    figures[`deniedCases ${rule}`] = 1;
    figures[`deniedHotels ${rule}`] = hotels;
    if (line !== builtIn) lines.push(line);
  }
  return lines;
}

/** The denials among some figures, with the rule that denied in most cases first. */
export function denialsOf(total: Figures): InsightDenial[] {
  return namesAfter('deniedCases', total)
    .map((counted) => ({
      rule: counted.startsWith(CUSTOM) ? counted.slice(CUSTOM.length) : counted,
      custom: counted.startsWith(CUSTOM),
      cases: total[`deniedCases ${counted}`] ?? 0,
      hotels: total[`deniedHotels ${counted}`] ?? 0,
    }))
    .sort((a, b) => b.cases - a.cases || b.hotels - a.hotels || a.rule.localeCompare(b.rule));
}
