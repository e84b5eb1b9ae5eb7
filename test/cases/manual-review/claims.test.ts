import { describe, expect, test, vi } from 'vitest';
import { ok, refused } from '../../support/api.js';
import { useService } from '../../support/service.js';
import { evaluate, settle, tenantWithPolicy } from '../decisions/steps.js';
import {
  claim,
  DENIED,
  ESCALATED,
  itemOf,
  many,
  NO_URN,
  queueOf,
  release,
  UNDECIDED,
} from './steps.js';

let clockAhead = 0;
const service = useService({ now: () => new Date(Date.now() + clockAhead) });

const person = (name: string) => `urn:nexa:user:${name}`;

async function team(fields: object = UNDECIDED) {
  const tenant = await tenantWithPolicy(service);
  const operator = (name: string, airports = ['MAD']) =>
    tenant.as({ subject: person(name), roles: ['AIRPORT_OPERATOR'], airports });
  return {
    ...tenant,
    operator,
    first: await operator('first'),
    other: await operator('other'),
    supervisor: await tenant.as({ subject: person('supervisor'), roles: ['OPS_SUPERVISOR'] }),
    decided: await evaluate(tenant.admin, fields),
  };
}

describe.concurrent('a claim', () => {
  test('is released by its holder, and taken over only by a supervisor who asks for that', async () => {
    const { first, other, supervisor, decided } = await team();
    await ok(claim(first, decided));
    for (const act of [claim, release]) {
      await refused(act(other, decided), 409, 'CONFLICT');
      await refused(act(other, decided, { takeOver: true }), 403, 'FORBIDDEN');
      await refused(act(supervisor, decided), 409, 'CONFLICT');
    }
    expect((await ok(claim(supervisor, decided, { takeOver: true }))).claim.by).toBe(
      person('supervisor'),
    );
    await refused(claim(first, decided), 409, 'CONFLICT');
    await ok(release(supervisor, decided));
    expect((await ok(release(supervisor, decided))).claim, 'a repeat').toBeNull();
    await ok(claim(other, decided));
    const totals = [
      'claimed=true',
      'claimed=false',
      `claimedBy=${person('other')}`,
      `claimedBy=${person('first')}`,
    ];
    expect(
      await Promise.all(totals.map(async (query) => (await queueOf(first, query)).total)),
    ).toEqual([1, 0, 1, 0]);
  });

  test('keeps others from settling, on the single routes and in bulk', async () => {
    const { first, other, supervisor, decided } = await team();
    await ok(claim(first, decided));
    for (const caller of [other, supervisor]) {
      for (const act of ['approve', 'reject']) {
        expect((await refused(settle(caller, act, decided), 409, 'CONFLICT')).holder).toBe(
          person('first'),
        );
      }
      for (const act of ['approve', 'reject', 'reevaluate']) {
        expect(await many(caller, act, [decided])).toMatchObject([
          { status: 409, error: { holder: person('first') } },
        ]);
      }
    }
    await ok(
      supervisor.post(`/decisions/${decided.decisionUrn}/reject`, {
        reason: 'Flown',
        takeOver: true,
      }),
    );
    await refused(claim(first, decided), 409, 'CONFLICT');
  });

  test('ends with its holder’s part of the work', async () => {
    const { first, supervisor, decided } = await team({ ...UNDECIDED, ...ESCALATED });
    await ok(claim(first, decided));
    expect(await many(first, 'approve', [decided])).toMatchObject([{ ok: true, waits: true }]);
    expect(await many(supervisor, 'approve', [decided])).toMatchObject([
      { ok: true, waits: false },
    ]);
  });

  test('stays on a case that is sent again or re-evaluated, and not on its next wait', async () => {
    const { admin, first, other, decided } = await team();
    const held = (await ok(claim(first, decided))).claim;
    const [again] = await Promise.all([evaluate(admin, DENIED), claim(first, decided)]);
    expect((await refused(claim(other, decided), 409, 'CONFLICT')).supersededBy).toBe(
      again.decisionUrn,
    );
    const [{ newDecisionUrn: decisionUrn }] = await many(first, 'reevaluate', [again]);
    expect((await itemOf(admin, { decisionUrn })).claim).toMatchObject({
      by: held.by,
      at: held.at,
    });
    await evaluate(admin);
    expect((await itemOf(admin, await evaluate(admin, DENIED))).claim).toBeNull();
  });

  test('needs a waiting decision, the role and the airport', async () => {
    const { admin, as, operator, decided } = await team();
    for (const act of [claim, release]) {
      await refused(act(await operator('far', ['BCN']), decided), 403, 'FORBIDDEN');
      await refused(act(await as({ roles: ['FINANCE'] }), decided), 403, 'FORBIDDEN');
      await refused(act((await service.newTenant()).admin, decided), 404, 'NOT_FOUND');
    }
    await refused(claim(admin, await evaluate(admin, NO_URN)), 409, 'CONFLICT');
  });
});

test('a claim writes only its case’s entry, and lapses after ten minutes unless it is renewed', async () => {
  const { first, other, decided, scope } = await team({ ...UNDECIDED, ...NO_URN });
  const commit = vi.spyOn(scope.store, 'commit');
  const { claim: held } = await ok(claim(first, decided));
  expect(
    commit.mock.calls.filter(([writes]) =>
      writes.some(({ layout }) => layout.name === 'queueEntries'),
    ),
  ).toMatchObject([[{ length: 1 }]]);

  clockAhead = 9 * 60_000;
  expect((await ok(claim(first, decided))).claim.at).toBe(held.at);
  clockAhead = 18 * 60_000;
  await refused(claim(other, decided), 409, 'CONFLICT');
  clockAhead = 20 * 60_000;
  const item = await itemOf(other, decided);
  expect([item.claim, Math.floor(item.waitedSeconds / 60)]).toEqual([null, 20]);
  await ok(claim(other, decided));
  clockAhead = 0;
});
