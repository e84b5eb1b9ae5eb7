import type { Caller } from '../../platform/identity/caller.js';
import type { Finding, PolicyContent, Preview, Superseded } from '../../base/generated/types.js';
import { getRecord } from '../../policies/lifecycle/read.js';
import { slotsNow } from '../../policies/lifecycle/slots-now.js';
import { canRead } from '../../policies/lifecycle/visibility.js';
import { loadCustomRules } from '../../rules/hotels/custom/load.js';
import { findingsOf } from '../../rules/hotels/findings.js';
import { matchCandidatesFor } from '../../rules/hotels/match.js';
import { readPolicy } from '../../rules/hotels/normalise.js';
import { runPolicyTests } from '../../rules/hotels/run-tests.js';
import { takeSlots } from '../../rules/hotels/slots.js';
import type { Context } from '../../platform/runtime/context.js';
import { SETTINGS, withDefaultSettings } from '../../platform/settings/collections.js';
import { hashOf } from '../../base/support/hash.js';
import { invalid, Problem } from '../../base/support/problem.js';
import { getDraft } from '../../policies/synthesis/drafts.js';
import { compareWithToday, candidateSlotKeys } from './compare.js';
import { findDisplaced } from './displaced.js';
import { tierInversions } from './inversions.js';
import { overlapOf, partialSupersedes, shadowing } from './neighbours.js';
import { readSlotsAround } from '../read-slots.js';
import { replay } from './replay.js';
import { standardOf, winnerIn, withActivated, type SlotMap } from '../slot-map.js';

export async function previewPolicy(context: Context, urn: string): Promise<Preview> {
  return preview(context, urn, (await getRecord(context, urn)).content);
}

/** A synthesized draft as it would be if it were promoted now, without edits. */
export async function previewDraft(context: Context, urn: string): Promise<Preview> {
  const [draft, settings] = await Promise.all([
    getDraft(context, urn),
    context.store.read(SETTINGS),
  ]);
  const { content, faults } = readPolicy(draft.policy, withDefaultSettings(settings));
  if (content) return preview(context, urn, content);
  const { code, message, options } = invalid(
    faults.map((fault) => ({ ...fault, pointer: `/policy${fault.pointer}` })),
  );
  const wayOut = 'Promote the draft with edits, and preview the policy that it gives.';
  throw new Problem(code, `The draft is no whole policy yet. ${message} ${wayOut}`, options);
}

async function preview(context: Context, urn: string, content: PolicyContent): Promise<Preview> {
  const [snapshots, around] = await Promise.all([
    context.store.get(candidateSlotKeys(content)),
    readSlotsAround(context, [content.context]),
    loadCustomRules(content),
  ]);
  const candidateSlots = snapshots.map(({ value }) => slotsNow(context, value));
  const { superseded } = takeSlots(candidateSlots[0]?.holders ?? {}, urn, content.tiers);
  const after = withActivated(around, content, standardOf(urn, content));
  const claim = { content, claimedTiers: content.tiers };
  const [losers] = await findDisplaced(context.store, around, [claim]);
  return {
    hash: hashOf(content),
    ...compareWithToday(content, content.tiers, candidateSlots),
    displaced: losers?.displaced,
    superseded,
    findings: [
      ...findingsOf(content),
      ...findingsAmongOthers(context.caller, { urn, content, superseded }, after),
      ...(losers?.findings ?? []),
    ],
    tests: runPolicyTests(content),
    impact: await replay(
      context,
      content,
      (subject) =>
        winnerIn(after, matchCandidatesFor(subject), subject.tier)?.policy.policyUrn === urn,
    ),
  };
}

function findingsAmongOthers(
  caller: Caller,
  { urn, content, superseded }: { urn: string; content: PolicyContent; superseded: Superseded[] },
  after: SlotMap,
): Finding[] {
  const neighbours = [...after.values()].flatMap((other) => {
    const overlap = overlapOf(content.context, other.context);
    return overlap && canRead(caller, other.context) ? [{ ...other, overlap }] : [];
  });
  const places = [content.context, ...neighbours.map(({ overlap }) => overlap)];
  return [
    ...shadowing(content, neighbours),
    ...partialSupersedes(content, superseded, after),
    ...tierInversions(urn, places, after),
  ];
}
