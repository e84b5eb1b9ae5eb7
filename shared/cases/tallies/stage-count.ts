import type { HotelResult } from '../../base/generated/types.js';
import type { Change } from '../../platform/changes/change.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import { detailsIn } from '../decisions/details.js';
import { ledgerKey } from '../ledger/stored.js';
import { countCase } from './count-case.js';
import { deltas } from './stored.js';

interface NewDecision {
  hotels: readonly HotelResult[];
  /** The decision that it re-evaluates. */
  replaces?: DecisionRow;
}

/** Counts a new decision, or else a settlement. Call it once the change has staged the row and the ledger. */
export async function stageCount(
  change: Change,
  row: DecisionRow,
  decided?: NewDecision,
): Promise<void> {
  const key = row.case.urn === undefined ? undefined : ledgerKey(row.case.urn, row.case.tier);
  const ledger = key && (await change.read(key));
  // An earlier release's case can be settled without getting a ledger. The catch-up counts it.
  if (key && !ledger) return;
  const before = (ledger ?? decided?.replaces ?? row).tally;
  // A case that was counted has had the denials of this decision counted too.
  const hotels = decided?.hotels ?? (before ? [] : (await detailsIn(change, row)).result.hotels);

  const { tally, delta } = countCase(before, { row, ledger, hotels });
  if (key && ledger) change.put(key, { ...ledger, tally });
  else change.put(decisions.key(row.decisionUrn), { ...row, tally });
  if (delta) change.put(deltas.key(delta.position), delta);
}
