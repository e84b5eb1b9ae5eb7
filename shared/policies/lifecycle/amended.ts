/** What is special in activating a draft that an amendment made. */
import { Problem } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import type { Change } from '../../platform/changes/change.js';
import { contextKey } from '../../rules/hotels/slots.js';
import { hasPlace, timetableOf } from '../../rules/hotels/timetable.js';
import type { Placement, PolicyRecord } from './collections.js';
import { readRecord, readSlots } from './staging.js';

/**
 * Where an amendment's draft belongs. It is refused once the version that it was made from has
 * gone, since its other rules would undo whatever came since.
 */
export async function placementOf(change: Change, draft: PolicyRecord): Promise<Placement> {
  const { placement, provenance, content } = draft;
  if (!placement || provenance.basedOn === undefined) return {};
  const base = await readRecord(change, provenance.basedOn);
  const timetable = timetableOf(await readSlots(change, base.content.context));
  const tiers = content.tiers.filter((tier) => base.content.tiers.includes(tier));
  if (!tiers.every((tier) => hasPlace(timetable, base.policyUrn, tier))) {
    throw new Problem(
      'CONFLICT',
      `The draft amends version ${base.version} of ${quote(base.content.name)}, which is active no longer, so it would bring that version's other rules back. Make the amendment again.`,
    );
  }
  // A draft may have been edited to other slots than its base has.
  const sharesSlots =
    contextKey(content.context) === contextKey(base.content.context) &&
    tiers.length === content.tiers.length;
  return sharesSlots ? placement : { amendment: placement.amendment };
}
