/** A tenant that holds one of everything, for the tests that walk every route. */
import { Api, ok } from './api.js';
import { eventually } from './eventually.js';
import { create, createActive, MAD_BUSINESS_CASE, MAD_PREMIUM } from './policies.js';
import { expect } from 'vitest';

export type Furnishings = Awaited<ReturnType<typeof furnish>>;

export const GOOD_HOTEL = {
  id: 'h1',
  name: 'Hotel Alameda',
  stars: 4,
  latitude: 40.46,
  longitude: -3.58,
  nightlyRate: 210,
  currency: 'EUR',
  amenities: ['24H_RECEPTION', 'AIRPORT_SHUTTLE'],
  roomsAvailable: 30,
};

export const ALLOWED_CASE = {
  case: { urn: 'urn:nexa:case:mad-104', ...MAD_BUSINESS_CASE },
  hotels: [GOOD_HOTEL, { ...GOOD_HOTEL, id: 'h2', nightlyRate: 900 }],
};

export const DESCRIPTION = 'MAD economy, at least 3 stars, within 20 km';

/** Each is a case of its own, since a newer decision of one case would supersede the older. */
const escalatedCase = (name: string) => ({
  ...ALLOWED_CASE,
  case: { ...ALLOWED_CASE.case, urn: `urn:nexa:case:${name}` },
  demand: { type: 'INITIAL', roomsRequested: 30 },
});

export async function furnish(admin: Api) {
  const [active, agent, delegate] = await Promise.all([
    createActive(admin),
    createAgent(admin, 'Allocator', ['policies:read', 'policies:match']),
    createAgent(admin, 'Assistant', ['audit:read']),
  ]);
  const [draft, unwantedDraft, synthesized, spareKey, delegation, tokens] = await Promise.all([
    create(admin, { ...MAD_PREMIUM, name: 'MAD premium cabins, next season' }),
    create(admin, { ...MAD_PREMIUM, name: 'MAD premium cabins, abandoned' }),
    ok(admin.post('/policies/synthesize', { description: DESCRIPTION })),
    ok(admin.post(`/agents/${agent.agentUrn}/credentials`)),
    ok(admin.post('/delegations', { delegate: delegate.agentUrn, scopes: ['policies:read'] })),
    exchangeKey(admin, agent),
  ]);
  const allocator = new Api(admin.address, tokens.access_token);
  const evaluate = (request: object) => ok(allocator.post('/policies/evaluate', request));
  return {
    active,
    draft,
    unwantedDraft,
    synthesized,
    agent,
    delegate,
    spareKey,
    delegation,
    tokens,
    allowed: await evaluate(ALLOWED_CASE),
    toApprove: await evaluate(escalatedCase('mad-105')),
    toReject: await evaluate(escalatedCase('mad-106')),
    queued: {
      toApprove: await evaluate(escalatedCase('mad-108')),
      toReject: await evaluate(escalatedCase('mad-109')),
      toReevaluate: await evaluate(escalatedCase('mad-110')),
    },
    auditEntry: await eventually(async () => {
      const { items } = await ok(admin.get(`/audit?entityUrn=${active.policyUrn}`));
      expect(items).not.toEqual([]);
      return items[0];
    }),
  };
}

/** An OAuth request of an agent, with its key in the form. */
export function withKey({ agentUrn, apiKey }: any, fields: Record<string, string>) {
  return { ...fields, client_id: agentUrn, client_secret: apiKey };
}

export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

export function exchangeKey({ address }: Api, agent: object) {
  const form = new URLSearchParams(withKey(agent, { grant_type: 'client_credentials' }));
  return ok(new Api(address).post('/oauth/token', form.toString(), FORM));
}

function createAgent(admin: Api, name: string, scopes: string[]) {
  return ok(admin.post('/agents', { name, type: 'autonomous', scopes }));
}
