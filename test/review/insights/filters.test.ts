import { expect, test } from 'vitest';
import { DEAR, evaluate, POLICY, redeem, tenantWithPolicy } from '../../cases/decisions/steps.js';
import { nexaAs } from '../../cli/support.js';
import { ok, refused } from '../../support/api.js';
import { createActive } from '../../support/policies.js';
import { useService } from '../../support/service.js';
import { caseNamed, insightsOf, rooms } from './support.js';

const service = useService();

test('a tier, a policy or a hotel filters the figures, and two of them are refused', async () => {
  const tenant = await tenantWithPolicy(service);
  const { admin, policy } = tenant;
  await createActive(admin, { ...POLICY, tiers: ['CREW'] });
  await ok(redeem(admin, await evaluate(admin), 'cheap', 30));
  const crew = await evaluate(admin, { ...caseNamed('crew', { tier: 'CREW' }), ...rooms(7) });
  await ok(redeem(admin, crew, 'fair', 6));

  expect(await insightsOf(tenant, 'tier=crew&groupBy=airport')).toMatchObject({
    rooms: { requested: 7, redeemed: 6 },
    groups: [{ key: 'MAD', cases: 1 }],
  });
  const cli = nexaAs(admin);
  for (const [option, redeemed] of [
    ['--tier CREW', 6],
    [`--policy ${policy.policyUrn}`, 30],
    ['--hotel fair', 6],
  ]) {
    expect((await cli(`insights --json ${option}`)).json()).toMatchObject({ rooms: { redeemed } });
  }
  for (const query of ['tier=CREW&hotel=fair', 'tier=CREW&groupBy=policy', 'tier=COACH']) {
    await refused(admin.get(`/insights?${query}`), 422, 'VALIDATION_FAILED');
  }
});

test('approved exceeds requested while a lower demand is not approved', async () => {
  const tenant = await tenantWithPolicy(service);
  await evaluate(tenant.admin);
  await evaluate(tenant.admin, { ...rooms(4), hotels: [DEAR] });
  expect((await insightsOf(tenant)).rooms).toMatchObject({ requested: 4, approved: 40 });
});
