/** Where an amendment may not do what its sender expects. */
import { ENUMS } from '../../base/generated/constants.js';
import type { AmendmentWarning, AmendRequest, PolicyContent } from '../../base/generated/types.js';
import { listInWords, quote } from '../../base/support/words.js';
import type { Change } from '../../platform/changes/change.js';
import { canRead } from '../../policies/lifecycle/visibility.js';
import { levelOf } from '../../rules/hotels/match.js';
import { approvalsNotRedeemed } from './approvals.js';
import type { AmendmentPlan } from './plan.js';
import { limitsLacking, namesAmount } from './revise.js';
import { readCandidates } from './select.js';
import { stretchesOf } from './sources.js';

const MOST_IN_WORDS = 5;

export async function amendmentWarnings(
  change: Change,
  request: AmendRequest,
  plan: AmendmentPlan,
  from: string,
): Promise<AmendmentWarning[]> {
  const warnings: AmendmentWarning[] = [];
  if (plan.selected.length === 0) {
    const message = 'No active policy meets all of where, so nothing is changed.';
    warnings.push({ code: 'NOTHING_SELECTED', message });
  }

  const leftOut = await airportsUnderWiderPolicy(change, request, from);
  if (leftOut.length > 0) {
    const message = `A wider policy governs some tiers at ${inWords(leftOut)}, and stays as it is. To amend it there alone, add inherited: true to where.`;
    warnings.push({ code: 'GOVERNED_BY_WIDER_POLICY', message });
  }

  const contents = plan.contexts.flatMap(({ versions }) => versions.map(({ content }) => content));
  const currencies = [...new Set(contents.flatMap(({ currency }) => currency ?? []))].sort();
  if (currencies.length > 1 && namesAmount(request)) {
    const message = `The amount is taken in each policy's own currency: ${listInWords(currencies)}. For a like change in all, adjust by percent.`;
    warnings.push({ code: 'MIXED_CURRENCIES', message });
  }

  const recounted = plan.contexts
    .flatMap(({ versions }) => versions)
    .filter(({ content, basedOn }) => isSameCapInOtherCurrency(basedOn.content, content))
    .map(({ content }) => quote(content.name));
  if (recounted.length > 0) {
    const message = `The cap of ${inWords(recounted)} keeps its number in another currency. It is not converted.`;
    warnings.push({ code: 'CAP_NOT_CONVERTED', message });
  }

  const approved = request.activate ? await approvalsNotRedeemed(change, plan, from) : [];
  if (approved.length > 0) {
    const cases = approved.map((row) => row.case.urn ?? row.decisionUrn);
    const message = `Rooms were approved for ${inWords(cases)}, and are not all booked yet. Their verdicts end with the policy that gave them, so these cases must then be sent again.`;
    warnings.push({ code: 'APPROVALS_NOT_REDEEMED', message });
  }

  const lacking = plan.selected.flatMap(({ content }) =>
    limitsLacking(content, request).map((limit) => `${quote(content.name)} has no ${limit}`),
  );
  if (lacking.length > 0) {
    const message = `There is nothing to adjust where ${inWords(lacking)}.`;
    warnings.push({ code: 'NO_SUCH_LIMIT', message });
  }
  return warnings;
}

function isSameCapInOtherCurrency(before: PolicyContent, after: PolicyContent): boolean {
  const cap = before.constraints.maxNightlyRate;
  return (
    cap !== undefined &&
    cap === after.constraints.maxNightlyRate &&
    before.currency !== after.currency
  );
}

async function airportsUnderWiderPolicy(
  change: Change,
  { where: { airports = [], airline, tiers, inherited } }: AmendRequest,
  from: string,
): Promise<string[]> {
  if (inherited) return [];
  const contexts = airports
    .map((airport) => ({ airport, airline }))
    .filter((context) => canRead(change.caller, context));
  const candidates = await readCandidates(change, contexts);
  const isUnderWider = (context: (typeof contexts)[number], index: number): boolean =>
    (tiers ?? ENUMS.Tier).some((tier) => {
      const [governing] = stretchesOf(candidates[index] ?? [], tier, { from, until: from });
      return governing && levelOf(governing.record.content.context) !== levelOf(context);
    });
  return contexts.filter(isUnderWider).map(({ airport }) => airport);
}

function inWords(items: string[]): string {
  return listInWords(items, 'and', MOST_IN_WORDS);
}
