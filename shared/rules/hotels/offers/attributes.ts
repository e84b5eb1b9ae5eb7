/** A hotel's free-form attributes. No value is tidied, since only a rule's author knows what it means. */
import { isRecord } from '../../../base/support/objects.js';

const MOST_CHARACTERS = 16_384;
const MOST_LEVELS = 8;

/**
 * Gives attributes with their keys in order. Past a limit it gives words in their place: like any
 * value that is no object, those escalate the hotel under a rule that needs them, and under no other.
 */
export function normalAttributes(given: unknown): unknown {
  if (isDeeperThan(MOST_LEVELS, given)) return `more than ${MOST_LEVELS} levels deep`;
  return JSON.stringify(given).length > MOST_CHARACTERS
    ? `more than ${MOST_CHARACTERS.toLocaleString('en')} characters long`
    : inKeyOrder(given);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item));
}

function inKeyOrder(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inKeyOrder);
  // 1e999 parses to Infinity, which JSON cannot carry any further.
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (!isRecord(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, inKeyOrder(value[key])]));
}
