/** Stores an amendment's versions, and gives them their places in their contexts' timetables. */
import type { ActivationWindow } from '../../base/generated/types.js';
import type { Change } from '../../platform/changes/change.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import { slotWindow, stageTimetable } from '../../policies/lifecycle/activate.js';
import {
  versionCounterKey,
  type ContextSlots,
  type PolicyRecord,
} from '../../policies/lifecycle/collections.js';
import { stageDraft } from '../../policies/lifecycle/create.js';
import { isLastingFromNow, requireRoom } from '../../policies/lifecycle/window.js';
import {
  timetableOf,
  toTimedSlots,
  withoutTiers,
  withWindow,
  type Timetable,
} from '../../rules/hotels/timetable.js';
import type { AmendmentPlan, PlannedVersion } from './plan.js';

export interface NewVersion extends PlannedVersion {
  record: PolicyRecord;
  /** Null where it is for now and has no end. */
  window: ActivationWindow | null;
}

/** A context's new versions, and its slots once they are activated. */
export interface AmendedContext {
  versions: NewVersion[];
  slots: ContextSlots;
}

export async function stageAmendment(
  change: Change,
  { contexts }: AmendmentPlan,
  activate: boolean,
): Promise<AmendedContext[]> {
  await change.prefetch(
    contexts.flatMap(({ versions }) => versions.map(({ content }) => versionCounterKey(content))),
  );
  const amended: AmendedContext[] = [];
  for (const { slots, versions: planned } of contexts) {
    const versions: NewVersion[] = [];
    for (const version of planned) versions.push(await stageVersion(change, version, activate));
    const records = versions.map(({ record }) => record);
    const timetable = requireRoom(timetableWith(change, timetableOf(slots), versions));
    if (activate) {
      requireAirport(change.caller, 'policies:activate', slots.context.airport);
      await stageTimetable(change, slots.context, records, timetable);
    }
    const policies = [...slots.policies, ...records];
    amended.push({ versions, slots: { ...slots, ...toTimedSlots(timetable), policies } });
  }
  return amended;
}

async function stageVersion(
  change: Change,
  version: PlannedVersion,
  activate: boolean,
): Promise<NewVersion> {
  const { content, basedOn, from, until } = version;
  const window = isLastingFromNow(version, change.at) ? null : { from, until };
  const provenance = { source: 'amendment', basedOn: basedOn.policyUrn } as const;
  const proposed = activate ? undefined : (window ?? undefined);
  return { ...version, window, record: await stageDraft(change, content, provenance, proposed) };
}

function timetableWith(change: Change, before: Timetable, versions: NewVersion[]): Timetable {
  const lasting = { ...before.lasting };
  for (const { record, content } of versions.filter(({ place }) => place === 'lasting')) {
    for (const tier of content.tiers) lasting[tier] = record.policyUrn;
  }
  const windows = before.windows.flatMap((window, index) => {
    const successor = versions.find(({ place }) => place === index)?.record;
    if (!successor) return window;
    const { tiers } = successor.content;
    return [...withoutTiers(window, tiers), { ...window, policyUrn: successor.policyUrn, tiers }];
  });
  return versions
    .filter(({ place }) => place === undefined)
    .map(({ record, content, from, until }) =>
      slotWindow(change, record.policyUrn, content.tiers, { from, until }),
    )
    .reduce(withWindow, { lasting, windows });
}
