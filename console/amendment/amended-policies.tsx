import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { AmendedPolicy } from '../../shared/client/index.js';
import { paths } from '../app/paths.js';
import { contextName, tierNames } from '../format/names.js';
import { formatTime } from '../format/times.js';
import { MINUTE_MS, zoneOf } from '../format/zones.js';
import { fieldLabel, fieldText } from '../policies/field-text.js';
import { useNow } from '../state/now.js';
import { Button } from '../ui/button.js';
import { Table, type Column } from '../ui/table.js';

const SHOWN_AT_FIRST = 20;

function nameOf({ policyUrn, status, name }: AmendedPolicy): ReactNode {
  if (policyUrn === null) return name;
  return (
    <Link to={status === 'DRAFT' ? paths.activate(policyUrn) : paths.policy(policyUrn)}>
      {name}
    </Link>
  );
}

/** An amendment over other windows has a version for each stretch between them. */
function Period({ item: { window, context } }: { item: AmendedPolicy }): ReactNode {
  const now = useNow();
  const time = (at: string): string => formatTime(at, zoneOf(context.airport));
  const end = window?.until ? `Until ${time(window.until)}` : 'No end';
  const beginsLater = window !== null && Date.parse(window.from) > now + MINUTE_MS;
  return (
    <li className="muted small">
      {beginsLater && <div>From {time(window.from)}</div>}
      {end}
    </li>
  );
}

const COLUMNS: Column<AmendedPolicy>[] = [
  {
    heading: 'Policy',
    cell: (item) => (
      <>
        {nameOf(item)}
        <div className="muted small">
          {contextName(item.context)} · {tierNames(item.tiers)}
        </div>
      </>
    ),
  },
  {
    heading: 'Change',
    cell: (item) => (
      <ul>
        {item.diff.map(({ field, before, after }, index) => (
          <li key={index}>
            {fieldLabel(field)}{' '}
            <span className="unbroken">
              {fieldText(field, before, item.currency) ?? 'not set'} →{' '}
              <strong>{fieldText(field, after, item.currency) ?? 'not set'}</strong>
            </span>
          </li>
        ))}
        <Period item={item} />
      </ul>
    ),
  },
];

/** The new versions of an amendment, each with what it changes. */
export function AmendedPolicies({ items }: { items: readonly AmendedPolicy[] }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? items : items.slice(0, SHOWN_AT_FIRST);
  return (
    <div className="panel">
      <Table label="New versions" columns={COLUMNS} rows={shown} />
      {items.length > SHOWN_AT_FIRST && (
        <div className="panel-foot">
          <Button expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show all ${items.length}`}
          </Button>
        </div>
      )}
    </div>
  );
}
