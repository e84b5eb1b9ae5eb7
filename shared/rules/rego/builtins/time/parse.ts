import { BuiltinError } from '../../errors.js';
import { quoted } from '../../values/index.js';
import {
  dayOfYear,
  daysInMonth,
  MONTHS,
  NS_PER_SECOND,
  secondsOf,
  wallTimeOf,
  WEEKDAYS,
  type WallTime,
} from './calendar.js';
import { isFraction, isOffset, layoutNamed, partsOf } from './layout.js';

interface Fields extends Partial<WallTime> {
  yearDay?: number;
  nanosecond?: number;
  offset?: number;
  isAfternoon?: boolean;
}

/** How a field is written, and where it goes. `read` names what is out of range, if anything is. */
interface Reader {
  pattern: RegExp;
  read?: (text: string, fields: Fields) => string | undefined;
}

function setter(pattern: RegExp, set: (text: string) => Fields): Reader {
  return { pattern, read: (text, fields) => void Object.assign(fields, set(text)) };
}

function ranged(unit: keyof WallTime, pattern: RegExp, least: number, most: number): Reader {
  return {
    pattern,
    read(text, fields) {
      const value = (fields[unit] = Number(text));
      return value < least || value > most ? unit : undefined;
    },
  };
}

const oneOf = (names: string[], length?: number): RegExp =>
  new RegExp(`^(?:${names.map((name) => name.slice(0, length)).join('|')})`, 'i');
const monthNamed = (text: string): Fields => ({
  month: MONTHS.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1,
});
const nanosecondsIn = (text: string): Fields => ({
  nanosecond: Number(text.slice(1, 10).padEnd(9, '0')),
});

const ONE_OR_TWO = /^\d\d?/;
const TWO = /^\d\d/;
const ANY_FRACTION = setter(/^(?:[.,]\d+)?/, (text) => (text ? nanosecondsIn(text) : {}));

const READERS: Partial<Record<string, Reader>> = {
  January: setter(oneOf(MONTHS), monthNamed),
  Jan: setter(oneOf(MONTHS, 3), monthNamed),
  Monday: { pattern: oneOf(WEEKDAYS) },
  Mon: { pattern: oneOf(WEEKDAYS, 3) },
  '2006': setter(/^\d{4}/, (text) => ({ year: Number(text) })),
  '06': setter(TWO, (text) => ({ year: Number(text) + (Number(text) >= 69 ? 1900 : 2000) })),
  '1': ranged('month', ONE_OR_TWO, 1, 12),
  '01': ranged('month', TWO, 1, 12),
  '2': setter(ONE_OR_TWO, (text) => ({ day: Number(text) })),
  '02': setter(TWO, (text) => ({ day: Number(text) })),
  _2: setter(/^ ?\d\d?/, (text) => ({ day: Number(text) })),
  '002': setter(/^\d{3}/, (text) => ({ yearDay: Number(text) })),
  __2: setter(/^ {0,2}\d{1,3}/, (text) => ({ yearDay: Number(text) })),
  '15': ranged('hour', ONE_OR_TWO, 0, 23),
  '3': ranged('hour', ONE_OR_TWO, 0, 12),
  '03': ranged('hour', TWO, 0, 12),
  '4': ranged('minute', ONE_OR_TWO, 0, 59),
  '04': ranged('minute', TWO, 0, 59),
  '5': ranged('second', ONE_OR_TWO, 0, 59),
  '05': ranged('second', TWO, 0, 59),
  PM: setter(/^[AP]M/, (text) => ({ isAfternoon: text === 'PM' })),
  pm: setter(/^[ap]m/, (text) => ({ isAfternoon: text === 'pm' })),
  // As in OPA on a machine in UTC, an abbreviation is read and shifts nothing.
  MST: {
    pattern:
      /^(?:UTC|ChST|MeST|(?:GMT)?[-+]0*(?:2[0-3]|1?\d)(?!\d)|GMT|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z]))/,
  },
};

function readOffset(text: string, fields: Fields): string | undefined {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  fields.offset = (text.startsWith('-') ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
  if (seconds > 60) return 'time zone offset second';
  if (minutes > 60) return 'time zone offset minute';
  return hours > 24 ? 'time zone offset hour' : undefined;
}

function readerOf(field: string): Reader {
  const known = READERS[field];
  if (known) return known;
  if (isOffset(field)) {
    const signed = `[-+]${field.slice(1).replace(/\d/g, '\\d')}`;
    const pattern = new RegExp(field.startsWith('Z') ? `^(?:Z|${signed})` : `^${signed}`);
    return { pattern, read: readOffset };
  }
  if (field.endsWith('9')) return ANY_FRACTION;
  return setter(new RegExp(`^[.,]\\d{${field.length - 1}}`), nanosecondsIn);
}

/** Nanoseconds since 1970, of any size. */
export function parseTime(layoutOrName: string, text: string): bigint {
  const layout = layoutNamed(layoutOrName);
  const fail = (cause: string): never => {
    throw new BuiltinError(`parsing time ${quoted(text)}${cause}`);
  };
  const fields: Fields = {};
  let rest = text;

  const mismatch = (part: string): never =>
    fail(` as ${quoted(layout)}: cannot parse ${quoted(rest)} as ${quoted(part)}`);
  const take = (field: string, { pattern, read }: Reader): void => {
    const found = pattern.exec(rest)?.[0] ?? mismatch(field);
    const outOfRange = read?.(found, fields);
    if (outOfRange !== undefined) fail(`: ${outOfRange} out of range`);
    rest = rest.slice(found.length);
  };
  const skip = (literal: string): void => {
    for (const piece of literal.match(/ +|[^ ]/g) ?? []) {
      if (piece.startsWith(' ') && /^( |$)/.test(rest)) rest = rest.replace(/^ +/, '');
      else if (rest.startsWith(piece)) rest = rest.slice(piece.length);
      else mismatch(literal);
    }
  };

  const parts = partsOf(layout);
  parts.forEach((part, index) => {
    if (index % 2 === 0) skip(part);
    else take(part, readerOf(part));
    // Seconds may have a fraction that the layout does not show.
    if (/^0?5$/.test(part) && !isFraction(parts[index + 2] ?? '')) take(part, ANY_FRACTION);
  });
  if (rest !== '') fail(`: extra text: ${quoted(rest)}`);

  const seconds = secondsOf(wallTimeIn(fields, fail)) - (fields.offset ?? 0);
  return BigInt(seconds) * NS_PER_SECOND + BigInt(fields.nanosecond ?? 0);
}

function wallTimeIn(fields: Fields, fail: (cause: string) => never): WallTime {
  const { year = 0, month = 1, day = 1, minute = 0, second = 0, yearDay, isAfternoon } = fields;
  let { hour = 0 } = fields;
  if (isAfternoon === true && hour < 12) hour += 12;
  if (isAfternoon === false && hour === 12) hour = 0;
  const time = { year, month, day, hour, minute, second };

  if (yearDay === undefined) {
    return day >= 1 && day <= daysInMonth(year, month) ? time : fail(': day out of range');
  }
  const counted = wallTimeOf(secondsOf({ ...time, month: 1, day: yearDay }));
  if (dayOfYear(counted) !== yearDay) fail(': day-of-year out of range');
  for (const unit of ['month', 'day'] as const) {
    if ((fields[unit] ?? counted[unit]) !== counted[unit]) {
      fail(`: day-of-year does not match ${unit}`);
    }
  }
  return counted;
}
