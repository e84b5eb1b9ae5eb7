import type { Caller } from '../../shared/platform/identity/caller.js';
import { grantsOfRoles } from '../../shared/platform/identity/permissions.js';
import { TENANT_HEAD } from '../../shared/platform/changes/collections.js';
import { runChange } from '../../shared/platform/changes/run-change.js';
import { evaluateCase } from '../../shared/cases/decisions/evaluate.js';
import { stageActivation } from '../../shared/policies/lifecycle/activate.js';
import { stageDraft } from '../../shared/policies/lifecycle/create.js';
import { parsePolicy } from '../../shared/rules/hotels/normalise.js';
import type { Context } from '../../shared/platform/runtime/context.js';
import type { Runtime } from '../../shared/platform/runtime/runtime.js';
import { urnOf } from '../../shared/base/support/urn.js';
import { demoCases } from './demo-cases.js';
import { DEMO_DRAFT, DEMO_POLICIES } from './demo-policies.js';
import { DEMO_TENANT } from './development-issuer.js';

const demoLoader: Caller = {
  urn: urnOf('service', 'demo-loader'),
  tenant: DEMO_TENANT,
  kind: 'person',
  roles: ['OPS_SUPERVISOR'],
  grants: grantsOfRoles(['OPS_SUPERVISOR']),
  tokenId: null,
};

export function demoContext(runtime: Runtime): Context {
  return { ...runtime.scopeOf(DEMO_TENANT), caller: demoLoader, reason: 'Demo data' };
}

/** Loads the demo's policies in one commit. False where its tenant has been changed already. */
export function loadDemoPolicies(context: Context): Promise<boolean> {
  return runChange(context, async (change) => {
    if (await change.read(TENANT_HEAD)) return false;
    const draft = (policy: unknown): ReturnType<typeof stageDraft> =>
      stageDraft(change, parsePolicy(policy, change.settings), { source: 'manual' });
    for (const policy of DEMO_POLICIES) await stageActivation(change, await draft(policy));
    await draft(DEMO_DRAFT);
    return true;
  });
}

/** Loads the demo's policies and decides its cases, unless its tenant has been changed. */
export async function loadDemo(runtime: Runtime): Promise<void> {
  const context = demoContext(runtime);
  if (!(await loadDemoPolicies(context))) return;
  for (const request of await demoCases()) await evaluateCase(context, request);
}
