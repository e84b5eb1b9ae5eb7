/** Figures that can be added up and taken back. One that is left out is zero. */
import Big from 'big.js';
import type { InsightOutcomes } from '../../base/generated/types.js';

export type CaseOutcome = keyof InsightOutcomes;

/** The longest wait of each bucket, in seconds. Stored counters are named by these. */
export const WAIT_BUCKETS = [60, 300, 900, 1800, 3600, 7200, 14_400, null] as const;

export type Count =
  | 'roomsRequested'
  | 'roomsApproved'
  | 'roomsRedeemed'
  | 'unpricedRooms'
  | 'overriddenRooms'
  | 'bookingsWithoutRooms'
  | 'waitedSeconds'
  | `waits ${(typeof WAIT_BUCKETS)[number]}`
  | `cases ${CaseOutcome}`
  | `${'deniedCases' | 'deniedHotels'} ${string}`;

export type AmountKind = 'spend' | 'aboveCap';

/** An amount of money is a decimal in text, under a name that ends with its currency. */
export type Figures = Partial<Record<Count, number> & Record<`${AmountKind} ${string}`, string>>;

export function figure(count: Count, value: number): Figures {
  const figures: Figures = {};
  figures[count] = value;
  return figures;
}

/** Adds figures to a total in place, or subtracts them. What comes to zero is dropped. */
export function addFigures(total: Figures, figures: Figures, sign: 1 | -1 = 1): void {
  const sums: Record<string, number | string | undefined> = total;
  for (const [name, value = 0] of Object.entries(figures)) {
    const sum =
      typeof value === 'number'
        ? Number(sums[name] ?? 0) + sign * value
        : new Big(value)
            .times(sign)
            .plus(sums[name] ?? 0)
            .toFixed();
    if (Number(sum) === 0) Reflect.deleteProperty(sums, name);
    else sums[name] = sum;
  }
}

export function isZero(figures: Figures): boolean {
  return Object.keys(figures).length === 0;
}

/** The currencies or rules for which there is a figure of one kind. */
export function namesAfter(kind: AmountKind | 'deniedCases', figures: Figures): string[] {
  return Object.keys(figures)
    .filter((name) => name.startsWith(`${kind} `))
    .map((name) => name.slice(kind.length + 1));
}
