/** Where a version stands among its context's slots, and the events for a change of that. */
import { ENUMS } from '../../base/generated/constants.js';
import type { Policy } from '../../base/generated/types.js';
import type { ChangeEvent } from '../../platform/changes/change.js';
import { changedFields } from '../../platform/changes/changed-fields.js';
import { tiersHeld } from '../../rules/hotels/slots.js';
import {
  nextChangeOf,
  policiesIn,
  windowsOf,
  type TimedSlots,
} from '../../rules/hotels/timetable.js';
import type { ContextSlots, PolicyRecord } from './collections.js';
import { aboutPolicy } from './staging.js';

export type Standing = Pick<Policy, 'status' | 'activeTiers' | 'activeWindow' | 'nextChange'>;

export function standingOf({ policyUrn, status }: PolicyRecord, slots: TimedSlots): Standing {
  const activeTiers = tiersHeld(slots.holders, policyUrn);
  const holdsSlots = activeTiers.length > 0;
  if (!slots.timetable || !policiesIn(slots).has(policyUrn)) {
    const inactiveStatus = status === 'DRAFT' ? 'DRAFT' : 'ARCHIVED';
    return { status: holdsSlots ? 'ACTIVE' : inactiveStatus, activeTiers };
  }
  const [window] = windowsOf(slots, policyUrn);
  return {
    status: holdsSlots ? 'ACTIVE' : 'SCHEDULED',
    activeTiers,
    activeWindow: window && { from: window.from, until: window.until },
    nextChange: nextChangeOf(slots, policyUrn),
  };
}

/**
 * The events for a change of a context's slots. `subjects` are the versions that it was made for,
 * as they were before it. Each has an event, and is named as the cause in those of the others.
 */
export function standingEvents(
  before: ContextSlots,
  after: TimedSlots,
  subjects: readonly PolicyRecord[],
): ChangeEvent[] {
  const changedTiers = ENUMS.Tier.filter((tier) => before.holders[tier] !== after.holders[tier]);
  const losersFirst = new Set([
    ...changedTiers.flatMap((tier) => before.holders[tier] ?? []),
    ...policiesIn(before),
  ]);
  for (const { policyUrn } of subjects) losersFirst.delete(policyUrn);

  const others = [...losersFirst]
    .flatMap((urn) => before.policies.find(({ policyUrn }) => policyUrn === urn) ?? [])
    .map((record) => ({ ...eventFor(record, before, after), causedBy: causeFor(record) }))
    .filter((event) => Object.keys(event.after ?? {}).length > 0);
  return [...subjects.map((record) => eventFor(record, before, after)), ...others];

  function causeFor({ content }: PolicyRecord): string | undefined {
    const sharesTier = (subject: PolicyRecord): boolean =>
      subject.content.tiers.some((tier) => content.tiers.includes(tier));
    return subjects.find(sharesTier)?.policyUrn;
  }
}

function eventFor(record: PolicyRecord, before: TimedSlots, after: TimedSlots): ChangeEvent {
  const { policyUrn, content } = record;
  const [was, is] = [standingOf(record, before), standingOf(record, after)];
  const action = actionBetween(was, is);
  // The status says it all, unless the policy holds only some of its tiers before or after.
  const isPartial = ({ status, activeTiers }: Standing): boolean =>
    status === 'ACTIVE' && activeTiers.length < content.tiers.length;
  const showsTiers = action !== 'archive' && (isPartial(was) || isPartial(is));
  const fieldsOf = ({ status, activeTiers }: Standing, slots: TimedSlots): object => ({
    status,
    ...(showsTiers && { activeTiers }),
    windows: nonEmptyWindows(slots, policyUrn),
  });
  return {
    ...aboutPolicy(policyUrn, content.context),
    action,
    ...changedFields(fieldsOf(was, before), fieldsOf(is, after)),
  };
}

function nonEmptyWindows(slots: TimedSlots, policyUrn: string): object[] | undefined {
  const windows = windowsOf(slots, policyUrn).map(({ from, until }) => ({ from, until }));
  return windows.length > 0 ? windows : undefined;
}

function actionBetween(was: Standing, is: Standing): string {
  if (is.activeTiers.some((tier) => !was.activeTiers.includes(tier))) return 'activate';
  if (is.status === 'ARCHIVED') return 'archive';
  return is.activeTiers.length < was.activeTiers.length ? 'supersede' : 'schedule';
}
