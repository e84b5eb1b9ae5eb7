import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { AuditEntry } from '../../shared/client/index.js';
import { isRecord } from '../../shared/base/support/objects.js';
import { api } from '../api/client.js';
import { paths } from '../app/paths.js';
import { inWords, roleName, shortName } from '../format/names.js';
import { fieldLabel, fieldText } from '../policies/field-text.js';
import { PolicyLinkByUrn } from '../policies/policy-link.js';
import { Button } from '../ui/button.js';
import { Copyable } from '../ui/copyable.js';
import { Dialog } from '../ui/dialog.js';
import { Facts } from '../ui/facts.js';
import { Loaded } from '../ui/loaded.js';
import { Table } from '../ui/table.js';
import { Time } from '../ui/time.js';

const PAGE_OF_ENTITY = new Map([
  ['policy-draft', paths.draft],
  ['decision', paths.decision],
  ['agent', paths.agent],
]);

export function headlineOf({ entity, action }: AuditEntry): string {
  return `${inWords(entity)}: ${inWords(action).toLowerCase()}`;
}

export function EntryDialog({ urn, onClose }: { urn: string; onClose: () => void }): ReactNode {
  const query = useQuery({
    queryKey: ['audit entry', urn],
    queryFn: ({ signal }) => api.getAuditEntry(urn, { signal }),
  });
  return (
    <Dialog drawer title={query.data ? headlineOf(query.data) : 'Audit entry'} onClose={onClose}>
      <div className="drawer-close">
        <Button onClick={onClose}>Close</Button>
      </div>
      <Loaded query={query}>
        {(entry) => (
          <>
            <Particulars entry={entry} />
            <BeforeAndAfter entry={entry} />
            <Facts
              facts={[
                ['Entry', entry.sequence],
                ['Hash', <Copyable name="hash" text={entry.hash} />],
                ['Previous hash', <Copyable name="previous hash" text={entry.previousHash} />],
              ]}
            />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function Subject({ entry: { entity, entityUrn } }: { entry: AuditEntry }): ReactNode {
  if (entity === 'policy') return <PolicyLinkByUrn urn={entityUrn} />;
  const pageOf = PAGE_OF_ENTITY.get(entity);
  return pageOf ? <Link to={pageOf(entityUrn)}>{entityUrn}</Link> : entityUrn;
}

function Particulars({ entry }: { entry: AuditEntry }): ReactNode {
  const { actor, causedBy, effectiveAt, airport } = entry;
  return (
    <Facts
      facts={[
        ['Of', <Subject entry={entry} />],
        ['Time', <Time at={entry.at} airport={airport} seconds />],
        ['In effect from', effectiveAt && <Time at={effectiveAt} airport={airport} seconds />],
        ['By', actor.urn],
        ['Roles', actor.roles.map(roleName).join(', ') || null],
        ['Acting under', actor.chain?.map(shortName).join(' → ')],
        ['From', entry.ip],
        ['Caused by', causedBy && <PolicyLinkByUrn urn={causedBy} />],
        ['Reason', entry.reason],
      ]}
    />
  );
}

/** Each value that is no object, under its dotted path. */
function leavesOf(fields: unknown, prefix = ''): [string, unknown][] {
  if (!isRecord(fields)) return [];
  return Object.entries(fields).flatMap(([name, value]): [string, unknown][] =>
    isRecord(value) ? leavesOf(value, `${prefix}${name}.`) : [[prefix + name, value]],
  );
}

function BeforeAndAfter({ entry }: { entry: AuditEntry }): ReactNode {
  const before = new Map(leavesOf(entry.before));
  const after = new Map(leavesOf(entry.after));
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (path) => JSON.stringify(before.get(path)) !== JSON.stringify(after.get(path)),
  );
  // A draft holds its fields under `policy`, and they read as they do on a policy.
  const fieldOf = (path: string): string => path.replace(/^policy\./, '');
  const side = (values: Map<string, unknown>, path: string): ReactNode => (
    <span className="verbatim">{fieldText(fieldOf(path), values.get(path)) ?? '–'}</span>
  );
  return (
    <div className="panel">
      <Table
        label="Before and after"
        rows={changed}
        columns={[
          { heading: 'Field', kind: 'tight', cell: (path) => fieldLabel(fieldOf(path)) },
          { heading: 'Before', cell: (path) => side(before, path) },
          { heading: 'After', cell: (path) => side(after, path) },
        ]}
      />
    </div>
  );
}
