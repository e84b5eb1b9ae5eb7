import type { ReactNode } from 'react';
import type { CustomRule, Effect, FieldChange } from '../../shared/client/index.js';
import { ruleOfField } from '../../shared/rules/hotels/custom/rule-field.js';
import { tierNames } from '../format/names.js';
import { Badge, type BadgeLook } from '../ui/badge.js';
import { Table } from '../ui/table.js';
import { CustomRuleText } from './custom-rule-text.js';
import { fieldLabel, fieldText } from './field-text.js';

const EFFECTS: Record<Effect, BadgeLook> = {
  TIGHTENS: { tone: 'info', icon: 'up', text: 'Tightens' },
  LOOSENS: { tone: 'caution', icon: 'down', text: 'Loosens' },
  CHANGES: { tone: 'neutral', icon: 'arrow', text: 'Changes' },
};

type Side = 'before' | 'after';

export interface DiffProps {
  label: string;
  changes: readonly FieldChange[];
  currencies: Partial<Record<Side, string>>;
}

function EffectBadge({ effect }: { effect: Effect }): ReactNode {
  return <Badge {...EFFECTS[effect]} />;
}

/** One side of a change. In a list, what left or came stands first and is marked. */
function sideOf(change: FieldChange, side: Side, currency: string | undefined): ReactNode {
  const { field, before, after } = change;
  const [own, other] = side === 'before' ? [before, after] : [after, before];
  if (own === null) return <span className="muted">Not set</span>;
  const Changed = side === 'before' ? 'del' : 'ins';
  if (ruleOfField(field) !== undefined) {
    const [rule, against] = [own, other] as unknown as [CustomRule, CustomRule | null];
    return <CustomRuleText rule={rule} change={against ? { against, Changed } : undefined} />;
  }
  if (!Array.isArray(own) || !Array.isArray(other) || field === 'tests') {
    return fieldText(field, own, currency);
  }
  const inOther = new Set<unknown>(other);
  const differing = own.filter((item) => !inOther.has(item));
  const common = own.filter((item) => inOther.has(item));
  return (
    <>
      {differing.length > 0 && <Changed>{fieldText(field, differing)}</Changed>}
      {differing.length > 0 && common.length > 0 && ', '}
      {common.length > 0 && <span className="muted">{fieldText(field, common)}</span>}
    </>
  );
}

export function DiffTable({ label, changes, currencies }: DiffProps): ReactNode {
  if (changes.length === 0) return <p className="panel-body muted">No differences.</p>;
  return (
    <Table
      label={label}
      rows={changes}
      columns={[
        {
          heading: 'Field',
          cell: ({ field, tiers }) => (
            <>
              {fieldLabel(field)}
              {tiers && <div className="muted small">{tierNames(tiers)}</div>}
            </>
          ),
        },
        { heading: 'Before', cell: (change) => sideOf(change, 'before', currencies.before) },
        { heading: 'After', cell: (change) => sideOf(change, 'after', currencies.after) },
        { heading: 'Effect', kind: 'tight', cell: ({ effect }) => <EffectBadge effect={effect} /> },
      ]}
    />
  );
}
