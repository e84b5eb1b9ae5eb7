import type { ActivationWindow, WindowRequest } from '../../shared/client/index.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { formatTime } from '../format/times.js';
import { asTypedTime, readTypedTime } from '../format/typed-times.js';

export interface TypedWindow {
  from: string;
  until: string;
}

/** One typed time: empty, understood and said back in full, or refused. */
export interface TimeReading {
  instant?: number;
  meaning?: string;
  error?: string;
}

export interface WindowReading {
  from: TimeReading;
  until: TimeReading;
  /** Undefined while a time is refused. */
  request: WindowRequest | undefined;
}

export const NO_WINDOW: TypedWindow = { from: '', until: '' };

export function asTypedWindow(
  { from, until }: ActivationWindow,
  zone: string,
  now: number,
): TypedWindow {
  return {
    from: Date.parse(from) > now ? asTypedTime(Date.parse(from), zone) : '',
    until: until === null ? '' : asTypedTime(Date.parse(until), zone),
  };
}

/** A time without a day is the next one: after now for `from`, and after `from` for `until`. */
export function readWindow(typed: TypedWindow, zone: string, now: number): WindowReading {
  const from = readTime(typed.from, zone, now);
  const until = readTime(typed.until, zone, now, from.instant);
  const iso = ({ instant }: TimeReading): string | undefined =>
    instant === undefined ? undefined : new Date(instant).toISOString();
  const isRefused = from.error !== undefined || until.error !== undefined;
  return { from, until, request: isRefused ? undefined : { from: iso(from), until: iso(until) } };
}

function readTime(typed: string, zone: string, now: number, start = now): TimeReading {
  if (typed.trim() === '') return {};
  const instant = readTypedTime(typed, zone, start);
  if (instant === undefined) {
    return { error: `Type a time such as 06:00, or with its day: ${asTypedTime(now, zone)}.` };
  }
  const time = formatTime(instant, zone);
  if (instant <= now) return { error: `${time} has passed.` };
  if (instant <= start) return { error: `${time} is not after the start.` };
  return { instant, meaning: `${time}, in ${durationInWords((instant - now) / 1000)}` };
}
