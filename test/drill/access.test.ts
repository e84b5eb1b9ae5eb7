/** Every route without a token, with each role, and across tenants. */
import { expect, test } from 'vitest';
import { routes } from '../../functions/routes/index.js';
import { furnish } from '../support/furnished.js';
import { useService } from '../support/service.js';
import { goodRequests, send, type Right } from '../support/good-requests.js';

const service = useService();

async function furnishedTenant() {
  const tenant = await service.newTenant();
  const held = await furnish(tenant.admin);
  const requests = Object.entries(goodRequests(held));
  expect(requests.map(([operation]) => operation).sort()).toEqual(Object.keys(routes).sort());
  return { ...tenant, held, requests };
}

/** A bulk route answers 200 with a result for each decision, and the drills send it one. */
async function ask(...call: Parameters<typeof send>) {
  const answer = await send(...call);
  const error = answer.body.results?.[0]?.error;
  return error ? { status: error.status, body: error } : answer;
}

const ALL_SCOPES = ['read', 'match', 'write', 'activate']
  .map((verb) => `policies:${verb}`)
  .concat('audit:read', 'admin');

test.concurrent.for<[string, object | undefined, Right[]]>([
  ['no token', undefined, []],
  [
    'an admin',
    { roles: ['ADMIN'] },
    ['read', 'match', 'claim', 'write', 'activate', 'audit', 'admin'],
  ],
  [
    'a supervisor',
    { roles: ['OPS_SUPERVISOR'] },
    ['read', 'match', 'claim', 'write', 'activate', 'audit'],
  ],
  [
    'an airport operator',
    { roles: ['AIRPORT_OPERATOR'], airports: ['MAD'] },
    ['read', 'match', 'claim', 'write', 'audit'],
  ],
  ['finance', { roles: ['FINANCE'] }, ['read']],
  ['a passenger who names every scope', { roles: ['PASSENGER'], scopes: ALL_SCOPES }, []],
  ['a machine that names every scope', { scopes: ALL_SCOPES }, ['read', 'match', 'write', 'audit']],
])('every route with %s', async ([, claims, rights], { expect }) => {
  const { as, requests } = await furnishedTenant();
  const caller = claims ? await as(claims) : service.anonymous;
  const held: Right[] = claims ? ['nothing', 'token', ...rights] : ['nothing'];
  const refusal = claims ? 403 : 401;

  for (const [operation, request] of requests) {
    const { status, body } = await ask(caller, operation, request);
    const expected = held.includes(request.needs) ? (request.status ?? 'success') : refusal;
    expect.soft(status < 300 ? 'success' : status, `${operation}: ${body.detail}`).toBe(expected);
  }
});

test.concurrent("no route gives or changes what is another tenant's", async ({ expect }) => {
  const owner = await furnishedTenant();
  const stranger = (await service.newTenant()).admin;
  const ownersUrns = JSON.stringify(owner.held).match(
    /urn:nexa:(policy|policy-draft|decision|agent|delegation|audit):[\w.-]+/g,
  )!;
  const guarded = owner.requests.filter(([, { needs }]) => needs !== 'nothing');

  for (const [operation, request] of guarded) {
    const { status, body } = await ask(stranger, operation, request);
    const namesTheOwners =
      request.params ?? /^(\w+Verdict|\w+QueueItems|createDelegation)$/.test(operation);
    if (namesTheOwners) {
      expect.soft(status, `${operation}: ${body.detail}`).toBe(404);
    } else {
      const answer = JSON.stringify(body);
      expect.soft(status, `${operation}: ${body.detail}`).toBeLessThan(300);
      expect
        .soft(
          ownersUrns.filter((urn) => answer.includes(urn)),
          operation,
        )
        .toEqual([]);
    }
  }

  // Had any of that taken effect, some of the owner's own requests would now fail.
  for (const [operation, request] of guarded) {
    const { status, body } = await ask(owner.admin, operation, request);
    expect.soft(status, `${operation}: ${body.detail}`).toBeLessThan(300);
  }
});

test.concurrent('no route gives an operator what concerns another airport', async ({ expect }) => {
  const { as, requests, held } = await furnishedTenant();
  const operator = await as({ roles: ['AIRPORT_OPERATOR'], airports: ['JFK'] });
  const secrets = [held.active.policyUrn, held.synthesized.draftUrn, held.allowed.decisionUrn];

  for (const [operation, request] of requests.filter(([, { needs }]) => needs !== 'nothing')) {
    const { status, body } = await ask(operator, operation, request);
    if (request.params ?? (request.body && operation !== 'callMcp')) {
      expect.soft(status, `${operation}: ${body.detail}`).toBe(403);
    } else {
      const answer = JSON.stringify(body);
      expect
        .soft(
          secrets.filter((urn) => answer.includes(urn)),
          operation,
        )
        .toEqual([]);
    }
  }
});
