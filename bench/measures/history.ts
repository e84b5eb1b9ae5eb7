/** What a request reads, and what the caches hold, at a usual size and at ten times that. */
import { Session } from 'node:inspector/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { dataFolder } from '../../cli/local/data-folder.js';
import { embeddedBackend } from '../../cli/local/embedded-backend.js';
import { startLocalService, type LocalService } from '../../cli/local/local-service.js';
import type { ChainReport, Page } from '../../shared/base/generated/types.js';
import { decisions, type DecisionRow } from '../../shared/cases/decisions/collections.js';
import { outbox } from '../../shared/platform/changes/collections.js';
import { CACHE_BYTES } from '../../shared/platform/runtime/caches.js';
import { createLogger } from '../../shared/platform/runtime/log.js';
import { put } from '../../shared/platform/store/encoding.js';
import { READ_BUDGET } from '../../shared/platform/store/paging.js';
import { slots, slotsKey } from '../../shared/policies/lifecycle/collections.js';
import { findGoverning } from '../../shared/policies/matching/governing.js';
import { readAllSlots } from '../../shared/review/read-slots.js';
import { rulesOf } from '../../shared/rules/hotels/compile.js';
import { Faults } from '../../test/support/faults.js';
import { activateInTurn, addDrafts, addEvents } from '../../test/support/long-history.js';
import { figure, type Finding } from '../finding.js';
import type { Stage } from '../stage.js';
import { Workload } from '../workload.js';

const USUAL_VERSIONS = 1000;
const USUAL_TENANTS = 10;
const TIMES = 10;

/** The most documents that each request may read. The whole check has no bound, by design. */
const BOUNDS = {
  'Verify the whole chain in one request': undefined,
  'Verify one step of the chain': READ_BUDGET + 10,
  'Verify ten new entries from a remembered point': 20,
  'A search that finds nothing': READ_BUDGET,
  'Decisions, where all have expired': READ_BUDGET,
  "History's first page": 1000,
  "History's last page": 1000,
  'Coverage, with drafts for 100 airports': READ_BUDGET + 1000,
};

type Reads = Record<keyof typeof BOUNDS, number>;

export async function measureHistory(stage: Stage): Promise<Finding[]> {
  const environment = { NEXA_DATA_DIR: await stage.folder() };
  const log = createLogger({ NEXA_LOG_LEVEL: 'error' });
  const now = (): Date => new Date();
  const counter = new Faults();
  const embedded = embeddedBackend(dataFolder(environment), log, now);
  // Firestore keeps expired documents for up to a day.
  const backend = counter.wrapBackend({ ...embedded, maintain: () => undefined });
  const service = await startLocalService({
    port: 0,
    environment,
    backend,
    log,
    now,
    countsInsights: false,
  });
  stage.atEnd(service.close);

  const usual = await countReads(service, counter, USUAL_VERSIONS);
  const large = await countReads(service, counter, USUAL_VERSIONS * TIMES);
  const findings = (Object.keys(BOUNDS) as (keyof Reads)[]).map((measure): Finding => {
    const atMost = BOUNDS[measure];
    return {
      measure: `${measure}, at ten times the usual size`,
      basis: `${usual[measure]} documents at the usual size, ${large[measure]} at ten times`,
      value: large[measure],
      unit: ' documents',
      target: atMost === undefined ? undefined : { atMost },
    };
  });
  return [...findings, await measureCaches(service)];
}

