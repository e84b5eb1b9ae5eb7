import type { PolicyContext } from '../../shared/base/generated/types.js';
import { isRecord } from '../../shared/base/support/objects.js';

const LONGEST_VALUE = 72;

/** Names a context briefly: "MAD XX", "ES" or "global". */
export function contextInBrief({ airport, country, airline }: PolicyContext): string {
  return [airport ?? country, airline].filter(Boolean).join(' ') || 'global';
}

/** A field's value, short enough for a cell. `--json` has all of it. */
export function valueInBrief(value: unknown): string {
  if (value === null || value === undefined) return 'none';
  const text = Array.isArray(value) ? value.map(itemInBrief).join(', ') : ruleOrItem(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** A diff has a custom rule's name in its field, so its value shows what it asks. */
function ruleOrItem(value: unknown): string {
  if (!isRecord(value) || typeof value.require !== 'string') return itemInBrief(value);
  return typeof value.when === 'string' ? `${value.require} when ${value.when}` : value.require;
}

function itemInBrief(item: unknown): string {
  if (typeof item === 'string') return item;
  return isRecord(item) && typeof item.name === 'string' ? item.name : JSON.stringify(item);
}

export function policies(count: number): string {
  return `${count} ${count === 1 ? 'policy' : 'policies'}`;
}
