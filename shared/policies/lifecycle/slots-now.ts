import type { SharedServices } from '../../platform/runtime/context.js';
import { nextBoundary, slotsAt } from '../../rules/hotels/timetable.js';
import type { ContextSlots } from './collections.js';

/** What a stored document came to when it was last asked, and the time for which that holds. */
interface WorkedOut {
  slots: ContextSlots;
  from: number;
  until: number;
}

const workedOut = new WeakMap<ContextSlots, WorkedOut>();

/**
 * Stored slots as they are now, after the windows that have begun or ended since they were written.
 * It gives the same object until the next boundary, so that work derived from it can be kept.
 */
export function slotsNow<Stored extends ContextSlots | undefined>(
  { now }: Pick<SharedServices, 'now'>,
  stored: Stored,
): ContextSlots | Stored {
  if (!stored?.timetable) return stored;
  const moment = now();
  const time = moment.getTime();
  const known = workedOut.get(stored);
  if (known && known.from <= time && time < known.until) return known.slots;

  const slots = slotsAt(stored, moment.toISOString());
  const boundary = nextBoundary(slots);
  const until = boundary === undefined ? Infinity : Date.parse(boundary);
  workedOut.set(stored, { slots, from: time, until });
  return slots;
}