/** On a tenant with `size` versions of one context, as many drafts, and as many old decisions. */
async function countReads(service: LocalService, counter: Faults, size: number): Promise<Reads> {
  const tenant = `history-${size}`;
  const scope = service.runtime.scopeOf(tenant);
  const untilAudited = async (): Promise<void> => {
    while ((await scope.store.page(outbox, { limit: 1 })).length > 0) await sleep(100);
  };
  const { policies } = new Workload(USUAL_VERSIONS);
  const numbers = [...Array(size).keys()];
  const [urn] = await activateInTurn(
    scope,
    numbers.map(() => ({ ...policies[0] })),
  );
  await addDrafts(
    scope,
    numbers.map((number) => ({ ...policies[number % policies.length] })),
  );
  await scope.store.commit(numbers.map((n) => put(decisions.key(`${n}`), expiredDecision(n))));
  await untilAudited();

  const token = await service.developmentIssuer?.issue({ tenant });
  const get = async <Reply>(path: string): Promise<Reply> => {
    const headers = { authorization: `Bearer ${token ?? ''}` };
    const response = await fetch(service.url + path, { headers });
    if (!response.ok) throw new Error(`${path} gave ${response.status}: ${await response.text()}`);
    return (await response.json()) as Reply;
  };
  const readsOf = async (path: string): Promise<number> => {
    const before = counter.rowsRead + counter.keysRead;
    await get(path);
    return counter.rowsRead + counter.keysRead - before;
  };

  const history = `/policies/${urn ?? ''}/history?cursor=`;
  let lastPage = '';
  for (let next: string | null = ''; next !== null;) {
    lastPage = next;
    next = (await get<Page>(history + next)).nextCursor;
  }
  let step = await get<ChainReport>('/audit/verify?limit=2000');
  while (step.remaining) step = await get(`/audit/verify?cursor=${step.reached ?? ''}`);
  await addEvents(scope, 10);
  await untilAudited();

  return {
    'Verify the whole chain in one request': await readsOf('/audit/verify'),
    'Verify one step of the chain': await readsOf('/audit/verify?limit=2000'),
    'Verify ten new entries from a remembered point': await readsOf(
      `/audit/verify?cursor=${step.reached ?? ''}`,
    ),
    'A search that finds nothing': await readsOf('/policies?search=nowhere'),
    'Decisions, where all have expired': await readsOf('/decisions'),
    "History's first page": await readsOf(history),
    "History's last page": await readsOf(history + lastPage),
    'Coverage, with drafts for 100 airports': await readsOf('/policies/coverage'),
  };
}

/** Only what the store indexes, since an expired row is never shown. */
function expiredDecision(number: number): DecisionRow {
  const at = '2020-01-01T00:00:00.000Z';
  const row = { decisionUrn: `${number}`, at, expiresAt: at, case: { airport: 'MAD' } };
  return row as DecisionRow;
}

/** Every tenant has 1,000 active policies, and uses them all in decisions and in coverage. */
async function measureCaches({ runtime }: LocalService): Promise<Finding> {
  const workload = new Workload(USUAL_VERSIONS);
  const model = runtime.scopeOf('model');
  await activateInTurn(model, workload.policies);
  const rows = await model.store.page(slots, { limit: USUAL_VERSIONS });
  const writes = rows.map(({ value }) => put(slotsKey(value.context), value));

  const empty = await heapInUse();
  const megabytes: number[] = [];
  for (let tenants = 1; tenants <= USUAL_TENANTS * TIMES; tenants += 1) {
    const scope = runtime.scopeOf(`tenant-${tenants}`);
    await scope.store.commit(writes);
    await readAllSlots(scope);
    for (const subject of workload.subjects()) {
      const { winner } = await findGoverning(scope, subject);
      if (!winner) throw new Error('A case has no policy.');
      rulesOf(winner.policy);
    }
    if (tenants === USUAL_TENANTS || tenants === USUAL_TENANTS * TIMES) {
      megabytes.push(((await heapInUse()) - empty) / 1e6);
    }
  }
  const [usual = NaN, large = NaN] = megabytes;
  return {
    measure: 'Heap that the caches hold for 100 tenants of 1,000 policies',
    basis: `${figure(usual)} MB for 10 tenants`,
    value: large,
    unit: ' MB',
    target: { atMost: Math.floor((CACHE_BYTES.liveDocuments + CACHE_BYTES.slotMaps) / 1e6) },
  };
}

async function heapInUse(): Promise<number> {
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  // The answer comes from within the collection, where ending the session would wait for ever.
  await sleep(0);
  session.disconnect();
  return process.memoryUsage().heapUsed;
}
