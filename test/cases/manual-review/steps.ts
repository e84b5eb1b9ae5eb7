/** A request for each cause, and the calls that the tests of the queue share. */
import { ok, type Api } from '../../support/api.js';
import { createActive } from '../../support/policies.js';
import { CASE, CHEAP, DEAR, MANY_ROOMS, POLICY, UNPRICED } from '../decisions/steps.js';

export const ESCALATED = MANY_ROOMS;
export const DENIED = { hotels: [DEAR] };
export const UNDECIDED = { hotels: [UNPRICED] };
/** 5 of its 40 rooms are placed. */
export const SHORT = { hotels: [{ ...CHEAP, roomsAvailable: 5 }, DEAR] };
export const NO_DEMAND = { demand: undefined };
export const NO_URN = { case: { ...CASE, urn: undefined } };

export interface Decided {
  decisionUrn: string;
}

export const queueOf = (api: Api, query = '') => ok(api.get(`/manual-review?${query}`));
export const urnsOf = (decided: Decided[]) => decided.map(({ decisionUrn }) => decisionUrn);
export const waitingUrns = async (api: Api, query = '') =>
  urnsOf((await queueOf(api, query)).items);
export const itemOf = (api: Api, { decisionUrn }: Decided) =>
  ok(api.get(`/manual-review/${decisionUrn}`));

export const claim = (api: Api, { decisionUrn }: Decided, body?: object) =>
  api.post(`/manual-review/${decisionUrn}/claim`, body);
export const release = (api: Api, { decisionUrn }: Decided, body?: object) =>
  api.post(`/manual-review/${decisionUrn}/release`, body);

export function sendMany(api: Api, act: string, decided: Decided[], fields = {}, headers = {}) {
  const body = { decisionUrns: urnsOf(decided), reason: 'Runway closed', ...fields };
  return api.post(`/manual-review/${act}`, body, headers);
}

/** The results of a bulk request. */
export async function many(...call: Parameters<typeof sendMany>): Promise<any[]> {
  return (await ok(sendMany(...call))).results;
}

export const statusesOf = (results: { status: number }[]) => results.map(({ status }) => status);

export const setCap = (api: Api, maxNightlyRate: number, more = {}) =>
  createActive(api, { ...POLICY, constraints: { maxNightlyRate }, ...more });

export const times = <T>(count: number, work: (turn: number) => Promise<T>) =>
  Promise.all(Array.from({ length: count }, (_, turn) => work(turn)));
