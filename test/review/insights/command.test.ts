import { expect, test } from 'vitest';
import { DEAR, evaluate, redeem, settle, tenantWithPolicy } from '../../cases/decisions/steps.js';
import { nexaAs } from '../../cli/support.js';
import { ok } from '../../support/api.js';
import { eventually } from '../../support/eventually.js';
import { useService } from '../../support/service.js';

const service = useService({ countsInsights: true });

test('the service counts by itself, and the command shows the totals and the groups', async () => {
  const { admin } = await tenantWithPolicy(service);
  const denied = await evaluate(admin, { hotels: [{ ...DEAR, name: 'Palacio' }] });
  await ok(redeem(admin, await ok(settle(admin, 'approve', denied, ['dear'])), 'dear', 10));
  const cli = nexaAs(admin);
  await eventually(async () => {
    const rooms = { requested: 40, approved: 40, redeemed: 10 };
    expect((await cli('insights --json')).json()).toMatchObject({ rooms });
  });

  const { stdout } = await cli('insights --from 2020-01-01 --airport mad --group-by hotel');
  expect(stdout).toMatch(/rooms +40 requested, 40 approved, 10 redeemed/);
  expect(stdout).toMatch(/Palacio +10 +1,800 EUR +800 EUR/);
  expect(stdout).toMatch(/MAX_RATE +1 +1/);

  const wrong = await cli('insights --from yesterday');
  expect(wrong.exitCode).not.toBe(0);
  expect(wrong.stderr).toContain('RFC 3339');
});
