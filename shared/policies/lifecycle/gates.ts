import { setImmediate as yieldToOthers } from 'node:timers/promises';
import type { Change } from '../../platform/changes/change.js';
import { StepAllowance } from '../../rules/hotels/custom/allowance.js';
import { loadCustomRules } from '../../rules/hotels/custom/load.js';
import { placeholdersIn } from '../../rules/hotels/placeholders.js';
import { describeFailures, runPolicyTests } from '../../rules/hotels/run-tests.js';
import { Problem } from '../../base/support/problem.js';
import { listInWords, quote } from '../../base/support/words.js';
import type { PolicyRecord } from './collections.js';

/** The tests of all the policies that one change activates share their steps. */
const allowances = new WeakMap<Change, StepAllowance>();

/**
 * Refuses a policy that may not be activated. What every activation must pass, alone or in an
 * import.
 */
export async function passActivationGates(
  change: Change,
  { content, authors }: PolicyRecord,
): Promise<void> {
  if (change.settings.fourEyes && authors.includes(change.caller.urn)) {
    throw new Problem(
      'FORBIDDEN',
      `You wrote or edited ${quote(content.name)}, and fourEyes is on. Ask another supervisor to activate it.`,
    );
  }
  const placeholders = placeholdersIn(content.constraints);
  if (placeholders.length > 0) {
    throw new Problem(
      'UNRESOLVED_PLACEHOLDER',
      `${quote(content.name)} still holds ${listInWords(placeholders)}. Put real ids in its place, then activate.`,
    );
  }
  await loadCustomRules(content);
  const allowance = allowances.get(change) ?? new StepAllowance();
  allowances.set(change, allowance);
  if (content.customRules) await yieldToOthers();
  const tests = runPolicyTests(content, allowance);
  if (tests.failed > 0) {
    throw new Problem(
      'TESTS_FAILED',
      `${quote(content.name)} fails its tests: ${describeFailures(tests)}. Correct the rules or the tests, then activate.`,
      { extensions: { tests } },
    );
  }
}
