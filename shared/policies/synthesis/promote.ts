import { requireAirport } from '../../platform/identity/permissions.js';
import type { Change } from '../../platform/changes/change.js';
import { runChange } from '../../platform/changes/run-change.js';
import type { PolicyContent, PolicyPatch, Promotion } from '../../base/generated/types.js';
import { policies, type PolicyRecord } from '../lifecycle/collections.js';
import { stageDraft } from '../lifecycle/create.js';
import { toPolicy } from '../lifecycle/present.js';
import { readSlots } from '../lifecycle/staging.js';
import { faultsInCustomRules } from '../../rules/hotels/custom/load.js';
import { readPolicy } from '../../rules/hotels/normalise.js';
import type { Context } from '../../platform/runtime/context.js';
import { hashOf } from '../../base/support/hash.js';
import { mergePatch } from '../../base/support/objects.js';
import { invalid, notFound, Problem } from '../../base/support/problem.js';
import { parse } from '../../base/validation/validate.js';
import { drafts, type DraftRecord } from './collections.js';
import { aboutDraft, toDraft } from './drafts.js';

/** Edits without these are merged, so that leaving out `context` never widens a policy. */
const FIELDS_OF_A_WHOLE_POLICY = ['name', 'context', 'tiers'];

/** Makes a DRAFT policy of a synthesized draft, once. `input` is a `PromotionRequest`. */
export async function promoteDraft(
  context: Context,
  urn: string,
  input: unknown,
): Promise<Promotion> {
  const { policy = {} } = parse('PromotionRequest', input);
  const edits = Object.keys(policy).length > 0 ? policy : undefined;
  return runChange(context, async (change) => {
    const draft = await change.read(drafts.key(urn));
    if (!draft) throw notFound('draft', urn);
    // Its author may still give one of their own airports to a draft that has none.
    if (draft.createdBy !== change.caller.urn) {
      requireAirport(change.caller, 'policies:write', draft.policy.context.airport);
    }
    // A policy that was discarded is gone, and its draft can be promoted anew.
    const earlier =
      draft.policyUrn === null ? undefined : await change.read(policies.key(draft.policyUrn));
    if (earlier) return promotedBefore(change, draft, earlier, edits);
    if (!edits) requireNoReview(change, draft);
    const content = await contentToPromote(change, withEdits(draft, edits));
    return toPolicy(await stagePromotion(change, draft, content));
  });
}

function requireNoReview({ settings }: Change, draft: DraftRecord): void {
  if (!toDraft(draft, settings).requiresReview) return;
  throw new Problem(
    'REVIEW_REQUIRED',
    `The draft's confidence is ${draft.confidence}, so a person must check it. Read its warnings, then send the checked policy as { "policy": ... }.`,
  );
}

function withEdits({ policy }: DraftRecord, edits: PolicyPatch = {}): unknown {
  const isWhole = FIELDS_OF_A_WHOLE_POLICY.every((field) => field in edits);
  return isWhole ? edits : mergePatch(policy, edits);
}

async function contentToPromote({ settings }: Change, policy: unknown): Promise<PolicyContent> {
  const { content, faults = [] } = readPolicy(policy, settings);
  faults.push(...(await faultsInCustomRules(policy)));
  if (content && faults.length === 0) return content;
  throw invalid(faults.map((fault) => ({ ...fault, pointer: `/policy${fault.pointer}` })));
}

/** Of the normal form, so that order, letter case and written-out defaults are no edit. */
function normalHash({ settings }: Change, policy: unknown): string | undefined {
  const { content } = readPolicy(policy, settings);
  return content && hashOf(content);
}

async function stagePromotion(
  change: Change,
  draft: DraftRecord,
  content: PolicyContent,
): Promise<PolicyRecord> {
  const { source, draftUrn, confidence, prompt, createdBy } = draft;
  const draftHash = normalHash(change, draft.policy);
  const edited = hashOf(content) !== draftHash;
  const provenance = { source, draftUrn, confidence, prompt, edited, draftHash };
  const staged = await stageDraft(change, content, provenance);
  // For fourEyes, whoever described the policy wrote it too.
  const record = { ...staged, authors: [...new Set([createdBy, ...staged.authors])] };
  const { policyUrn, hash } = record;
  change.put(policies.key(policyUrn), record);
  change.put(drafts.key(draftUrn), { ...draft, policyUrn });
  change.record({
    ...aboutDraft(draft),
    airport: content.context.airport,
    action: 'promote',
    before: { policyUrn: draft.policyUrn },
    after: { policyUrn, hash, edited },
  });
  return record;
}

async function promotedBefore(
  change: Change,
  draft: DraftRecord,
  record: PolicyRecord,
  edits: PolicyPatch | undefined,
): Promise<Promotion> {
  const { context } = record.content;
  requireAirport(change.caller, 'policies:write', context.airport);
  const policy = toPolicy(record, await readSlots(change, context));
  if (!edits || normalHash(change, withEdits(draft, edits)) === record.hash) return policy;
  return {
    ...policy,
    notice: `The draft had been promoted already, so these edits were not applied. Make them on ${record.policyUrn}.`,
  };
}
