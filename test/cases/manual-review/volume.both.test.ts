import { expect, test } from 'vitest';
import { useService } from '../../support/service.js';
import { evaluate, ownCase, tenantWithPolicy } from '../decisions/steps.js';
import { DENIED, many, queueOf, statusesOf, times } from './steps.js';

const service = useService();

test('as many cases as one request takes are re-evaluated, and then approved', async () => {
  const { admin } = await tenantWithPolicy(service);
  for (let batch = 0; batch < 40; batch += 1) {
    await times(5, () => evaluate(admin, { ...ownCase(), ...DENIED }));
  }
  for (const [act, fields] of [
    ['reevaluate', {}],
    ['approve', { acceptWayOut: true }],
  ] as const) {
    const { items } = await queueOf(admin, 'limit=200');
    expect(statusesOf(await many(admin, act, items, fields))).toEqual(Array(200).fill(200));
  }
  expect((await queueOf(admin)).total).toBe(0);
});
