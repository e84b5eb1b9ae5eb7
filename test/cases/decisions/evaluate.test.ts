import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { loadDemo } from '../../../cli/local/demo.js';
import { hashOf } from '../../../shared/base/support/hash.js';
import { ok, refused } from '../../support/api.js';
import { eventually } from '../../support/eventually.js';
import { Faults } from '../../support/faults.js';
import { auditTrail, create, listAll } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { inShort } from '../../rules/hotels/rulings.js';
import { CASE, evaluate, POLICY, recordOf, REQUEST, tenantWithPolicy } from './steps.js';

const faults = new Faults();
const service = useService({ wrapBackend: faults.wrapBackend, seed: loadDemo });
afterEach(() => faults.reset());

describe.concurrent('evaluate', () => {
  test('the example disruption shows every outcome under the demo policy', async () => {
    const example = readFileSync('examples/disruption.json');
    const result = await ok((await service.as()).post('/policies/evaluate', example));
    expect(result).toMatchObject({ decision: 'ALLOW', level: 'AIRPORT' });
    expect(Object.fromEntries(result.hotels.map((it: any) => [it.id, inShort(it)]))).toEqual({
      'mad-alameda': 'ALLOW',
      'mad-jarama': 'ALLOW',
      'mad-wexcombe': 'ALLOW',
      'mad-cierzo': 'ESCALATE MISSING_DATA:nightlyRate',
      'mad-bluefinch': 'ESCALATE CURRENCY_MISMATCH',
      'mad-posada': 'DENY MIN_STARS MISSING_AMENITY',
      'mad-palacio': 'DENY MAX_RATE PAYMENT_NOT_ACCEPTED',
      'mad-sierra': 'DENY MAX_DISTANCE',
    });
  });

  test('the log holds the answer, and a request that replays it', async () => {
    const { admin, policy } = await tenantWithPolicy(service);
    const { decisionUrn, verdict, ...ruling } = await evaluate(admin);
    const record = await recordOf(admin, { decisionUrn });
    expect(record).toMatchObject({ ...ruling, verdict, requestHash: hashOf(record.request) });
    expect(record.hotelCounts).toEqual({ allowed: 2, denied: 1, undecided: 1 });

    const replay = await evaluate(admin, { ...record.request, policyUrn: policy.policyUrn });
    expect(replay).toEqual({ ...ruling, dryRun: true });
  });

  test('policyUrn tries a draft, within the tenant and what the caller may read', async () => {
    const { admin, operatorAt } = await tenantWithPolicy(service);
    const { policyUrn } = await create(admin, {
      ...POLICY,
      context: { airport: 'BCN' },
      constraints: { minStars: 5 },
    });
    const tried = await evaluate(admin, { policyUrn, dryRun: false });
    expect(tried).toMatchObject({ dryRun: true, decision: 'DENY', policy: { policyUrn } });

    const request = { ...REQUEST, policyUrn };
    await refused((await operatorAt('MAD')).post('/policies/evaluate', request), 403, 'FORBIDDEN');
    await refused((await service.as()).post('/policies/evaluate', request), 404, 'NOT_FOUND');
  });

  test('a caller needs the scope at the airport of the case', async () => {
    const { as, operatorAt } = await tenantWithPolicy(service);
    await evaluate(await operatorAt('MAD'));
    await evaluate(await as({ scopes: ['policies:match'], airports: ['MAD'] }));
    for (const outsider of [
      await operatorAt('BCN'),
      await as({ scopes: ['policies:match'], airports: ['BCN'] }),
      await as({ roles: ['FINANCE'] }),
    ]) {
      for (const dryRun of [false, true]) {
        await refused(
          outsider.post('/policies/evaluate', { ...REQUEST, dryRun }),
          403,
          'FORBIDDEN',
        );
      }
    }
  });

  test('half a character in a request is kept like any other text', async () => {
    const { admin } = await service.newTenant();
    const halved = { case: { ...CASE, urn: 'urn:nexa:case:\ud83d' }, hotels: [{ id: '\ud83d' }] };
    const result = await evaluate(admin, halved, { 'idempotency-key': 'halved' });
    expect((await recordOf(admin, result)).request).toMatchObject(halved);
  });
});

test('a dry run gives the same ruling, and writes, signs and publishes nothing', async () => {
  const { admin, policy, scope } = await tenantWithPolicy(service);
  const { decisionUrn, verdict, ...ruling } = await evaluate(admin);
  await auditTrail(admin, 2);
  faults.bus = 'holding';
  const commit = vi.spyOn(scope.store, 'commit');

  for (const dry of [{ dryRun: true }, { policyUrn: policy.policyUrn }]) {
    const result = await evaluate(admin, dry, { 'idempotency-key': 'dry' });
    expect(result).toEqual({ ...ruling, dryRun: true });
  }
  expect(commit).not.toHaveBeenCalled();
  expect(faults.held).toEqual([]);

  await evaluate(admin);
  const written = commit.mock.calls.map(([writes]) => writes.map(({ layout }) => layout.name));
  expect(written, 'one commit, and no document that cases share').toEqual([
    ['caseLedgers', 'decisionDetails', 'decisions'],
  ]);
});

test('while the store is away, no decision is answered, not even from a remembered policy', async () => {
  const { admin } = await tenantWithPolicy(service);
  await evaluate(admin, { dryRun: true });
  faults.store = 'down';
  await refused(admin.post('/policies/evaluate', REQUEST), 503, 'UNAVAILABLE');
  await eventually(() =>
    refused(admin.post('/policies/evaluate', { ...REQUEST, dryRun: true }), 503, 'UNAVAILABLE'),
  );
  faults.store = 'up';
  expect(await listAll(admin, '/decisions')).toEqual([]);
});
