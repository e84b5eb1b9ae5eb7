import { dayOfYear, MONTHS, WEEKDAYS } from './calendar.js';
import { isFraction, isOffset, partsOf } from './layout.js';
import type { Moment } from './moment.js';

const padded = (value: number, length: number, fill = '0'): string =>
  String(value).padStart(length, fill);
const onTwelveHours = (hour: number): number => hour % 12 || 12;

const WRITERS: Partial<Record<string, (moment: Moment) => string | number | undefined>> = {
  January: ({ month }) => MONTHS[month - 1],
  Jan: ({ month }) => MONTHS[month - 1]?.slice(0, 3),
  Monday: ({ weekday }) => WEEKDAYS[weekday],
  Mon: ({ weekday }) => WEEKDAYS[weekday]?.slice(0, 3),
  '2006': ({ year }) => padded(year, 4),
  '06': ({ year }) => padded(year % 100, 2),
  '1': ({ month }) => month,
  '01': ({ month }) => padded(month, 2),
  '2': ({ day }) => day,
  '02': ({ day }) => padded(day, 2),
  _2: ({ day }) => padded(day, 2, ' '),
  '002': (moment) => padded(dayOfYear(moment), 3),
  __2: (moment) => padded(dayOfYear(moment), 3, ' '),
  '15': ({ hour }) => padded(hour, 2),
  '3': ({ hour }) => onTwelveHours(hour),
  '03': ({ hour }) => padded(onTwelveHours(hour), 2),
  '4': ({ minute }) => minute,
  '04': ({ minute }) => padded(minute, 2),
  '5': ({ second }) => second,
  '05': ({ second }) => padded(second, 2),
  PM: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  pm: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  MST: ({ zone, seconds, offset }) =>
    zone.abbreviationAt(seconds) ?? writeOffset(offset % 3600 === 0 ? '-07' : '-0700', offset),
};

export function formatTime(moment: Moment, layout: string): string {
  return partsOf(layout)
    .map((part, index) => (index % 2 === 0 ? part : writeField(part, moment)))
    .join('');
}

function writeField(field: string, moment: Moment): string {
  if (isOffset(field)) return writeOffset(field, moment.offset);
  if (isFraction(field)) return writeFraction(field, moment.nanosecond);
  return String(WRITERS[field]?.(moment));
}

function writeOffset(field: string, offset: number): string {
  if (offset === 0 && field.startsWith('Z')) return 'Z';
  const size = Math.abs(offset);
  const units = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60].values();
  const digits = field.slice(1).replace(/\d\d/g, () => padded(units.next().value ?? 0, 2));
  return `${offset <= -60 ? '-' : '+'}${digits}`;
}

/** Zeros in the layout keep trailing zeros, and nines drop them. */
function writeFraction(field: string, nanosecond: number): string {
  const digits = padded(nanosecond, 9).slice(0, field.length - 1);
  const kept = field.endsWith('9') ? digits.replace(/0+$/, '') : digits;
  return kept === '' ? '' : `${field.charAt(0)}${kept}`;
}
