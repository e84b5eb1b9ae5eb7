import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Impact, ImpactExample, OutcomeChange } from '../../shared/client/index.js';
import { localCurrency } from '../../shared/base/reference/currencies.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { paths } from '../app/paths.js';
import { offersOf } from '../cases/offers.js';
import { OutcomeBadge, OUTCOMES } from '../cases/outcome.js';
import { useDecision } from '../decisions/queries.js';
import { optionName } from '../format/names.js';
import { Figures } from '../ui/figures.js';
import { Panel } from '../ui/panel.js';
import { Table, type Column } from '../ui/table.js';
import { Time } from '../ui/time.js';

function movement(subject: string, { before, after }: OutcomeChange): string {
  return `${subject}: ${OUTCOMES[before].text} → ${OUTCOMES[after].text}`;
}

/** The replay names hotels by id. Their names and rates come from the decision. */
function Differences({
  decisionUrn,
  airport,
  hotels,
  demand,
  newlyUnplaced,
}: ImpactExample): ReactNode {
  const decision = useDecision(decisionUrn).data;
  const offers = decision ? offersOf(decision.hotels, decision.request.hotels) : [];
  const describe = (id: string): string => {
    const {
      name = id,
      nightlyRate,
      currency = localCurrency({ airport }),
    } = offers.find((offer) => offer.id === id) ?? {};
    return nightlyRate === undefined ? name : `${name}, ${moneyInWords(nightlyRate, currency)}`;
  };
  return (
    <ul className="small">
      {newlyUnplaced && (
        <li>
          <strong>No hotel is left.</strong>
        </li>
      )}
      {hotels.map((hotel) => (
        <li key={hotel.id}>{movement(describe(hotel.id), hotel)}</li>
      ))}
      {demand && <li>{movement('Rooms', demand)}</li>}
    </ul>
  );
}

const COLUMNS: Column<ImpactExample>[] = [
  {
    heading: 'Case',
    kind: 'tight',
    cell: ({ decisionUrn, airport, tier, at }) => (
      <>
        <Link className="row-link" to={paths.decision(decisionUrn)}>
          {airport} · {optionName(tier)}
        </Link>
        <div className="muted small">
          <Time at={at} airport={airport} />
        </div>
      </>
    ),
  },
  { heading: 'Was', kind: 'tight', cell: ({ before }) => <OutcomeBadge outcome={before} /> },
  { heading: 'Would be', kind: 'tight', cell: ({ after }) => <OutcomeBadge outcome={after} /> },
  {
    heading: 'What differs',
    cell: (example) => <Differences {...example} />,
  },
];

export function Replay({ impact }: { impact: Impact }): ReactNode {
  const { replayed, changed, newlyUnplaced, summary, examples } = impact;
  return (
    <Panel title="Replay of recent decisions" flush>
      <div className="panel-body stack">
        {replayed > 0 && (
          <Figures
            figures={[
              { label: 'Replayed', value: replayed },
              { label: 'Would differ', value: changed, tone: changed ? 'caution' : undefined },
              {
                label: 'Left without a hotel',
                value: newlyUnplaced,
                tone: newlyUnplaced ? 'bad' : undefined,
              },
            ]}
          />
        )}
        <p className="muted">{summary}</p>
      </div>
      {examples.length > 0 && (
        <Table label="Decisions that would differ" columns={COLUMNS} rows={examples} />
      )}
    </Panel>
  );
}
