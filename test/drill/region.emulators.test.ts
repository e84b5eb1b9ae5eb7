/** Faults in a region: each function in its own process, behind a network that the drill controls. */
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect, inject, test } from 'vitest';
import { TOPICS } from '../../shared/platform/bus/port.js';
import { Api, ok, refused } from '../support/api.js';
import { router } from '../support/contract.js';
import { eventually } from '../support/eventually.js';
import { temporaryFolder } from '../support/folders.js';
import { startIdentityProvider } from '../support/identity-provider.js';
import {
  auditTrail,
  create,
  createActive,
  listAll,
  MAD_BUSINESS_CASE,
  MAD_PREMIUM,
} from '../support/policies.js';
import { startFunction, type Running } from '../support/processes.js';
import { emulatedRegion } from '../support/region.js';
import { crashRepeatedly } from './crashes.js';
import { IS_FULL, report, TIME_LIMIT_MS } from './intensity.js';
import { Night } from './night.js';
import { expectNothingLost } from './reckoning.js';
import { startRelay, type Condition } from './relay.js';
import { Workload } from './workload.js';

const WRITERS = [
  'activate',
  'audit-trigger',
  'evaluate',
  'manual-review',
  'create',
  'amend',
  'decisions',
];
const OTHERS = ['match', 'policies', 'audit', 'insights', 'sweep'];

const emulators = inject('emulators')!;
const provider = await startIdentityProvider();
const region = await emulatedRegion(emulators, temporaryFolder());
const store = await startRelay(emulators.FIRESTORE_EMULATOR_HOST!);
const bus = await startRelay(emulators.PUBSUB_EMULATOR_HOST!);
const environment = {
  ...region.environment,
  ...provider.environment,
  FIRESTORE_EMULATOR_HOST: store.address,
  PUBSUB_EMULATOR_HOST: bus.address,
  NEXA_TENANTS: 'crashes,night,stalled,away,bus,tampered',
  NEXA_CHANGES_PER_MINUTE: '100000',
};
const running: Record<string, Running> = {};

beforeAll(async () => {
  const start = async (name: string) => (running[name] = await startFunction(name, environment));
  await Promise.all([...WRITERS, ...OTHERS].map(start));
  await region.pubsub.pushTo(TOPICS.policyEvents, running['audit-trigger']!.url);
});
afterEach(() => [store, bus].forEach((relay) => relay.set('up')));
afterAll(async () => {
  await Promise.all([provider.stop(), ...Object.values(running).map(({ end }) => end('SIGKILL'))]);
  [store, bus].forEach((relay) => relay.stop());
});

const loadBalancer = (method: string, path: string) =>
  running[router.find(method, path.split('?')[0]!)!.route.function]!.url;
const adminOf = async (tenant: string) => new Api(loadBalancer, await provider.sign({ tenant }));
const sweep = () => fetch(running.sweep!.url, { method: 'POST' });

async function timed(work: () => Promise<unknown>) {
  const startedAt = performance.now();
  await work();
  return Math.round(performance.now() - startedAt);
}

test(
  'crashes and cut connections under load lose nothing',
  { timeout: TIME_LIMIT_MS },
  async () => {
    const api = await adminOf('crashes');
    const workload = new Workload(api);
    const night = new Night(await adminOf('night'));
    await crashRepeatedly(async (signal, round) => {
      const name = WRITERS[round % WRITERS.length]!;
      const { url, end } = running[name]!;
      await end(signal);
      running[name] = await startFunction(name, { ...environment, PORT: new URL(url).port });
      // A commit whose answer is cut off is the one that could be lost or made twice.
      if (round % 3 === 0) for (const condition of ['away', 'up'] as const) store.set(condition);
    });
    const ledger = await workload.stop();
    await night.expectNothingLost('A night of crashes on the emulators', sweep);
    await expectNothingLost('Crashes on the emulators', api, ledger);
  },
);

test.each<Condition>(['stalled', 'away'])('the store is %s', async (condition) => {
  const api = await adminOf(condition);
  const { policyUrn } = await createActive(api);
  const match = () => ok(api.post('/policies/match', MAD_BUSINESS_CASE));
  const write = () => api.post('/policies', MAD_PREMIUM, { 'idempotency-key': 'in-the-outage' });
  const evaluate = () => api.post('/policies/evaluate', { case: MAD_BUSINESS_CASE, hotels: [] });
  await Promise.all([match(), ok(evaluate())]);

  store.set(condition);
  const [msToRefuse, msToAnswerStale] = await Promise.all([
    timed(() =>
      Promise.all([write(), write(), evaluate()].map((it) => refused(it, 503, 'UNAVAILABLE'))),
    ),
    timed(() =>
      eventually(async () =>
        expect(await match()).toMatchObject({ stale: true, policy: { policyUrn } }),
      ),
    ),
  ]);
  if (IS_FULL) await sleep(20_000);

  store.set('up');
  const msToRecover = await timed(async () => {
    await eventually(() => Promise.all([ok(write()), ok(evaluate())]));
    await eventually(async () => expect(await match()).not.toHaveProperty('stale'));
  });
  await auditTrail(api, 3);
  report(`Store ${condition}`, { msToRefuse, msToAnswerStale, msToRecover });
});

test('an audit entry that is removed in Firestore is found', async () => {
  const api = await adminOf('tampered');
  await createActive(api);
  const [victim] = await auditTrail(api, 2);
  const administrator = new Api(`http://${emulators.FIRESTORE_EMULATOR_HOST}`, 'owner');
  const documents = `/v1/projects/${environment.NEXA_PROJECT}/databases/(default)/documents`;
  await ok(administrator.delete(`${documents}/tenants/tampered/audit/${victim.urn}`));
  expect(await ok(api.get('/audit/verify'))).toMatchObject({ valid: false, brokenAt: 1 });
});

// Last, because a function that is still reconnecting leaves its events to the sweep, which no
// scheduler calls here. A later test could wait for its audit entries in vain.
test('the bus is away: changes succeed, and the audit catches up', async () => {
  const api = await adminOf('bus');
  bus.set('away');
  const msPerChange = (await timed(() => createActive(api))) / 2;
  expect(await listAll(api, '/audit')).toEqual([]);

  bus.set('up');
  const msToCatchUp = await timed(() =>
    eventually(async () => {
      // The sweep leaves an event alone for 30 s. The short form hurries it with another change.
      if (IS_FULL) await sweep();
      else await create(api);
      expect(await listAll(api, '/audit?action=activate')).toHaveLength(1);
    }),
  );
  expect((await ok(api.get('/audit/verify'))).valid).toBe(true);
  report('Bus away', { msPerChange, msToCatchUp });
});
