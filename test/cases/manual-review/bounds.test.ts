/** No read of the queue grows without a bound. */
import { expect, test } from 'vitest';
import { chunk } from '../../../shared/base/support/objects.js';
import { decisions } from '../../../shared/cases/decisions/collections.js';
import { entryKey } from '../../../shared/cases/manual-review/entries.js';
import { put } from '../../../shared/platform/store/encoding.js';
import { Faults } from '../../support/faults.js';
import { useService } from '../../support/service.js';
import { evaluate, tenantWithPolicy } from '../decisions/steps.js';
import { storeAsEarlier } from './earlier.js';
import { DENIED, NO_URN, queueOf, waitingUrns } from './steps.js';

const faults = new Faults();
const service = useService({ wrapBackend: faults.wrapBackend });

test('a long log is gone through in bounded steps, and only once', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  const oldest = await evaluate(admin, { ...DENIED, ...NO_URN });
  await storeAsEarlier(scope, [oldest]);
  const row = (await scope.store.read(decisions.key(oldest.decisionUrn)))!;
  const at = new Date().toISOString();
  const ended = Array.from({ length: 3000 }, (_, n) => ({
    ...row,
    at,
    decisionUrn: `ended-${n}`,
    supersededBy: 'another',
  }));
  for (const rows of chunk(ended, 500))
    await scope.store.commit(rows.map((each) => put(decisions.key(each.decisionUrn), each)));

  expect(await queueOf(admin)).toMatchObject({ total: 0, totalIsPartial: true });
  expect(await queueOf(admin)).not.toHaveProperty('totalIsPartial');
  faults.rowsRead = 0;
  expect(await waitingUrns(admin)).toEqual([oldest.decisionUrn]);
  expect(faults.rowsRead).toBeLessThan(50);
});

test('a queue that is too long to count says so, and still begins with its oldest case', async () => {
  const { admin, scope } = await tenantWithPolicy(service);
  const { decisionUrn } = await evaluate(admin, { ...DENIED, ...NO_URN });
  const entry = (await scope.store.read(entryKey({ decisionUrn, case: NO_URN.case as any })))!;
  const waitingSince = new Date().toISOString();
  const later = Array.from({ length: 5500 }, (_, n) => ({
    ...entry.item,
    waitingSince,
    decisionUrn: `later-${n}`,
  }));
  for (const items of chunk(later, 500))
    await scope.store.commit(items.map((item) => put(entryKey(item), { ...entry, item })));

  faults.rowsRead = 0;
  expect(await queueOf(admin, 'limit=1')).toMatchObject({
    total: 5000,
    totalIsPartial: true,
    items: [{ decisionUrn }],
  });
  expect(faults.rowsRead).toBeLessThan(5100);
});
