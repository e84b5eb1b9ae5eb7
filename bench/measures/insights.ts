/** How fast steps are counted, for a tenant whose cases are spread over many airports and policies. */
import { dataFolder } from '../../cli/local/data-folder.js';
import { embeddedBackend } from '../../cli/local/embedded-backend.js';
import { emulatorBackend } from '../../cli/local/emulator-backend.js';
import { findEmulators, startEmulators } from '../../cli/local/emulators.js';
import { startLocalService } from '../../cli/local/local-service.js';
import { chunk } from '../../shared/base/support/objects.js';
import { deltaWrites } from '../../shared/cases/tallies/deltas.js';
import { deltas, type Delta } from '../../shared/cases/tallies/stored.js';
import type { TenantScope } from '../../shared/platform/runtime/context.js';
import { createLogger } from '../../shared/platform/runtime/log.js';
import { foldDeltas } from '../../shared/review/insights/fold.js';
import { figure, type Finding } from '../finding.js';
import { post } from '../load.js';
import type { Stage } from '../stage.js';
import { Workload } from '../workload.js';

const DECISIONS = 5000;
const POLICIES = 1000;
const HOTELS = 20;
const now = (): Date => new Date();

export async function measureInsights(stage: Stage): Promise<Finding[]> {
  const scope = await tenantWithDecisions(stage);
  const waiting = (await scope.store.page(deltas, { limit: DECISIONS })).map(({ value }) => value);
  const findings = [await timeFold('SQLite', scope, waiting)];

  const jars = findEmulators(process.env);
  if (!jars) return findings;
  const emulators = await startEmulators(jars, `${process.cwd()}/firestore.rules`);
  const backend = await emulatorBackend(emulators, 'demo-bench', now);
  stage.atEnd(backend.close);
  const store = backend.store.forTenant(scope.tenant);
  for (const part of chunk(waiting, 500)) await store.commit(part.flatMap(deltaWrites));
  return [...findings, await timeFold("Firestore's emulator", { ...scope, store }, waiting)];
}

async function tenantWithDecisions(stage: Stage): Promise<TenantScope> {
  const workload = new Workload(POLICIES);
  const environment = await stage.storeWith(workload.policies);
  const log = createLogger({ NEXA_LOG_LEVEL: 'error' });
  const backend = embeddedBackend(dataFolder(environment), log, now);
  const options = { port: 0, environment, backend, log, now, countsInsights: false };
  const { url, runtime, close } = await startLocalService(options);
  stage.atEnd(close);

  const demand = { roomsRequested: 10 };
  const bodies = workload
    .cases(DECISIONS, HOTELS)
    .map(({ subject, hotels }) => JSON.stringify({ case: subject, hotels, demand }));
  for (const part of chunk(bodies, 20)) {
    await Promise.all(part.map((body) => post(`${url}/policies/evaluate`, body, stage.token)));
  }
  const [tenant = ''] = await runtime.store.tenants(deltas);
  return runtime.scopeOf(tenant);
}

async function timeFold(store: string, scope: TenantScope, waiting: Delta[]): Promise<Finding> {
  const startedAt = performance.now();
  await foldDeltas(scope);
  const seconds = (performance.now() - startedAt) / 1000;
  return {
    measure: `Decisions counted for the insights, on ${store}`,
    basis: `${figure(waiting.length)} under ${figure(POLICIES)} policies in ${figure(seconds)} s`,
    value: waiting.length / seconds,
    unit: '/s',
  };
}
