/** Two instances on one store, so that only the store's preconditions keep the callers apart. */
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Api, ok } from '../../support/api.js';
import { auditTrail } from '../../support/policies.js';
import { startService, useService, type TestService } from '../../support/service.js';
import { evaluate, ownCase, tenantWithPolicy } from '../decisions/steps.js';
import {
  claim,
  DENIED,
  ESCALATED,
  itemOf,
  many,
  NO_URN,
  queueOf,
  statusesOf,
  times,
} from './steps.js';

const service = useService();
let second: TestService;
beforeAll(async () => {
  second = await startService({ folder: service.folder });
});
afterAll(() => second.close());

const racer = (turn: number) => `urn:nexa:user:racer-${turn}`;

/** Supervisors, at the two instances by turns. */
async function team(size: number) {
  const { admin, as } = await tenantWithPolicy(service);
  const racers = await times(size, async (turn) => {
    const { token } = await as({ subject: racer(turn), roles: ['OPS_SUPERVISOR'] });
    return new Api(turn % 2 ? service.url : second.url, token);
  });
  return { admin, racers };
}

test.each([
  ['a case', {}],
  ['a decision without a case URN', NO_URN],
])('of twelve who claim %s, one gets it', async (_name, fields) => {
  const { admin, racers } = await team(12);
  const decided = await evaluate(admin, { ...DENIED, ...fields });
  const answers = await Promise.all(racers.map((api) => claim(api, decided)));
  expect(statusesOf(answers).toSorted()).toEqual([200, ...Array(11).fill(409)]);
  const holder = racer(answers.findIndex(({ status }) => status === 200));
  expect(answers.map(({ body }) => body.holder ?? body.claim.by)).toEqual(Array(12).fill(holder));
  expect((await itemOf(admin, decided)).claim.by).toBe(holder);
});

test('a case that is sent from everywhere while it is claimed is there once, with a claim that was won', async () => {
  const { admin, racers } = await team(4);
  const decided = await evaluate(admin, DENIED);
  const [{ status }] = await Promise.all([
    claim(racers[0]!, decided),
    ...racers.map((api) => evaluate(api, DENIED)),
  ]);
  const standing = (await ok(admin.get('/decisions'))).items.filter(
    (row: any) => !row.supersededBy,
  );
  expect(await queueOf(admin)).toMatchObject({
    total: 1,
    items: standing.map(({ decisionUrn }: any) => ({
      decisionUrn,
      claim: status === 200 ? { by: racer(0) } : null,
    })),
  });
});

test('of an approval, a rejection and a re-evaluation in bulk, one has each decision', async () => {
  const { admin, racers } = await team(3);
  const sent = await times(6, () => evaluate(admin, { ...ownCase(), ...ESCALATED }));
  const answers = await Promise.all(
    ['approve', 'reject', 'reevaluate'].map((act, turn) => many(racers[turn]!, act, sent)),
  );
  for (const index of sent.keys()) {
    expect(statusesOf(answers.map((results) => results[index])).toSorted()).toEqual([
      200, 409, 409,
    ]);
  }
  await auditTrail(admin, 6, 'entity=decision');
});

test.each([
  ['approve', { 'idempotency-key': 'once' }],
  ['reevaluate', {}],
])('a request to %s that races its own retry has one effect', async (act, headers) => {
  const { admin } = await tenantWithPolicy(service);
  const sent = await times(4, () => evaluate(admin, { ...NO_URN, ...ESCALATED }));
  const answers = await Promise.all(
    [admin, new Api(second.url, admin.token)].map((api) => many(api, act, sent, {}, headers)),
  );
  const [first, again] = answers.map((results) =>
    results.map(({ ok, verdict }) => ({ ok, verdict })),
  );
  expect([again, statusesOf(answers[0]!)]).toEqual([first, Array(4).fill(200)]);
  await auditTrail(admin, 4, 'entity=decision');
});
