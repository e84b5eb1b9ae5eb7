import { InvalidArgumentError } from 'commander';
import { toUtc } from '../../shared/base/validation/formats.js';

const MS_PER_UNIT: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** Reads an option that is a time with its zone, or a length of time from now such as `8h`. */
export function timeOrDelay(text: string): string {
  const [, count, unit = ''] = /^\+?(\d{1,5}(?:\.\d+)?) ?([smhd])$/i.exec(text.trim()) ?? [];
  const delayMs = Number(count) * (MS_PER_UNIT[unit.toLowerCase()] ?? NaN);
  if (!Number.isNaN(delayMs)) return new Date(Date.now() + delayMs).toISOString();
  const time = toUtc(text.trim().replace(/^(.{10}[T ]\d\d:\d\d)(?!:)/i, '$1:00'));
  if (time !== undefined) return time;
  throw new InvalidArgumentError(
    'It must be a time with its zone, such as 2026-12-25T06:00+01:00, or a length such as 8h.',
  );
}
