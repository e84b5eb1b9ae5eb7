import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { CaseTier } from '../../shared/client/index.js';
import { api } from '../api/client.js';
import { paths } from '../app/paths.js';
import { formatCost } from '../format/money.js';
import { optionName } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { Loaded } from '../ui/loaded.js';
import { Panel } from '../ui/panel.js';
import { Table, type Column } from '../ui/table.js';

const COLUMNS: Column<CaseTier>[] = [
  { heading: 'Tier', cell: ({ tier }) => optionName(tier) },
  { heading: 'Asked', kind: 'number', cell: ({ roomsRequested }) => roomsRequested ?? '–' },
  { heading: 'Approved', kind: 'number', cell: ({ roomsApproved }) => roomsApproved ?? '–' },
  { heading: 'Redeemed', kind: 'number', cell: ({ roomsRedeemed }) => roomsRedeemed },
  { heading: 'Cost', kind: 'number', cell: formatCost },
];

/** The rooms of a whole case, over all its decisions. */
export function CaseRooms({ caseUrn }: { caseUrn: string }): ReactNode {
  const query = useQuery({
    queryKey: ['case', caseUrn],
    queryFn: ({ signal }) => api.getCase(caseUrn, { signal }),
  });
  return (
    <Panel title="The whole case" flush>
      <Loaded query={query}>
        {({ tiers, decisions, moreDecisions }) => (
          <>
            <Table
              label="Rooms of the case"
              columns={COLUMNS}
              rows={tiers}
              keyOf={({ tier }) => tier}
            />
            <p className="panel-body">
              <Link to={paths.decisions({ caseUrn })}>
                {moreDecisions
                  ? 'All its decisions'
                  : `Its ${counted(decisions.length, 'decision')}`}
              </Link>
            </p>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
