import type { FieldChange, TimedChange } from '../../shared/client/index.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { listInWords } from '../../shared/base/support/words.js';
import { formatNearTime } from '../format/times.js';
import { zoneOf } from '../format/zones.js';
import { fieldLabel, fieldText } from '../policies/field-text.js';

const MOST_CHANGES_NAMED = 2;

/** "Maximum nightly rate 140 EUR → 160 EUR". The currency before is known only where it stays. */
export function changesInWords(diff: readonly FieldChange[], currency: string | undefined): string {
  const currencyChange = diff.find(({ field }) => field === 'currency');
  const earlier = currencyChange ? fieldText('currency', currencyChange.before) : currency;
  const texts = diff
    .filter(({ field }) => field !== 'name')
    .map(({ field, before, after }) => {
      const sides = [fieldText(field, before, earlier), fieldText(field, after, currency)];
      return `${fieldLabel(field)} ${sides.map((side) => side ?? 'not set').join(' → ')}`;
    });
  return listInWords([...new Set(texts)], 'and', MOST_CHANGES_NAMED);
}

/** When it begins or, once it has begun, when it ends. */
export function nextTurnOf({ hasBegun, from, until }: TimedChange): number {
  const turn = hasBegun ? until : from;
  return turn === null ? Infinity : Date.parse(turn);
}

/** "Until 06:00 CET, in 5 h" or "From 22:00 CET, in 2 h, until 06:00 CET" */
export function timesInWords(change: TimedChange, now: number): string {
  const { hasBegun, from, until, context } = change;
  const near = (at: string): string => formatNearTime(at, zoneOf(context.airport), now);
  const left = durationInWords((nextTurnOf(change) - now) / 1000);
  if (hasBegun) return until === null ? 'No end' : `Until ${near(until)}, ${left} left`;
  return `From ${near(from)} ${until === null ? 'on' : `until ${near(until)}`}, begins in ${left}`;
}
