/** What can happen to a tenant's cases, driven by random choices. Any of it may be refused or fail. */
import fc from 'fast-check';
import { decodeJwt } from 'jose';
import { handleAllocationEvent } from '../../../shared/cases/events/allocation-events.js';
import { jsonMessage } from '../../../shared/platform/bus/port.js';
import type { Runtime } from '../../../shared/platform/runtime/runtime.js';
import { catchUp } from '../../../shared/review/insights/catch-up.js';
import { foldDeltas } from '../../../shared/review/insights/fold.js';
import type { TestService } from '../../support/service.js';

/** No policy covers the last. */
const AIRPORTS = ['MAD', 'BCN', 'LHR', 'MAD', 'CDG'];
const HOTELS = [
  { id: 'cheap', nightlyRate: 33.33, roomsAvailable: 40 },
  { id: 'dear', nightlyRate: 180.1 },
  { id: 'unpriced' },
];
const TOP_UP = { type: 'INCREMENTAL' };

export const CHOICES = {
  act: fc.constantFrom(
    ...(['evaluate', 'evaluate', 'evaluate', 'event', 'settle', 'settle'] as const),
    ...(['workQueue', 'release', 'fold'] as const),
  ),
  /** The last two have no URN. */
  subject: fc.nat(9),
  pick: fc.nat(999),
  rooms: fc.constantFrom(2, 3, 7, 20, 45, 60),
  hotels: fc.subarray(HOTELS, { minLength: 1 }),
  demand: fc.constantFrom({}, {}, { id: 'first' }, TOP_UP, { ...TOP_UP, id: 'more' }, null),
};

type Choices = {
  [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name] extends fc.Arbitrary<infer Value>
    ? Value
    : never;
};

export class Night {
  readonly booked: { verdict: string; hotelId: string }[] = [];
  private readonly decided: any[] = [];
  private events = 0;

  constructor(
    private readonly tenant: Awaited<ReturnType<TestService['newTenant']>>,
    private readonly runtime: Runtime,
  ) {}

  async evaluate(choices: Choices) {
    const { status, body } = await this.tenant.admin.post('/policies/evaluate', requestOf(choices));
    if (status === 200) this.decided.push(body);
    await this.book(body, choices);
  }

  /** Each is delivered twice at once. */
  async event(choices: Choices) {
    const event = {
      eventId: String((this.events += 1)),
      tenant: this.tenant.name,
      type: 'case.evaluation.requested',
      data: requestOf(choices),
    };
    const deliver = () => handleAllocationEvent(this.runtime, jsonMessage(event, {}));
    await Promise.allSettled([deliver(), deliver()]);
  }

  async settle(choices: Choices) {
    const { pick, subject } = choices;
    const decision = this.decided.at(-1 - (pick % 3));
    if (!decision) return;
    const path = `/decisions/${decision.decisionUrn}/${subject < 8 ? 'approve' : 'reject'}`;
    const { body } = await this.tenant.admin.post(path, {
      reason: 'By phone',
      hotelIds: [decision.hotels[pick % decision.hotels.length].id],
      rooms: pick % 5 === 0 ? 1 : undefined,
    });
    await this.book(body, choices);
  }

  async workQueue({ pick }: Choices) {
    const { admin } = this.tenant;
    const { items = [] } = (await admin.get('/manual-review')).body;
    const decisionUrns = items.slice(-4).map(({ decisionUrn }: any) => decisionUrn);
    const act = ['reevaluate', 'approve', 'reevaluate', 'reject'][pick % 4];
    await admin.post(`/manual-review/${act}`, { decisionUrns, reason: 'All at once' });
  }

  async release({ pick }: Choices) {
    const booking = this.booked.at(-1 - (pick % 5));
    const rooms = pick % 2 === 0 ? 1 : undefined;
    if (booking) await this.tenant.admin.post('/verdicts/release', { ...booking, rooms });
  }

  async fold() {
    const { scope } = this.tenant;
    await Promise.allSettled([foldDeltas(scope), foldDeltas(scope), catchUp(scope)]);
  }

  private async book({ decision, verdict }: any, { pick }: Choices) {
    if (decision !== 'ALLOW' || !verdict) return;
    for (const hotelId of decodeJwt<{ allowed: string[] }>(verdict).allowed) {
      const booking = { verdict, hotelId, rooms: 1 + (pick % 3) };
      const { status } = await this.tenant.admin.post('/verdicts/redeem', booking);
      if (status === 200) this.booked.push(booking);
    }
  }
}

function requestOf({ subject, pick, hotels, demand, rooms }: Choices) {
  return {
    case: {
      urn: subject < 8 ? `urn:nexa:case:${subject}` : undefined,
      airport: AIRPORTS[subject % AIRPORTS.length],
      tier: pick % 4 === 0 ? 'CREW' : 'ECONOMY',
    },
    hotels,
    demand: demand && { ...demand, roomsRequested: rooms },
  };
}
