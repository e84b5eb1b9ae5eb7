/** Each race that would count a step twice or lose it, at the moment at which it would. */
import { beforeAll, expect, test, vi } from 'vitest';
import { foldDeltas } from '../../../shared/review/insights/fold.js';
import { evaluate, tenantWithPolicy } from '../../cases/decisions/steps.js';
import { auditTrail } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { caseNamed, insightsOf } from './support.js';

const service = useService();
let tenant: Awaited<ReturnType<typeof tenantWithPolicy>>;
const decide = () => evaluate(tenant.admin, caseNamed(undefined));

beforeAll(async () => {
  tenant = await tenantWithPolicy(service);
  await auditTrail(tenant.admin, 2);
  await decide();
});

async function casesAddedBy(race: () => Promise<unknown>) {
  const before = await insightsOf(tenant);
  await race();
  return (await insightsOf(tenant)).cases - before.cases;
}

test("a decision's commit is sent again after its delta was folded", async () => {
  const { store } = tenant.scope;
  const race = () => {
    vi.spyOn(store, 'commit').mockImplementationOnce(async (writes) => {
      await store.commit(writes);
      await foldDeltas(tenant.scope);
      await store.commit(writes);
    });
    return decide();
  };
  expect(await casesAddedBy(race)).toBe(1);
});

test('another fold takes the deltas that one has read, before it reads the counters', async () => {
  const { store } = tenant.scope;
  const race = async () => {
    await decide();
    vi.spyOn(store, 'batch').mockImplementationOnce(async (...query) => {
      const read = await store.batch(...query);
      await foldDeltas(tenant.scope);
      return read;
    });
    await foldDeltas(tenant.scope);
  };
  expect(await casesAddedBy(race)).toBe(1);
});

test('another fold adds other deltas to the counters that one has read', async () => {
  const { store } = tenant.scope;
  const race = async () => {
    await Promise.all([decide(), decide()]);
    const takeOne = (index: number) =>
      vi.spyOn(store, 'batch').mockImplementationOnce(async (...query) => {
        const read = await store.batch(...query);
        return { ...read, rows: read.rows.slice(index, index + 1) };
      });
    takeOne(0);
    vi.spyOn(store, 'commit').mockImplementationOnce(async (writes) => {
      takeOne(1);
      await foldDeltas(tenant.scope);
      await store.commit(writes);
    });
    await foldDeltas(tenant.scope);
  };
  expect(await casesAddedBy(race)).toBe(2);
});
