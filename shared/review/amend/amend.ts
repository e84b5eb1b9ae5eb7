import type {
  ActivationWindow,
  AmendedPolicy,
  Amendment,
  AmendRequest,
} from '../../base/generated/types.js';
import { hashOf } from '../../base/support/hash.js';
import { isRecord } from '../../base/support/objects.js';
import { Problem } from '../../base/support/problem.js';
import { parse } from '../../base/validation/validate.js';
import type { Change } from '../../platform/changes/change.js';
import { rehearseChange, runChange } from '../../platform/changes/run-change.js';
import { requireScope } from '../../platform/identity/permissions.js';
import type { Context } from '../../platform/runtime/context.js';
import { standingOf } from '../../policies/lifecycle/standing.js';
import { readWindow } from '../../policies/lifecycle/window.js';
import { diffPolicies } from '../../rules/hotels/diff.js';
import { impactOf } from './impact.js';
import { planAmendment, type AmendmentPlan } from './plan.js';
import { checkRevision } from './revise.js';
import { checkSelection } from './select.js';
import { stageAmendment, type AmendedContext } from './stage.js';
import { amendmentWarnings } from './warnings.js';

/** Makes new versions of the selected policies, and optionally activates them, in one commit. Takes the request as it was sent. */
export function amendPolicies(context: Context, input: unknown): Promise<Amendment> {
  const request = parse('AmendRequest', input);
  if (request.activate) requireScope(context.caller, 'policies:activate');
  checkSelection(request.where, isRecord(input) ? input.where : undefined);
  checkRevision(request);
  return (request.dryRun ? rehearseChange : runChange)(context, (change) => amend(change, request));
}

async function amend(change: Change, request: AmendRequest): Promise<Amendment> {
  const { activate = false, dryRun = false, expectedHash } = request;
  change.requireReason('An amendment');
  // Even where nothing changes, the twin request that made the change may not have returned yet.
  change.awaitsReaders = activate;
  const window = readWindow(request, change.at);
  const plan = await planAmendment(change, request, window);
  const hash = hashOfPlan(plan, window);
  if (expectedHash !== undefined && expectedHash !== hash) {
    throw new Problem(
      'HASH_MISMATCH',
      'The active policies have changed since the dry run, or this amendment has been made already. Look at a new dry run.',
    );
  }

  const warnings = await amendmentWarnings(change, request, plan, window.from);
  const amended = await stageAmendment(change, plan, { activate, from: window.from });
  const items = amended.flatMap((context) => toItems(context, request));
  const followed = new Set(items.map(({ basedOn }) => basedOn));
  return {
    dryRun,
    hash,
    created: items.length,
    activated: activate ? items.length : 0,
    unchanged: plan.selected.filter(({ policyUrn }) => !followed.has(policyUrn)).length,
    items,
    warnings,
    impact: dryRun
      ? await impactOf(change, amended, { airports: request.where.airports, from: window.from })
      : undefined,
  };
}

/** It leaves the request's own times aside, which are often counted from the moment of asking. */
function hashOfPlan({ contexts }: AmendmentPlan, asked: ActivationWindow): string {
  const versions = contexts.flatMap((context) => context.versions);
  return hashOf(
    versions.map(({ basedOn, content, relation, from, until }) => [
      basedOn.policyUrn,
      hashOf(content),
      relation ?? null,
      from === asked.from || from,
      until === asked.until || until,
    ]),
  );
}

function toItems(
  { versions, slots }: AmendedContext,
  { activate, dryRun }: AmendRequest,
): AmendedPolicy[] {
  return versions.map(({ record, content, basedOn, window }) => {
    const { name, context, tiers, currency } = content;
    const isCopy = basedOn.content.context.airport !== context.airport;
    const unchangedParts = { context, tiers, ...(isCopy && { name }) };
    return {
      policyUrn: dryRun ? null : record.policyUrn,
      basedOn: basedOn.policyUrn,
      name,
      context,
      tiers,
      currency,
      version: record.version,
      hash: record.hash,
      status: activate ? standingOf(record, slots).status : 'DRAFT',
      window,
      diff: diffPolicies({ ...basedOn.content, ...unchangedParts }, content),
    };
  });
}
