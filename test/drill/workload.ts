import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import type { Api } from '../support/api.js';
import { untilAnswered } from './until-answered.js';

const WORKERS = 6;
const AIRPORTS = ['MAD', 'LHR'];
const TIER_SETS = [['BUSINESS'], ['BUSINESS', 'CREW'], ['CREW', 'FIRST']];
export const ROOMS_OF_A_CASE = 20;
/** At an airport whose policy the callers leave alone. */
const BOOKED_CASE = { airport: 'LIS', tier: 'ECONOMY' };
const HOTELS = Array.from({ length: 20 }, (_, n) => ({ id: `h${n}`, stars: 5, distanceKm: n + 1 }));

/** Everything that the service acknowledged. */
export class Ledger {
  /** Each change has a reason of its own, by which its audit entry is found. */
  changes: { reason: string; action: string; policyUrn: string }[] = [];
  decisions = new Map<string, { redeemed: boolean }>();
  /** The rooms of each case that were redeemed and not given back. */
  rooms = new Map<string, number>();
  repeatedRequests = 0;
}

/**
 * Callers who fight over a few slots while they evaluate and redeem. As a careful client does, each
 * repeats an unanswered request under its Idempotency-Key, so every request has one known outcome.
 */
export class Workload {
  readonly ledger = new Ledger();
  private isStopping = false;
  private readonly workers: Promise<unknown>;

  constructor(private readonly api: Api) {
    this.workers = this.activateBookedPolicy().then(() =>
      Promise.all(Array.from({ length: WORKERS }, (_, n) => this.work(n))),
    );
    // It is awaited in `stop`.
    this.workers.catch(() => undefined);
  }

  async stop() {
    this.isStopping = true;
    await this.workers;
    return this.ledger;
  }

  private async activateBookedPolicy() {
    const { airport, tier } = BOOKED_CASE;
    const policy = { name: 'Drill', context: { airport }, tiers: [tier], autoApproveDemand: true };
    const { policyUrn } = await this.change('create', '/policies', policy);
    await this.change('activate', `/policies/${policyUrn}/activate`);
  }

  private async work(firstTurn: number) {
    for (let turn = firstTurn; !this.isStopping; turn += 1) {
      const airport = AIRPORTS[turn % AIRPORTS.length]!;
      const tiers = TIER_SETS[turn % TIER_SETS.length]!;
      const policy = { name: 'Drill', context: { airport }, tiers, constraints: { minStars: 3 } };
      const { policyUrn } = await this.change('create', '/policies', policy);
      const path = `/policies/${policyUrn}`;
      await this.change('activate', `${path}/activate`);
      for (let n = 0; n < 3; n += 1) await this.decide({ airport, tier: tiers[0] });
      await this.book(`urn:nexa:case:drill-${turn % 2}`, turn);
      await this.change('deactivate', `${path}/deactivate`);
      if (turn % 2 === 0) await this.change('activate', `${path}/activate`);
    }
  }

  private async change(action: string, path: string, fields = {}) {
    const reason = randomUUID();
    const { status, body } = await this.post(path, { ...fields, reason });
    // Another worker's policy has taken its slots.
    if (body.code === 'NOT_ACTIVE') return body;
    expect(status, body.detail).toBeLessThan(300);
    this.ledger.changes.push({ reason, action, policyUrn: body.policyUrn });
    return body;
  }

  private async decide(subject: object) {
    const request = { case: subject, hotels: HOTELS };
    const { status, body } = await this.post('/policies/evaluate', request);
    expect(status, body.detail).toBe(200);
    const claim = { verdict: body.verdict, hotelId: 'h0' };
    const redemption = await this.post('/verdicts/redeem', claim);
    expect(redemption.body.code).not.toBe('ALREADY_REDEEMED');
    this.ledger.decisions.set(body.decisionUrn, { redeemed: redemption.status === 200 });
  }

  /** Callers send the same two cases again and again, and give every third booking back. */
  private async book(urn: string, turn: number) {
    const request = {
      case: { urn, ...BOOKED_CASE },
      hotels: HOTELS,
      demand: { roomsRequested: ROOMS_OF_A_CASE },
    };
    const { body } = await this.post('/policies/evaluate', request);
    expect(body.decision, body.detail).toBe('ALLOW');
    const booking = { verdict: body.verdict, hotelId: 'h0', rooms: 3 };
    const { status, body: redemption } = await this.post('/verdicts/redeem', booking);
    expect([undefined, 'ROOMS_EXCEEDED']).toContain(redemption.refusal ?? redemption.code);
    this.ledger.decisions.set(body.decisionUrn, { redeemed: status === 200 });

    const isGivenBack = status === 200 && turn % 3 === 0;
    if (isGivenBack) {
      const release = await this.post('/verdicts/release', booking);
      expect(release.status, release.body.detail).toBe(200);
    }
    const kept = status === 200 && !isGivenBack ? booking.rooms : 0;
    this.ledger.rooms.set(urn, (this.ledger.rooms.get(urn) ?? 0) + kept);
  }

  private post(path: string, body: object) {
    return untilAnswered(this.api, path, body, () => (this.ledger.repeatedRequests += 1));
  }
}
