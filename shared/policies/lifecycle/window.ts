/** What the times in an activation mean for a context's timetable. */
import type { ActivationWindow, WindowRequest } from '../../base/generated/types.js';
import { invalid, Problem } from '../../base/support/problem.js';
import {
  belongTogether,
  slotsAt,
  timetableOf,
  toTimedSlots,
  windowsOf,
  withWindow,
  type SlotWindow,
  type TimedSlots,
  type Timetable,
} from '../../rules/hotels/timetable.js';

/** A context's document carries the policy of each, and a match reads that document. */
const MOST_WINDOWS = 20;

/** The window that a request asks for. What has been cannot change, so none begins before now. */
export function readWindow({ from, until }: WindowRequest, now: string): ActivationWindow {
  const start = from !== undefined && from > now ? from : now;
  if (until !== undefined && until <= start) {
    const message =
      until <= now
        ? `until has passed: it is ${until}, and now is ${now}. Give a later time. To end a window now, deactivate its version.`
        : `until must be later than from, which is ${start}.`;
    throw invalid([{ pointer: '/until', message }]);
  }
  return { from: start, until: until ?? null };
}

/** Whether it is the usual activation, which begins now and has no end. */
export function isLastingFromNow({ from, until }: ActivationWindow, now: string): boolean {
  return from <= now && until === null;
}

/**
 * The timetable after an activation, or undefined where it says so already. `askedFrom` is the start
 * as it was sent: with that of one of the version's windows, only that window's end moves.
 */
export function timetableAfter(
  slots: TimedSlots,
  wanted: SlotWindow,
  askedFrom: string | undefined,
): Timetable | undefined {
  const { lasting, windows } = timetableOf(slots);
  const { policyUrn, tiers, until } = wanted;
  if (tiers.length === 0) return undefined;
  const own = windowsOf(slots, policyUrn);
  const holdsAll = tiers.every((tier) => slots.holders[tier] === policyUrn);
  const continued =
    own.find(({ from }) => from === askedFrom) ??
    (holdsAll && wanted.hasBegun ? own.findLast(({ hasBegun }) => hasBegun) : undefined);

  if (continued?.until === until) return undefined;
  if (continued && until !== null) {
    const move = (window: SlotWindow): SlotWindow[] =>
      window.from < until
        ? [{ ...window, until, by: wanted.by, reason: wanted.reason ?? window.reason }]
        : [];
    const endsWithIt = (window: SlotWindow): boolean =>
      belongTogether(window, continued) && window.until === continued.until;
    return { lasting, windows: windows.flatMap((one) => (endsWithIt(one) ? move(one) : one)) };
  }

  const replaced = own.filter((window) => overlap(window, wanted));
  const others = {
    lasting,
    windows: windows.flatMap((window) =>
      replaced.includes(window) ? cutShort(window, wanted) : window,
    ),
  };
  if (!holdsForGood(slotsAt(toTimedSlots(others), wanted.from), wanted)) {
    return requireRoom(withWindow(others, wanted));
  }
  if (until === null) return replaced.length > 0 ? others : undefined;
  throw new Problem(
    'CONFLICT',
    'This version is active without an end, so its slots would go back to itself. Activate the version that is to follow it, with from.',
  );
}

function holdsForGood(slots: TimedSlots, { policyUrn, tiers }: SlotWindow): boolean {
  const { lasting } = timetableOf(slots);
  return tiers.every((tier) => slots.holders[tier] === policyUrn && lasting[tier] === policyUrn);
}

function overlap(a: SlotWindow, b: SlotWindow): boolean {
  const shareTime =
    (a.until === null || a.until > b.from) && (b.until === null || b.until > a.from);
  return shareTime && a.tiers.some((tier) => b.tiers.includes(tier));
}

/** A version's new window takes the place of one that it overlaps, and leaves no gap after an open one. */
function cutShort(earlier: SlotWindow, next: SlotWindow): SlotWindow[] {
  return earlier.hasBegun && !next.hasBegun ? [{ ...earlier, until: next.from }] : [];
}

export function requireRoom(timetable: Timetable): Timetable {
  if (timetable.windows.length <= MOST_WINDOWS) return timetable;
  throw new Problem(
    'TOO_LARGE',
    `A context takes at most ${MOST_WINDOWS} windows that are open or to come. Deactivate the version of one that is not needed.`,
  );
}
