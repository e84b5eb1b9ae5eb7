import { expect, test } from 'vitest';
import { evaluate, ownCase, tenantWithPolicy } from '../cases/decisions/steps.js';
import { DENIED, ESCALATED, setCap, times } from '../cases/manual-review/steps.js';
import { useService } from '../support/service.js';
import { nexaAs } from './support.js';

const service = useService();

test('cases are listed with their cost, claimed, and approved with a result for each', async () => {
  const { admin, as } = await tenantWithPolicy(service);
  const cli = nexaAs(admin);
  const hotels = [{ id: 'sierra', name: 'Hotel\nSierra', nightlyRate: 150, roomsAvailable: 50 }];
  const denied = (await evaluate(admin, { hotels })).decisionUrn;
  const escalated = (await evaluate(admin, { ...ownCase(), ...ESCALATED })).decisionUrn;

  const { stdout } = await cli('queue');
  expect(stdout).toMatch(
    /MAD ECONOMY +40 +0 min +ALLOCATION_FAILED .*40 rooms at Hotel Sierra, for 6,000 EUR/,
  );
  expect(stdout).toContain(
    '2 cases, 100 rooms. The ways out cost 10,800 EUR, for 100 of those rooms.',
  );
  expect(await cli('queue list --limit 1 --urns')).toMatchObject({
    stdout: `${denied}\n`,
    stderr: 'These are the oldest of 2 cases.\n',
  });

  const colleague = nexaAs(await as({ subject: 'urn:nexa:user:colleague' }));
  expect((await colleague(`queue claim ${denied}`)).stdout).toContain('You have the case until');
  expect((await cli('queue list --unclaimed --json')).json().total).toBe(1);
  expect(await cli(`queue claim ${denied}`)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/colleague.*add --take-over/),
  });
  expect((await cli(`queue release ${denied} --take-over`)).exitCode).toBe(0);

  const approve = `queue approve ${denied} ${escalated} --reason Closed`;
  expect(await cli(approve)).toMatchObject({
    exitCode: 1,
    stdout: expect.stringMatching(/add --accept-way-out.*1 done, 1 failed/s),
  });
  expect(await cli(`${approve} --accept-way-out`)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('approved, as before'),
  });
  expect((await cli('queue list')).stdout).toBe('No case waits.\n');
  expect((await cli(['queue', 'reject', '', '--reason', 'Closed'])).exitCode).toBe(2);
  expect((await cli(`queue reject ${denied}`)).exitCode).toBe(2);
});

test('more cases than one request takes go from a list, saved as Windows does, to a re-evaluation', async () => {
  const { admin } = await tenantWithPolicy(service);
  const cli = nexaAs(admin);
  await times(201, () => evaluate(admin, { ...ownCase(), ...DENIED }));
  await setCap(admin, 200);
  const urns = (await cli('queue list --urns')).stdout;
  const stdin = Buffer.from(`\uFEFF${urns.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect((await cli('queue reevaluate - --reason Raised --json', { stdin })).json()).toMatchObject({
    succeeded: 201,
    failed: 0,
  });
  expect((await cli('queue list --urns')).stdout).toBe('');
  expect(await cli('queue reject - --reason None')).toMatchObject({
    exitCode: 0,
    stdout: '0 done, 0 failed.\n',
  });
});
