import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { AuditEntry } from '../../shared/client/index.js';
import { api } from '../api/client.js';
import { useList } from '../api/queries.js';
import { inWords } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { usePolicy } from '../policies/queries.js';
import { useUrlState } from '../state/url.js';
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
import { Table, type Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { Urn } from '../ui/urn.js';
import { ChainState } from './chain-state.js';
import { EntryDialog, headlineOf } from './entry-dialog.js';

const REFRESH_MS = 5000;
const FILTERS = ['entity', 'action', 'actor', 'entityUrn', 'from', 'to'] as const;
const ENTITIES = [
  'policy',
  'policy-draft',
  'decision',
  'settings',
  'agent',
  'credential',
  'delegation',
  'token',
  'token-family',
];

export function Trail(): ReactNode {
  const url = useUrlState(FILTERS);
  const opened = useUrlState(['entry']);
  const { action, actor } = url.values;
  const filters = {
    ...url.values,
    ...periodOf(url),
    action: action?.toLowerCase(),
    // The list shows a person without the prefix, so they may be typed that way.
    actor: actor && (actor.startsWith('urn:') ? actor : `urn:nexa:user:${actor}`),
  };
  const entries = useList(
    ['audit', filters],
    (page) => api.queryAudit({ ...filters, ...page }),
    REFRESH_MS,
  );

  const columns: Column<AuditEntry>[] = [
    { heading: 'No.', kind: 'number extra', cell: ({ sequence }) => sequence },
    {
      heading: 'Time',
      kind: 'tight',
      cell: ({ at, effectiveAt }) => (
        <>
          <Time at={at} seconds />
          {effectiveAt && (
            <div className="muted small">
              In effect <Time at={effectiveAt} />
            </div>
          )}
        </>
      ),
    },
    {
      heading: 'Change',
      kind: 'tight',
      cell: (entry) => (
        <Link className="row-link" to={opened.linkTo({ entry: entry.urn })} replace>
          {headlineOf(entry)}
        </Link>
      ),
    },
    { heading: 'Of', cell: (entry) => <SubjectName entry={entry} /> },
    { heading: 'Airport', kind: 'extra', cell: ({ airport }) => airport },
    { heading: 'By', kind: 'tight', cell: (entry) => <Urn urn={entry.actor.urn} /> },
    { heading: 'Reason', cell: ({ reason }) => <span className="excerpt">{reason}</span> },
  ];

  return (
    <>
      {/* The entries come first, so that the long check cannot hold them up. */}
      <ChainState enabled={!entries.isPending} />
      <div className="panel">
        <Filters>
          <SelectField
            label="Subject"
            none="Any"
            options={ENTITIES}
            nameOf={inWords}
            {...bound(url, 'entity')}
          />
          <FilterField label="Action" kind="search" placeholder="Any" {...bound(url, 'action')} />
          <FilterField
            wide
            label="By"
            kind="search"
            placeholder="A person’s id, or a URN"
            {...bound(url, 'actor')}
          />
          <PeriodFilters url={url} />
          <LinkedFilter label="Of" {...bound(url, 'entityUrn')} />
        </Filters>
        <List
          query={entries}
          count={(items) => counted(items.length, 'entry', 'entries')}
          empty={
            isFiltered(url) ? (
              <NoMatches what="entries" url={url} />
            ) : (
              <Empty icon="audit" title="Nothing has been changed yet" />
            )
          }
        >
          {(items) => (
            <Table label="Audit trail" columns={columns} rows={items} keyOf={({ urn }) => urn} />
          )}
        </List>
        {opened.values.entry !== undefined && (
          <EntryDialog urn={opened.values.entry} onClose={() => opened.set({ entry: undefined })} />
        )}
      </div>
    </>
  );
}

/** Most entries hold only what changed, so a policy's name is looked up. */
function SubjectName({ entry }: { entry: AuditEntry }): ReactNode {
  const { entity, entityUrn, before, after } = entry;
  const stated = after?.name ?? before?.name;
  const policy = usePolicy(entity === 'policy' && stated === undefined ? entityUrn : undefined);
  const name = stated ?? policy.data?.name;
  return typeof name === 'string' ? name : <Urn urn={entityUrn} />;
}
