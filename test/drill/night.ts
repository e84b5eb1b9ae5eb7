import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { ok, type Api } from '../support/api.js';
import { eventually } from '../support/eventually.js';
import { listAll } from '../support/policies.js';
import { report } from './intensity.js';
import { untilAnswered } from './until-answered.js';

const AIRPORTS = ['MAD', 'BCN', 'AGP'];
const USUAL_CAP = 100;
const ROOMS = 2;
const WINDOW_MS = 1500;

/**
 * A supervisor at each of three airports. Each turn, three denied cases come twice: one is rejected,
 * one approved, and one freed by a cap that is raised for a moment.
 */
export class Night {
  private readonly counts = { cases: 0, roomsRedeemed: 0, spend: 0, repeatedRequests: 0 };
  private readonly waiting = new Set<string>();
  private readonly windows: string[] = [];
  private readonly settled: { action: string; decisionUrn: string }[] = [];
  private isStopping = false;
  private readonly workers: Promise<unknown>;

  constructor(private readonly api: Api) {
    this.workers = Promise.all(AIRPORTS.map((airport) => this.work(airport)));
    // It is awaited in `expectNothingLost`.
    this.workers.catch(() => undefined);
  }

  /** Ends the night, and holds the store against what was acknowledged. `sweep` stands in for a scheduler. */
  async expectNothingLost(drill: string, sweep?: () => Promise<unknown>) {
    this.isStopping = true;
    await this.workers;
    let losses = {};
    try {
      await eventually(async () => {
        await sweep?.();
        losses = await this.countLosses();
        expect(Object.entries(losses).filter(([, count]) => count !== 0)).toEqual([]);
      });
    } finally {
      const { windows, settled } = this;
      report(drill, {
        ...this.counts,
        windows: windows.length,
        settled: settled.length,
        ...losses,
      });
    }
    expect(this.counts.repeatedRequests, 'No fault met a request.').toBeGreaterThan(0);
  }

  private async work(airport: string) {
    const constraints = { maxNightlyRate: USUAL_CAP };
    const policy = { name: airport, context: { airport }, tiers: ['CREW'], constraints };
    const { policyUrn } = await ok(this.post('/policies', { ...policy, autoApproveDemand: true }));
    await ok(this.post(`/policies/${policyUrn}/activate`, {}));
    // Each turn's hotel is dearer than any cap so far.
    for (let rate = USUAL_CAP + 1; !this.isStopping; rate += 1) {
      await this.settle('reject', await this.strand(airport, rate), rate);
      await this.settle('approve', await this.strand(airport, rate), rate);
      const decisionUrn = await this.strand(airport, rate);
      await this.raiseCap(airport, rate);
      await this.settle('reevaluate', decisionUrn, rate);
    }
  }

  private async strand(airport: string, nightlyRate: number) {
    const request = {
      case: { urn: `urn:nexa:case:${randomUUID()}`, airport, tier: 'CREW' },
      hotels: [{ id: 'h', nightlyRate }],
      demand: { roomsRequested: ROOMS },
    };
    await ok(this.post('/policies/evaluate', request));
    const { decisionUrn } = await ok(this.post('/policies/evaluate', request));
    this.counts.cases += 1;
    this.waiting.add(decisionUrn);
    return decisionUrn;
  }

  private async raiseCap(airport: string, atLeast: number) {
    const { status, body } = await this.post('/policies/amend', {
      where: { airports: [airport] },
      adjust: { maxNightlyRate: { atLeast } },
      until: new Date(Date.now() + WINDOW_MS).toISOString(),
      activate: true,
      reason: 'A drill',
    });
    // The window may have passed while the service was away.
    if (status !== 200) expect(body.errors).toMatchObject([{ pointer: '/until' }]);
    else this.windows.push(...body.items.map(({ policyUrn }: any) => policyUrn));
  }

  private async settle(action: string, decisionUrn: string, rate: number) {
    const wayOut = action === 'approve' ? { acceptWayOut: true } : {};
    const request = { decisionUrns: [decisionUrn], reason: 'A drill', ...wayOut };
    const [result] = (await ok(this.post(`/manual-review/${action}`, request))).results;
    // A window may have ended since the case was decided.
    if (!result.ok) return expect([action, result.status]).toEqual(['approve', 409]);
    this.settled.push({ action, decisionUrn });
    this.waiting.delete(decisionUrn);
    if (result.waits) this.waiting.add(result.newDecisionUrn);
    if (result.decision !== 'ALLOW') return;

    const booking = { verdict: result.verdict, hotelId: 'h', rooms: ROOMS };
    const { status, body } = await this.post('/verdicts/redeem', booking);
    if (status !== 200) return expect(body.refusal).toBe('POLICY_CHANGED');
    this.counts.roomsRedeemed += ROOMS;
    this.counts.spend += ROOMS * rate;
  }

  private post(path: string, body: object) {
    return untilAnswered(this.api, path, body, () => (this.counts.repeatedRequests += 1));
  }

  private async countLosses() {
    const { api, counts, waiting, windows, settled } = this;
    const trail = await listAll(api, '/audit');
    const entries = (action: string, urn: string) =>
      trail.filter((entry) => entry.action === action && entry.entityUrn === urn).length;
    const queued = (await listAll(api, '/manual-review')).map(({ decisionUrn }) => decisionUrn);
    const matches = await Promise.all(
      AIRPORTS.map((airport) => ok(api.post('/policies/match', { airport, tier: 'CREW' }))),
    );
    const { cases, rooms, spend } = await ok(api.get('/insights'));
    return {
      capsNotBack: matches.filter(({ policy }) => policy.constraints.maxNightlyRate !== USUAL_CAP)
        .length,
      versionsDoubled: (await listAll(api, '/policies')).length - AIRPORTS.length - windows.length,
      windowsWithoutOneEnd: windows.filter((urn) => entries('archive', urn) !== 1).length,
      stepsWithoutOneEntry: settled.filter((step) => entries(step.action, step.decisionUrn) !== 1)
        .length,
      waitingLost: [...waiting].filter((urn) => !queued.includes(urn)).length,
      waitingExtra: queued.filter((urn) => !waiting.has(urn)).length,
      casesMiscounted: cases - counts.cases,
      requestedMiscounted: rooms.requested - counts.cases * ROOMS,
      redeemedMiscounted: rooms.redeemed - counts.roomsRedeemed,
      spendMiscounted: (spend[0]?.amount ?? 0) - counts.spend,
      brokenChains: Number(!(await ok(api.get('/audit/verify'))).valid),
    };
  }
}
