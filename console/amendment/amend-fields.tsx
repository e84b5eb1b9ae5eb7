import type { ReactNode } from 'react';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { optionName } from '../format/names.js';
import { FIELDS } from '../policies/fields.js';
import type { Kept } from '../state/kept.js';
import { fieldsOf } from '../ui/binding.js';
import { CheckField, ChoicesField, SelectField } from '../ui/choice-fields.js';
import { Panel } from '../ui/panel.js';
import { TextField } from '../ui/text-field.js';
import {
  airportsOf,
  LIMITS,
  readAmount,
  WAYS,
  type AmendValues,
  type Limit,
  type TypedChange,
} from './amend-values.js';

interface Props {
  typed: Kept<AmendValues>;
  failure: Error | null;
}

export function SelectionFields({ typed, failure }: Props): ReactNode {
  const field = fieldsOf(typed, failure);
  return (
    <Panel title="Which policies">
      <div className="fields">
        <TextField
          {...field('country', 'Country', '/where/country')}
          kind="code"
          placeholder="Any"
        />
        <TextField
          {...field('airports', 'Airports', '/where/airports')}
          kind="code"
          placeholder="Any, or MAD, BCN"
        />
        <TextField
          {...field('airline', 'Airline', '/where/airline')}
          kind="code"
          placeholder="Any"
        />
        <ChoicesField
          {...field('tiers', 'Tiers', '/where/tiers')}
          options={ENUMS.Tier}
          nameOf={optionName}
          hint="With none ticked, all. A policy keeps its rules for its other tiers."
        />
        {airportsOf(typed.value).length > 0 && (
          <CheckField
            wide
            {...field('inherited', 'Also where a wider policy governs these airports')}
            hint="The airport gets a changed copy of its own, and other airports are left alone."
          />
        )}
      </div>
    </Panel>
  );
}

export function LimitFields({ typed: { value, set } }: Pick<Props, 'typed'>): ReactNode {
  return (
    <Panel title="What changes">
      {(Object.keys(LIMITS) as Limit[]).map((limit) => (
        <LimitField
          key={limit}
          limit={limit}
          change={value.changes[limit]}
          onChange={(change) => set({ ...value, changes: { ...value.changes, [limit]: change } })}
        />
      ))}
      <p className="muted small">
        An empty amount leaves that limit alone, and one with a minus lowers it. A rate is in each
        policy’s own currency, so use a percentage across currencies.
      </p>
    </Panel>
  );
}

interface LimitFieldProps {
  limit: Limit;
  change: TypedChange;
  onChange: (change: TypedChange) => void;
}

function LimitField({ limit, change, onChange }: LimitFieldProps): ReactNode {
  const spec = FIELDS[LIMITS[limit]];
  const ownUnit = spec.kind === 'number' ? spec.unit : undefined;
  return (
    <fieldset className="limit">
      <legend>{spec.label}</legend>
      <SelectField
        label="How"
        options={Object.keys(WAYS) as TypedChange['way'][]}
        nameOf={(way) => WAYS[way]}
        value={change.way}
        onChange={(way) => onChange({ ...change, way })}
      />
      <TextField
        label="Amount"
        kind="number"
        unit={change.way === 'percent' ? '%' : ownUnit}
        value={change.amount}
        error={readAmount(change).error}
        onChange={(amount) => onChange({ ...change, amount })}
      />
    </fieldset>
  );
}
