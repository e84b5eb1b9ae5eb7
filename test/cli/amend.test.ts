import { expect, test } from 'vitest';
import { ok } from '../support/api.js';
import { createActive } from '../support/policies.js';
import { useService } from '../support/service.js';
import { nexaAs } from './support.js';

const service = useService();

async function madrid() {
  const { admin } = await service.newTenant();
  const constraints = { maxNightlyRate: 120, minStars: 3 };
  await createActive(admin, {
    name: 'Madrid',
    context: { airport: 'MAD' },
    tiers: ['CREW'],
    constraints,
  });
  const rules = async () =>
    (await ok(admin.get('/policies/match?airport=MAD&tier=CREW'))).policy.constraints;
  return { nexa: nexaAs(admin), rules };
}

test('a cap is raised for a time, listed, extended and ended', async () => {
  const { nexa, rules } = await madrid();
  const raise =
    'amend --country es --adjust maxNightlyRate=+25% --set constraints.minStars=null --until 8h';
  const dry = await nexa(`${raise} --dry-run`);
  expect(dry.stdout).toMatch(/constraints.maxNightlyRate +120 +150 +LOOSENS/);
  expect(await rules()).toMatchObject({ maxNightlyRate: 120 });

  const [hash] = /sha256:\w+/.exec(dry.stdout)!;
  const [{ policyUrn }] = (await nexa(`${raise} --expect ${hash} --reason Snow --json`)).json()
    .items;
  expect(await rules()).toEqual({ maxNightlyRate: 150, acceptedPayments: ['GUARANTEE'] });
  expect((await nexa('windows')).stdout).toContain('constraints.maxNightlyRate: 150 for 120');
  expect((await nexa('export --lasting')).stdout).toContain('"maxNightlyRate": 120');

  const moved = await nexa(`windows move ${policyUrn} --until 2099-01-01T06:00+01:00`);
  expect(moved.stdout).toMatch(/until +2099-01-01T05:00:00.000Z/);
  await nexa(`windows end ${policyUrn} --reason Thaw`);
  expect(await rules()).toMatchObject({ maxNightlyRate: 120 });
  expect((await nexa(`windows end ${policyUrn} --reason Thaw`)).exitCode).toBe(1);
});

test('a draft is opened for the window that it was made for', async () => {
  const { nexa, rules } = await madrid();
  const drafted = await nexa(
    'amend --all --adjust maxNightlyRate>=160 --until 1h --draft --reason r --json',
  );
  const [{ policyUrn, window }] = drafted.json().items;
  expect((await nexa(`windows open ${policyUrn}`)).stdout).toContain(window.until);
  expect(await rules()).toMatchObject({ maxNightlyRate: 160 });
});

test('what could be misread is refused', async () => {
  const { nexa, rules } = await madrid();
  for (const [line, words] of [
    ['--set mode=BATCH', '--all'],
    ['--all --airport MAD --set mode=BATCH', '--all'],
    ['--all --set constraints.maxNightlyRate=+20', '--adjust'],
    ['--all --adjust maxNightlyRate=20', '+20%'],
    ['--all --set mode=BATCH --until 06:00', 'with its zone'],
    ['--all --set maxNightlyRate=160', 'constraints.maxNightlyRate'],
  ]) {
    const { exitCode, stderr } = await nexa(`amend ${line} --reason r`);
    expect([exitCode > 0, stderr]).toEqual([true, expect.stringContaining(words!)]);
  }
  const none = await nexa('amend --airport OPO --set mode=BATCH --reason r');
  expect(none).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('No active policy') });
  expect(await rules()).toMatchObject({ maxNightlyRate: 120 });
});
