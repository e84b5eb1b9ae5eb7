import type { Change } from '../../platform/changes/change.js';
import { decisions, type DecisionRow } from '../decisions/collections.js';
import type { Wait } from '../ledger/wait.js';
import { describeWaiting, readDecided, type Decided } from './describe.js';
import { entryKey, type OfCase } from './entries.js';

interface WaitOptions {
  /** A decision that need not be read. */
  known?: Decided;
  /** The decision that `row` re-evaluates. Without a case URN, the entry is under its name. */
  follows?: DecisionRow;
  endsClaim?: boolean;
}

/** Makes the queue show a case's wait, or takes the case out. Stage the decisions' rows first. */
export async function stageWait(
  change: Change,
  row: OfCase,
  wait: Wait | null,
  { known, follows, endsClaim = false }: WaitOptions = {},
): Promise<void> {
  const earlierKey = entryKey(follows ?? row);
  const shown = wait && (await change.read(decisions.key(wait.decisions[0].decisionUrn)));
  const earlier = shown && (await change.read(earlierKey));
  change.remove(earlierKey);
  if (!shown) return;

  const decided =
    known?.row.decisionUrn === shown.decisionUrn ? known : await readDecided(change, shown);
  change.put(entryKey(row), {
    item: { ...describeWaiting(decided), waitingSince: wait.since },
    claim: endsClaim ? undefined : earlier?.claim,
    expiresAt: shown.expiresAt,
  });
}
