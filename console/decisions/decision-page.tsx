import type { ReactNode } from 'react';
import type { DecisionRecord } from '../../shared/client/index.js';
import { listInWords } from '../../shared/base/support/words.js';
import { Attest } from '../agents/attest.js';
import { offersOf } from '../cases/offers.js';
import { HotelOutcomes, HotelPlot, RulingSummary } from '../cases/ruling.js';
import { LEVEL_NAMES, shortName } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { zoneOf } from '../format/zones.js';
import { PolicyLink } from '../policies/policy-link.js';
import { paths } from '../app/paths.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { Copyable } from '../ui/copyable.js';
import { Facts } from '../ui/facts.js';
import { LoadedPage } from '../ui/loaded.js';
import { Page } from '../ui/page.js';
import { Panel } from '../ui/panel.js';
import { Time } from '../ui/time.js';
import { Stamp } from '../ui/urn.js';
import { CaseRooms } from './case-rooms.js';
import { useDecision } from './queries.js';
import { Settle } from './settle.js';
import { caseName, Standing } from './standing.js';
import { useWaiting, Waiting } from './waiting.js';

const PARENT = { title: 'Decisions', to: '/decisions' };
const TONIGHT = { title: 'Tonight', to: '/tonight' };

interface Props {
  decision: DecisionRecord;
}

export function DecisionPage({ urn }: { urn: string }): ReactNode {
  const query = useDecision(urn);
  const waiting = useWaiting(urn);
  return (
    <LoadedPage title="Decision" parent={PARENT} query={query}>
      {(decision) => {
        const judged = { request: decision.request, ruling: decision };
        return (
          <Page
            title={caseName(decision.case)}
            parent={waiting ? TONIGHT : PARENT}
            badge={<Standing {...decision} pending={decision.pending || waiting !== undefined} />}
            lead={
              <>
                {decision.case.urn !== undefined && `Case ${shortName(decision.case.urn)} · `}
                <Stamp at={decision.at} by={decision.caller} airport={decision.case.airport} />
              </>
            }
            actions={
              <>
                <Attest decision={decision} />
                <Settle decision={decision} waiting={waiting} />
              </>
            }
          >
            <Superseded decision={decision} />
            <Settlement decision={decision} />
            <RulingSummary {...judged} />
            {waiting && <Waiting item={waiting} />}
            <div className="columns wide-aside">
              <div className="stack">
                <HotelOutcomes {...judged} />
                {decision.case.urn !== undefined && <CaseRooms caseUrn={decision.case.urn} />}
                <Aftermath decision={decision} />
                <Particulars decision={decision} />
              </div>
              <HotelPlot {...judged} />
            </div>
          </Page>
        );
      }}
    </LoadedPage>
  );
}

function Superseded({ decision: { supersededBy } }: Props): ReactNode {
  if (supersededBy === undefined) return null;
  return (
    <Notice
      tone="info"
      action={<Button to={paths.decision(supersededBy)}>Open the newer one</Button>}
    >
      The case was evaluated again, so this decision can no longer be settled.
    </Notice>
  );
}

/** Settlements and bookings name hotels by id. */
function hotelNamesOf({ hotels, request }: DecisionRecord): (id: string) => string {
  const names = new Map(offersOf(hotels, request.hotels).map(({ id, name }) => [id, name]));
  return (id) => names.get(id) ?? id;
}

function Settlement({ decision }: Props): ReactNode {
  const { settlement, pending, case: subject } = decision;
  if (!settlement) return null;
  const { outcome, at, by, reason, hotelIds, roomsApproved } = settlement;
  return (
    <Panel title="Settlement">
      <Facts
        facts={[
          [
            outcome === 'APPROVED' ? 'Approved' : 'Rejected',
            <Stamp at={at} by={by} airport={subject.airport} />,
          ],
          ['Reason', reason],
          ['Hotels', listInWords(hotelIds.map(hotelNamesOf(decision))) || null],
          ['Rooms', pending ? 'They still wait for a supervisor.' : roomsApproved],
        ]}
      />
    </Panel>
  );
}

function Aftermath({ decision }: Props): ReactNode {
  const { redemptions, allocations, case: subject } = decision;
  const nameOf = hotelNamesOf(decision);
  const events = [
    ...redemptions.map((event) => ({ ...event, what: 'Verdict redeemed for' })),
    ...redemptions.flatMap(({ release }) => (release ? { ...release, what: 'Given back at' } : [])),
    ...allocations.map((event) => ({
      ...event,
      what: event.type === 'allocation.completed' ? 'Allocated to' : 'Overridden with',
    })),
  ].sort((a, b) => a.at.localeCompare(b.at));
  if (events.length === 0) return null;
  return (
    <Panel title="What followed" flush>
      <ol className="rows">
        {events.map(({ what, hotelId, rooms, at }, index) => (
          <li key={index} className="spread">
            <span>
              {what} {hotelId && nameOf(hotelId)}
              {typeof rooms === 'number' && `, ${counted(rooms, 'room')}`}
            </span>
            <Time at={at} airport={subject.airport} />
          </li>
        ))}
      </ol>
    </Panel>
  );
}

function Particulars({ decision }: Props): ReactNode {
  const { policy, level, case: subject, verdict } = decision;
  return (
    <Panel title="Record">
      <Facts
        facts={[
          ['Policy', policy ? <PolicyLink policy={policy} /> : 'None matched'],
          ['Time zone', zoneOf(subject.airport)],
          ['Level', level && LEVEL_NAMES[level]],
          ['Case', subject.urn && <Copyable name="case’s URN" text={subject.urn} />],
          ['Decision', <Copyable name="decision’s URN" text={decision.decisionUrn} />],
          ['Verdict', verdict && <Copyable name="verdict" text={verdict} />],
          ['Kept until', <Time at={decision.expiresAt} airport={subject.airport} />],
        ]}
      />
    </Panel>
  );
}
