import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { requireScope } from '../../platform/identity/permissions.js';
import type { Change } from '../../platform/changes/change.js';
import { rehearseChange, runChange } from '../../platform/changes/run-change.js';
import type { FileReport, ParsedFile } from '../../formats/files/entry.js';
import {
  parsePolicyFile,
  validatePolicyFile,
  type FilePolicy,
} from '../../formats/files/policy-file.js';
import type { Finding, ImportItem, ImportQuery, ImportResult } from '../../base/generated/types.js';
import { slotsNow } from '../../policies/lifecycle/slots-now.js';
import { StepAllowance } from '../../rules/hotels/custom/allowance.js';
import { loadCustomRules } from '../../rules/hotels/custom/load.js';
import { findingsOf } from '../../rules/hotels/findings.js';
import { compareWithToday, candidateSlotKeys } from '../preview/compare.js';
import type { Context } from '../../platform/runtime/context.js';
import { withoutUndefined } from '../../base/support/objects.js';
import { invalid } from '../../base/support/problem.js';
import { parse } from '../../base/validation/validate.js';
import { findDisplaced } from '../preview/displaced.js';
import { readSlotsAround } from '../read-slots.js';
import { stagePolicies } from './stage.js';

type Outlook = Pick<ImportItem, 'diff' | 'displaced' | 'findings'>;

/** Stores, and optionally activates, all policies of a file in one commit. */
export async function importPolicies(
  context: Context,
  bytes: Uint8Array,
  query: ImportQuery,
): Promise<ImportResult> {
  if (query.activate) requireScope(context.caller, 'policies:activate');
  const file = await parsePolicyFile(bytes, { encoding: query.encoding });
  const { reason: reasonInFile } = parse('ReasonBody', { reason: file.reason });
  if (query.dryRun) return rehearse(context, file, query);

  const reason = context.reason ?? (reasonInFile === '' ? undefined : reasonInFile);
  return runChange({ ...context, reason }, async (change) =>
    toResult(await stagePolicies(change, policiesOf(file, change), query), file, false),
  );
}

/** Refuses what the real import would, except that it asks for no reason: nothing is audited. */
function rehearse(context: Context, file: ParsedFile, query: ImportQuery): Promise<ImportResult> {
  return rehearseChange(context, async (change) => {
    const policies = policiesOf(file, change);
    // Before anything is staged, so that each policy is compared with today and not with its file.
    const outlooks = await outlooksOf(change, policies);
    const items = await stagePolicies(change, policies, query);
    return toResult(
      items.map((item, index) => ({ ...item, ...outlooks[index] })),
      file,
      true,
    );
  });
}

function policiesOf(file: ParsedFile, { settings }: Change): FilePolicy[] {
  const { policies, faults } = validatePolicyFile(file, settings);
  if (faults.length > 0) throw invalid(faults);
  return policies;
}

async function outlooksOf(change: Change, policies: FilePolicy[]): Promise<Outlook[]> {
  await change.prefetch(policies.flatMap(({ content }) => candidateSlotKeys(content)));
  const contexts = policies.map(({ content }) => content.context);
  const today = await readSlotsAround(change.context, contexts);
  const losers = await findDisplaced(change.context.store, today, policies);
  const ownFindings = await findingsOfEach(policies);
  return Promise.all(
    policies.map(async ({ content, claimedTiers }, index) => {
      const candidateSlots = await Promise.all(
        candidateSlotKeys(content).map(async (key) =>
          slotsNow(change.context, await change.read(key)),
        ),
      );
      const { diff } = compareWithToday(content, claimedTiers, candidateSlots);
      const { displaced, findings = [] } = losers[index] ?? {};
      return { diff, displaced, findings: [...(ownFindings[index] ?? []), ...findings] };
    }),
  );
}

async function findingsOfEach(policies: FilePolicy[]): Promise<Finding[][]> {
  const allowance = new StepAllowance();
  const findings: Finding[][] = [];
  for (const { content } of policies) {
    await loadCustomRules(content);
    if (content.customRules) await yieldToOthers();
    findings.push(findingsOf(content, allowance));
  }
  return findings;
}

function toResult(
  items: ImportItem[],
  { columns, encoding, warnings }: FileReport,
  dryRun: boolean,
): ImportResult {
  const created = items.filter((item) => item.created).length;
  const activated = items.filter((item) => item.activated).length;
  const report = withoutUndefined({
    columns,
    encoding,
    warnings: warnings?.length ? warnings : undefined,
  });
  return { dryRun, created, unchanged: items.length - created, activated, items, ...report };
}
