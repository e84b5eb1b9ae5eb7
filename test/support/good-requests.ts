import { routes } from '../../functions/routes/index.js';
import type { Api } from './api.js';
import { ALLOWED_CASE, DESCRIPTION, FORM, withKey } from './furnished.js';
import type { Furnishings } from './furnished.js';
import { MAD_BUSINESS_CASE, MAD_PREMIUM } from './policies.js';
import { amadeusHotel, amadeusOffers, availability, hotelbedsHotel } from './vendors.js';

export type OperationId = keyof typeof routes;
export type Right =
  'nothing' | 'token' | 'read' | 'match' | 'claim' | 'write' | 'activate' | 'audit' | 'admin';

export interface Request {
  /** Written out here, and not read from the route table, so that a slip in that table shows. */
  needs: Right;
  params?: Record<string, string>;
  query?: Record<string, unknown>;
  headers?: Record<string, string>;
  body?: unknown;
  form?: Record<string, unknown>;
  /** Where even a good request gets no success. */
  status?: number;
}

const reasoned = { reason: 'A drill' };

/** A good request for every route, in an order in which each can succeed. All concern MAD. */
export function goodRequests(held: Furnishings): Record<OperationId, Request> {
  const urn = (value: string) => ({ params: { urn: value } });
  const active = urn(held.active.policyUrn);
  const draft = urn(held.draft.policyUrn);
  const synthesized = urn(held.synthesized.draftUrn);
  const agent = urn(held.agent.agentUrn);
  const key = (id: string) => ({ params: { ...agent.params, id } });
  const oauth = (fields: Record<string, string>): Request => ({
    needs: 'nothing',
    form: withKey(held.agent, fields),
  });
  const waiting = urn(held.queued.toApprove.decisionUrn);
  const many = ({ decisionUrn }: { decisionUrn: string }) => ({
    ...reasoned,
    decisionUrns: [decisionUrn],
  });
  const policyTest = { name: 'Too dear', hotel: ALLOWED_CASE.hotels[1], expect: 'DENY' };
  const policy = { ...MAD_PREMIUM, tests: [policyTest] };

  return {
    getVersion: { needs: 'nothing' },
    getOpenApi: { needs: 'nothing' },
    getKeySet: { needs: 'nothing' },
    getConsolePage: { needs: 'nothing' },
    getConsoleAsset: { needs: 'nothing', params: { file: 'absent.js' }, status: 404 },
    getSignInSettings: { needs: 'nothing' },
    getOAuthMetadata: { needs: 'nothing' },
    getOpenIdMetadata: { needs: 'nothing' },
    getResourceMetadata: { needs: 'nothing' },
    getMcpMetadata: { needs: 'nothing' },
    refuseAuthorization: { needs: 'nothing', status: 400 },
    issueToken: oauth({ grant_type: 'client_credentials' }),
    introspectToken: oauth({ token: held.tokens.access_token }),
    revokeToken: oauth({ token: held.tokens.refresh_token }),

    getDisplayStateMap: { needs: 'token' },
    getSignedInCaller: { needs: 'token' },
    callMcp: {
      needs: 'token',
      headers: { accept: 'application/json, text/event-stream' },
      body: {
        jsonrpc: '2.0',
        id: 1,
        method: 'tools/call',
        params: { name: 'match_policy', arguments: MAD_BUSINESS_CASE },
      },
    },

    listPolicies: { needs: 'read' },
    getInsights: { needs: 'read', query: { groupBy: 'airport', airport: 'MAD' } },
    getPolicy: { needs: 'read', ...active },
    getPolicyHistory: { needs: 'read', ...active },
    previewPolicy: { needs: 'read', ...draft },
    getDraft: { needs: 'read', ...synthesized },
    previewDraft: { needs: 'read', ...synthesized },
    getCoverage: { needs: 'read' },
    listWindows: { needs: 'read', query: { airport: 'MAD' } },
    exportPolicies: { needs: 'read' },
    listDecisions: { needs: 'read' },
    getCase: { needs: 'read', ...urn(ALLOWED_CASE.case.urn) },
    getDecision: { needs: 'read', ...urn(held.allowed.decisionUrn) },
    listQueue: { needs: 'read' },
    getQueueItem: { needs: 'read', ...waiting },

    matchPolicy: { needs: 'match', body: MAD_BUSINESS_CASE },
    matchPolicyByQuery: { needs: 'match', query: MAD_BUSINESS_CASE },
    evaluateCase: {
      needs: 'match',
      body: {
        ...ALLOWED_CASE,
        case: { ...ALLOWED_CASE.case, urn: 'urn:nexa:case:mad-107' },
        sources: [amadeusOffers([amadeusHotel('AAMAD001')]), availability([hotelbedsHotel(101)])],
        demand: { roomsRequested: 4, nights: 2, id: 'first' },
        fxRates: { GBP: 1.16 },
      },
    },
    redeemVerdict: { needs: 'match', body: { verdict: held.allowed.verdict, hotelId: 'h1' } },
    releaseVerdict: { needs: 'match', body: { verdict: held.allowed.verdict, hotelId: 'h1' } },
    reevaluateQueueItems: { needs: 'match', body: many(held.queued.toReevaluate) },

    createPolicy: { needs: 'write', body: policy },
    replacePolicy: { needs: 'write', ...draft, body: policy },
    patchPolicy: { needs: 'write', ...draft, body: { constraints: { minStars: 3 } } },
    discardPolicy: { needs: 'write', ...urn(held.unwantedDraft.policyUrn) },
    synthesizePolicy: { needs: 'write', body: { description: DESCRIPTION } },
    promoteDraft: { needs: 'write', ...synthesized, body: { policy } },
    amendPolicies: {
      needs: 'write',
      body: {
        where: { airports: ['MAD'], tiers: ['BUSINESS'] },
        patch: { constraints: { minStars: 3 } },
        adjust: { maxNightlyRate: { percent: 20 } },
        until: '2999-01-01T06:00:00Z',
        ...reasoned,
      },
    },
    importPolicies: { needs: 'write', body: [{ ...policy, name: 'Imported' }] },

    approveDecision: { needs: 'activate', ...urn(held.toApprove.decisionUrn), body: reasoned },
    rejectDecision: { needs: 'activate', ...urn(held.toReject.decisionUrn), body: reasoned },
    claimQueueItem: { needs: 'claim', ...waiting, body: { takeOver: false } },
    releaseQueueItem: { needs: 'claim', ...waiting, body: { takeOver: false } },
    approveQueueItems: {
      needs: 'activate',
      body: { ...many(held.queued.toApprove), acceptWayOut: true },
    },
    rejectQueueItems: { needs: 'activate', body: many(held.queued.toReject) },
    attestAgent: {
      needs: 'activate',
      ...agent,
      body: { decisionUrn: held.allowed.decisionUrn, outcome: 'success' },
    },
    deactivatePolicy: { needs: 'activate', ...active, body: reasoned },
    activatePolicy: { needs: 'activate', ...draft, body: reasoned },

    queryAudit: { needs: 'audit' },
    getAuditEntry: { needs: 'audit', ...urn(held.auditEntry.urn) },
    verifyAudit: { needs: 'audit' },
    listMcpReads: { needs: 'audit' },

    getSettings: { needs: 'admin' },
    patchSettings: { needs: 'admin', body: { defaultCurrency: 'EUR' } },
    createAgent: { needs: 'admin', body: { name: 'Tool', type: 'tool', scopes: ['audit:read'] } },
    listAgents: { needs: 'admin' },
    getAgent: { needs: 'admin', ...agent },
    getAuthority: { needs: 'admin', ...agent, query: { scope: 'policies:match' } },
    getReputation: { needs: 'admin', ...agent },
    createDelegation: {
      needs: 'admin',
      body: { delegate: held.delegate.agentUrn, scopes: ['policies:match'] },
    },
    listDelegations: { needs: 'admin' },
    revokeDelegation: { needs: 'admin', ...urn(held.delegation.delegationUrn), body: reasoned },
    createCredential: { needs: 'admin', ...agent, body: { name: 'Another key' } },
    rotateCredential: { needs: 'admin', ...key(held.agent.credentialId), body: reasoned },
    revokeCredential: { needs: 'admin', ...key(held.spareKey.credentialId), body: reasoned },
    pauseAgent: { needs: 'admin', ...agent, body: reasoned },
    resumeAgent: { needs: 'admin', ...agent, body: reasoned },
    revokeAgent: { needs: 'admin', ...agent, body: reasoned },
  };
}

export function send(api: Api, operation: string, request: Request) {
  const { method, path } = routes[operation as OperationId];
  const { params = {}, query, form, headers, body } = request;
  const target = path.replace(/:(\w+)/g, (_whole, name) => escapeSegment(params[name]!));
  const address = query ? `${target}?${toForm(query)}` : target;
  return form
    ? api.send(method, address, toForm(form), { ...FORM, ...headers })
    : api.send(method, address, body, headers);
}

function escapeSegment(text: string) {
  return encodeURIComponent(text.toWellFormed());
}

function toForm(fields: Record<string, unknown>) {
  const toText = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
  const pairs = Object.entries(fields).map(([name, value]) => [name, toText(value)]);
  return new URLSearchParams(pairs).toString();
}
