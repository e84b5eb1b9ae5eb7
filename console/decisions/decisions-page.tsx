import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { DecisionSummary } from '../../shared/client/index.js';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { moneyInWords } from '../../shared/base/support/money.js';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { paths } from '../app/paths.js';
import { CATEGORY_NAMES, OutcomeBadge, OUTCOMES } from '../cases/outcome.js';
import { counted } from '../format/numbers.js';
import { oneOf, useUrlState } from '../state/url.js';
import { SelectField } from '../ui/choice-fields.js';
import { Empty } from '../ui/empty.js';
import { FilterField } from '../ui/filter-field.js';
import {
  bound,
  Filters,
  isFiltered,
  LinkedFilter,
  NoMatches,
  periodOf,
  PeriodFilters,
} from '../ui/filters.js';
import { List } from '../ui/list.js';
import { Page } from '../ui/page.js';
import { Table, type Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { Urn } from '../ui/urn.js';
import { caseName, Standing } from './standing.js';

const REFRESH_MS = 20_000;
const FILTERS = ['airport', 'caseUrn', 'decision', 'policyUrn', 'caller', 'from', 'to'] as const;

function why({ category, decision }: DecisionSummary): string | undefined {
  if (category) return CATEGORY_NAMES[category];
  return decision === 'ESCALATE' ? 'Rooms need approval' : undefined;
}

const COLUMNS: Column<DecisionSummary>[] = [
  {
    heading: 'Case',
    kind: 'tight',
    cell: ({ decisionUrn, case: subject }) => (
      <>
        <Link className="row-link" to={paths.decision(decisionUrn)}>
          {caseName(subject)}
        </Link>
        <div className="muted small">{subject.urn && <Urn urn={subject.urn} />}</div>
      </>
    ),
  },
  {
    heading: 'Outcome',
    kind: 'tight',
    cell: (row) => (
      <>
        <OutcomeBadge outcome={row.decision} /> <Standing {...row} />
        <div className="muted small">{why(row)}</div>
      </>
    ),
  },
  { heading: 'Rooms', kind: 'number', cell: ({ roomsRequested }) => roomsRequested ?? '–' },
  {
    heading: 'Planned cost',
    kind: 'number extra',
    cell: ({ plan }) => (plan?.totalCost ? moneyInWords(plan.totalCost, plan.currency) : '–'),
  },
  {
    heading: 'Hotels allowed',
    kind: 'number extra',
    cell: ({ hotelCounts: { allowed, denied, undecided } }) =>
      `${allowed} of ${allowed + denied + undecided}`,
  },
  {
    heading: 'Policy',
    kind: 'extra',
    cell: ({ policy }) => (
      <span className="clipped">{policy ? `${policy.name} v${policy.version}` : 'None'}</span>
    ),
  },
  {
    heading: 'Time',
    kind: 'tight',
    cell: (row) => <Time at={row.at} airport={row.case.airport} />,
  },
];

export function DecisionsPage(): ReactNode {
  const url = useUrlState(FILTERS);
  const { caseUrn } = url.values;
  const filters = {
    ...url.values,
    ...periodOf(url),
    // The list shows a case without its prefix, so it may be typed that way.
    caseUrn: caseUrn && (caseUrn.startsWith('urn:') ? caseUrn : `urn:nexa:case:${caseUrn}`),
    decision: oneOf(ENUMS.Outcome, url.values.decision),
  };
  const decisions = useList(
    ['decisions', filters],
    (page) => api.listDecisions({ ...filters, ...page }),
    REFRESH_MS,
  );

  return (
    <Page
      title="Decisions"
      lead="What the service answered, newest first. The cases that need a person are on Tonight."
    >
      <div className="panel">
        <Filters>
          <FilterField
            wide
            label="Case"
            kind="search"
            placeholder="Its id"
            {...bound(url, 'caseUrn')}
          />
          <FilterField label="Airport" kind="code" placeholder="Any" {...bound(url, 'airport')} />
          <SelectField
            label="Outcome"
            none="Any"
            options={ENUMS.Outcome}
            nameOf={(outcome) => OUTCOMES[outcome].text}
            {...bound(url, 'decision')}
            value={filters.decision}
          />
          <PeriodFilters url={url} />
          <LinkedFilter label="Policy" {...bound(url, 'policyUrn')} />
          <LinkedFilter label="Caller" {...bound(url, 'caller')} />
        </Filters>
        <List
          query={decisions}
          count={(items) => counted(items.length, 'decision')}
          empty={
            isFiltered(url) ? (
              <NoMatches what="decisions" url={url} />
            ) : (
              <Empty icon="inbox" title="No decisions yet">
                Each case that an allocation service sends is recorded here.
              </Empty>
            )
          }
        >
          {(items) => (
            <Table
              label="Decisions"
              columns={COLUMNS}
              rows={items}
              keyOf={(row) => row.decisionUrn}
            />
          )}
        </List>
      </div>
    </Page>
  );
}
