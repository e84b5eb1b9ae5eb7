import { expect } from 'vitest';
import type { TenantScope } from '../../../shared/platform/runtime/context.js';
import { catchUp } from '../../../shared/review/insights/catch-up.js';
import { foldDeltas } from '../../../shared/review/insights/fold.js';
import { ok, type Api } from '../../support/api.js';
import { listAll } from '../../support/policies.js';

interface Tenant {
  admin: Api;
  scope: TenantScope;
}

/** Does the background work for one tenant. */
export async function count({ scope }: Pick<Tenant, 'scope'>) {
  expect(await foldDeltas(scope)).toBe(true);
  expect(await catchUp(scope)).toBe(true);
}

/** The insights, once everything is counted. */
export async function insightsOf(tenant: Tenant, query = '') {
  await count(tenant);
  return ok(tenant.admin.get(`/insights?${query}`));
}

export const caseNamed = (name: string | undefined, fields: object = {}) => ({
  case: { urn: name && `urn:nexa:case:${name}`, airport: 'MAD', tier: 'ECONOMY', ...fields },
});

export const rooms = (roomsRequested: number, fields: object = {}) => ({
  demand: { roomsRequested, ...fields },
});

export function release(
  api: Api,
  { verdict }: { verdict: string },
  hotelId: string,
  rooms?: number,
) {
  return api.post('/verdicts/release', { verdict, hotelId, rooms });
}

/** Each group's key with one of its figures. */
export function byKey({ groups }: any, figure: (group: any) => unknown) {
  return Object.fromEntries(groups.map((group: any) => [group.key, figure(group)]));
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

/** Reads every decision and case the slow way, and gives a function that totals those which it is told to keep. */
export async function readNaively(api: Api) {
  const log = await listAll(api, '/decisions');
  const records = await Promise.all(
    log.map(({ decisionUrn }) => ok(api.get(`/decisions/${decisionUrn}`))),
  );
  const approvedBy = (row: any): number => {
    if (row?.settlement?.decision === 'ALLOW') return row.settlement.roomsApproved;
    if (row?.decision === 'ALLOW') return row.roomsRequested;
    return row ? approvedBy(log.find(({ decisionUrn }) => decisionUrn === row.supersedes)) : 0;
  };
  const lone = log
    .filter((row) => row.case.urn === undefined && row.supersededBy === undefined)
    .map((row) => ({
      ...row.case,
      roomsRequested: row.roomsRequested,
      roomsApproved: approvedBy(row),
    }));
  const cases = [...lone];
  for (const urn of new Set(log.flatMap((row) => row.case.urn ?? []))) {
    const { tiers, decisions } = await ok(api.get(`/cases/${urn}`));
    cases.push(...tiers.map((tier: any) => ({ ...tier, airport: decisions[0].case.airport })));
  }
  const bookings = records.flatMap((record) =>
    record.redemptions.map(({ hotelId, at, rooms, cost, release }: any) => {
      const [booked, back] = [rooms ?? 0, release?.rooms ?? 0];
      const cents = Math.round((cost?.amount ?? 0) * 100);
      return {
        ...record.case,
        hotel: hotelId,
        day: at.slice(0, 10),
        policy: record.policy?.policyUrn ?? null,
        held: booked - back,
        currency: cost?.currency,
        cents: cost ? cents - Math.round((cents * back) / booked) : 0,
      };
    }),
  );
  return (keep: (item: any) => boolean = () => true) => {
    const [someCases, someBookings] = [cases.filter(keep), bookings.filter(keep)];
    const spentIn = (currency: string) =>
      sum(someBookings.map((one) => (one.currency === currency ? one.cents : 0))) / 100;
    return {
      cases: someCases.length,
      rooms: {
        requested: sum(someCases.map((one) => one.roomsRequested ?? 0)),
        approved: sum(someCases.map((one) => one.roomsApproved ?? 0)),
        redeemed: sum(someBookings.map((one) => one.held)),
      },
      spend: [...new Set(someBookings.flatMap((one) => one.currency ?? []))]
        .sort()
        .map((currency) => ({ amount: spentIn(currency), currency }))
        .filter(({ amount }) => amount !== 0),
      unpricedRooms: sum(someBookings.map((one) => (one.currency ? 0 : one.held))),
    };
  };
}
