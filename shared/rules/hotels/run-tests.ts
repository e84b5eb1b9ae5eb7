import type { PolicyContent, TestReport, TestResult } from '../../base/generated/types.js';
import { Problem } from '../../base/support/problem.js';
import { listInWords, quote } from '../../base/support/words.js';
import { StepAllowance } from './custom/allowance.js';
import { judgeTest } from './decide.js';

const FAILURES_IN_WORDS = 3;

/**
 * Holds a policy to its own tests. The policies of one request share an allowance, and the request
 * is refused once that is used up: a smaller share would change what a test gives.
 *
 * @example
 * const { failed, results } = runPolicyTests(policy);
 */
export function runPolicyTests(policy: PolicyContent, allowance = new StepAllowance()): TestReport {
  if (allowance.isUsedUp()) {
    throw new Problem(
      'VALIDATION_FAILED',
      `The custom rules of the policies before ${quote(policy.name)} take too many steps in their tests. Send fewer policies at once, or make the rules simpler.`,
    );
  }
  const results = (policy.tests ?? []).map((test): TestResult => {
    const { decision: actual, reasons } = judgeTest(policy, test, allowance);
    const { name, expect } = test;
    return { name, passed: actual === expect, expect, actual, reasons };
  });
  const passed = results.filter((result) => result.passed).length;
  return { passed, failed: results.length - passed, results };
}

/** Puts the failed tests into words: `"Hostel" expects DENY but gets ALLOW` */
export function describeFailures({ results }: TestReport): string {
  const failures = results
    .filter(({ passed }) => !passed)
    .map(({ name, expect, actual }) => `${quote(name)} expects ${expect} but gets ${actual}`);
  return listInWords(failures, 'and', FAILURES_IN_WORDS);
}
