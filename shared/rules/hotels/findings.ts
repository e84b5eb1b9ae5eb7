/** What a supervisor should know about a policy that its content alone shows. */
import type { Finding, PolicyContent } from '../../base/generated/types.js';
import { localCurrency } from '../../base/reference/currencies.js';
import { listInWords, plural } from '../../base/support/words.js';
import type { StepAllowance } from './custom/allowance.js';
import { levelOf } from './match.js';
import { placeholdersIn } from './placeholders.js';
import { describeFailures, runPolicyTests } from './run-tests.js';

const LONGEST_USUAL_BLACKLIST = 10;

const CHECKS: ((policy: PolicyContent) => Finding | undefined)[] = [
  placeholder,
  approvedAndExcluded,
  globalPolicy,
  incrementalAutoApproved,
  longChainBlacklist,
  foreignCurrency,
];

/**
 * Lists what a supervisor should know about a policy's content. Errors first. An error is what
 * activation would refuse.
 */
export function findingsOf(policy: PolicyContent, allowance?: StepAllowance): Finding[] {
  const findings = [failedTests(policy, allowance), ...CHECKS.map((check) => check(policy))];
  return findings.filter((finding) => finding !== undefined);
}

function failedTests(policy: PolicyContent, allowance?: StepAllowance): Finding | undefined {
  const tests = runPolicyTests(policy, allowance);
  if (tests.failed === 0) return undefined;
  return {
    code: 'TESTS_FAILED',
    severity: 'error',
    field: 'tests',
    message: `It fails ${tests.failed} of ${plural(tests.results.length, 'test')}: ${describeFailures(tests)}.`,
  };
}

function placeholder({ constraints }: PolicyContent): Finding | undefined {
  const placeholders = placeholdersIn(constraints);
  if (placeholders.length === 0) return undefined;
  return {
    code: 'PLACEHOLDER',
    severity: 'error',
    field: 'constraints',
    message: `It still holds ${listInWords(placeholders)}. Put real ids in its place.`,
  };
}

function approvedAndExcluded({ constraints }: PolicyContent): Finding | undefined {
  const { approvedHotels = [], excludedHotels } = constraints;
  const excluded = new Set(excludedHotels);
  const both = approvedHotels.filter((id) => excluded.has(id));
  if (both.length === 0) return undefined;
  const outcome = both.length === approvedHotels.length ? ', which leaves no hotel at all' : '';
  return {
    code: 'APPROVED_AND_EXCLUDED',
    severity: 'warning',
    field: 'constraints.excludedHotels',
    message: `It both approves and excludes ${listInWords(both)}. The exclusion wins${outcome}.`,
  };
}

function globalPolicy({ context }: PolicyContent): Finding | undefined {
  if (levelOf(context) !== 'GLOBAL') return undefined;
  return {
    code: 'GLOBAL_POLICY',
    severity: 'warning',
    field: 'context',
    message:
      'It names no airport, country or airline, so it decides every case of its tiers that no other policy covers. Such cases no longer go to manual review for want of a policy.',
  };
}

function incrementalAutoApproved(policy: PolicyContent): Finding | undefined {
  if (!policy.autoApproveDemand || policy.incrementalRequiresApproval) return undefined;
  return {
    code: 'INCREMENTAL_AUTO_APPROVED',
    severity: 'warning',
    field: 'incrementalRequiresApproval',
    message: `It approves incremental demand automatically, so a case can grow by ${plural(policy.maxAutomaticRoomsPerWave, 'room')} at a time without anyone being asked.`,
  };
}

function longChainBlacklist({ constraints }: PolicyContent): Finding | undefined {
  const { excludedChains = [] } = constraints;
  if (excludedChains.length <= LONGEST_USUAL_BLACKLIST) return undefined;
  return {
    code: 'LONG_CHAIN_BLACKLIST',
    severity: 'warning',
    field: 'constraints.excludedChains',
    message: `It excludes ${excludedChains.length} chains, which may leave few rooms on a busy night. Consider minStars or approvedHotels instead.`,
  };
}

function foreignCurrency({ context, currency }: PolicyContent): Finding | undefined {
  const local = localCurrency(context);
  if (local === undefined || currency === undefined || currency === local) return undefined;
  return {
    code: 'FOREIGN_CURRENCY',
    severity: 'warning',
    field: 'currency',
    message: `Its currency is ${currency}, but hotels there quote in ${local}. Under a rate cap they escalate unless the request has fxRates for ${local}.`,
  };
}
