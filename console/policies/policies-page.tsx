import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Policy } from '../../shared/client/index.js';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { paths } from '../app/paths.js';
import { contextName, inWords, optionName, tierNames } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { PermittedButton } from '../session/permitted-button.js';
import { oneOf, useUrlState } from '../state/url.js';
import { SelectField } from '../ui/choice-fields.js';
import { FilterField } from '../ui/filter-field.js';
import { bound, Filters, isFiltered, NoMatches } from '../ui/filters.js';
import { List } from '../ui/list.js';
import { Page } from '../ui/page.js';
import { Table, type Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { fieldText } from './field-text.js';
import { valueAt, type FieldPath } from './fields.js';
import { NoPolicies } from './no-policies.js';
import { StatusBadge } from './status-badge.js';

const FILTERS = ['search', 'status', 'tier', 'airport', 'airline', 'country'] as const;

function limitColumn(heading: string, path: FieldPath): Column<Policy> {
  return {
    heading,
    kind: 'number',
    cell: (policy) => fieldText(path, valueAt(policy, path), policy.currency) ?? '–',
  };
}

const COLUMNS: Column<Policy>[] = [
  {
    heading: 'Policy',
    cell: ({ policyUrn, name, version }) => (
      <Link className="row-link" to={paths.policy(policyUrn)}>
        {name} <span className="muted">v{version}</span>
      </Link>
    ),
  },
  { heading: 'Status', kind: 'tight', cell: (policy) => <StatusBadge policy={policy} /> },
  { heading: 'Applies at', kind: 'tight', cell: ({ context }) => contextName(context) },
  { heading: 'Tiers', cell: ({ tiers }) => tierNames(tiers) },
  { ...limitColumn('Stars', 'constraints.minStars'), kind: 'number extra' },
  { ...limitColumn('Distance', 'constraints.maxDistanceKm'), kind: 'number extra' },
  limitColumn('Rate cap', 'constraints.maxNightlyRate'),
  {
    heading: 'Created',
    kind: 'extra',
    cell: ({ createdAt }) => <Time at={createdAt} />,
  },
];

export function PoliciesPage(): ReactNode {
  const url = useUrlState(FILTERS);
  const status = oneOf(ENUMS.PolicyStatus, url.values.status);
  const tier = oneOf(ENUMS.Tier, url.values.tier);
  const filters = { ...url.values, status, tier };
  const policies = useList(['policies', filters], (page) =>
    api.listPolicies({ ...filters, ...page }),
  );

  return (
    <Page
      title="Policies"
      lead="Every version, newest first."
      actions={
        <>
          <PermittedButton operation="amendPolicies" icon="pencil" to="/policies/amend">
            Amend many
          </PermittedButton>
          <PermittedButton operation="createPolicy" look="primary" icon="plus" to="/write">
            New policy
          </PermittedButton>
        </>
      }
    >
      <div className="panel">
        <Filters>
          <FilterField
            wide
            label="Search"
            kind="search"
            placeholder="Name, code or URN"
            {...bound(url, 'search')}
          />
          <SelectField
            label="Status"
            none="Any"
            options={ENUMS.PolicyStatus}
            nameOf={inWords}
            {...bound(url, 'status')}
            value={status}
          />
          <SelectField
            label="Tier"
            none="Any"
            options={ENUMS.Tier}
            nameOf={optionName}
            {...bound(url, 'tier')}
            value={tier}
          />
          <FilterField label="Airport" kind="code" {...bound(url, 'airport')} />
          <FilterField label="Airline" kind="code" {...bound(url, 'airline')} />
          <FilterField label="Country" kind="code" {...bound(url, 'country')} />
        </Filters>
        <List
          query={policies}
          count={(items) => counted(items.length, 'version')}
          empty={isFiltered(url) ? <NoMatches what="policies" url={url} /> : <NoPolicies />}
        >
          {(items) => (
            <Table label="Policies" columns={COLUMNS} rows={items} keyOf={(row) => row.policyUrn} />
          )}
        </List>
      </div>
    </Page>
  );
}
