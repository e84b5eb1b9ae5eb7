/** Stores an amendment's versions, and gives them their places in their contexts' timetables. */
import type { ActivationWindow } from '../../base/generated/types.js';
import type { Change } from '../../platform/changes/change.js';
import { requireAirport } from '../../platform/identity/permissions.js';
import { slotWindow, stageTimetable } from '../../policies/lifecycle/activate.js';
import {
  versionCounterKey,
  type ContextSlots,
  type Placement,
  type PolicyRecord,
} from '../../policies/lifecycle/collections.js';
import { stageDraft } from '../../policies/lifecycle/create.js';
import { isLastingFromNow, requireRoom } from '../../policies/lifecycle/window.js';
import { withSuccessor } from '../../rules/hotels/succession.js';
import {
  timetableOf,
  toTimedSlots,
  withoutTiers,
  withWindow,
  type Timetable,
} from '../../rules/hotels/timetable.js';
import type { AmendmentPlan } from './plan.js';
import type { PlannedVersion } from './versions.js';

export interface NewVersion extends PlannedVersion {
  record: PolicyRecord;
  placement: Placement;
  /** Null where it is for now and has no end. */
  window: ActivationWindow | null;
}

/** A context's new versions, and its slots once they are activated. */
export interface AmendedContext {
  versions: NewVersion[];
  slots: ContextSlots;
}

interface Staging {
  activate: boolean;
  /** When the amendment begins. */
  from: string;
}

export async function stageAmendment(
  change: Change,
  { contexts }: AmendmentPlan,
  staging: Staging,
): Promise<AmendedContext[]> {
  await change.prefetch(
    contexts.flatMap(({ versions }) => versions.map(({ content }) => versionCounterKey(content))),
  );
  const amended: AmendedContext[] = [];
  for (const { slots, versions: planned } of contexts) {
    const versions: NewVersion[] = [];
    for (const version of planned) versions.push(await stageVersion(change, version, staging));
    const records = versions.map(({ record }) => record);
    const timetable = requireRoom(
      versions.reduce((sofar, version) => withVersion(change, sofar, version), timetableOf(slots)),
    );
    if (staging.activate) {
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
  { activate, from: start }: Staging,
): Promise<NewVersion> {
  const { content, basedOn, from, until, relation } = version;
  const window = isLastingFromNow(version, change.at) ? null : { from, until };
  const provenance = { source: 'amendment', basedOn: basedOn.policyUrn } as const;
  const placement: Placement = {
    amendment: { at: change.at, from: start },
    ...(relation && { [relation]: basedOn.policyUrn }),
  };
  const proposal = activate ? {} : { proposedWindow: window ?? undefined, placement };
  const record = await stageDraft(change, content, provenance, proposal);
  return { ...version, window, placement, record };
}

function withVersion(change: Change, timetable: Timetable, version: NewVersion): Timetable {
  const { record, content, basedOn, from, until, prolongs, placement } = version;
  const { replaces, ...layer } = placement;
  const { policyUrn } = record;
  if (replaces !== undefined) {
    return withSuccessor(timetable, { before: replaces, after: policyUrn }, content.tiers);
  }
  const windows = timetable.windows.flatMap((window) =>
    prolongs && window.policyUrn === basedOn.policyUrn
      ? withoutTiers(window, content.tiers)
      : window,
  );
  const added = { ...slotWindow(change, policyUrn, content.tiers, { from, until }), ...layer };
  return withWindow({ ...timetable, windows }, added);
}
