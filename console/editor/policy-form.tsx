import type { ReactNode } from 'react';
import { atFields, faultAt } from '../api/failure.js';
import { FIELD_PATHS, FIELDS, isFieldPath, SECTIONS, type FieldPath } from '../policies/fields.js';
import type { Kept } from '../state/kept.js';
import { Button } from '../ui/button.js';
import { FailureNotice } from '../ui/failure-notice.js';
import type { Remarks } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { ReasonField } from '../ui/reason-field.js';
import { RulesField } from './custom-rules/rules-field.js';
import { pointerOf, type FormValues } from './form-values.js';
import { LiveReview } from './live-review.js';
import { PolicyField } from './policy-field.js';

export interface Edits {
  values: FormValues;
  reason: string;
}

interface PolicyFormProps<Typed extends Edits> {
  edits: Kept<Typed>;
  failure: Error | null;
  /** Where the policy stands in the request, if it is not the whole body. */
  pointerPrefix?: string;
  remarksOn?: (path: FieldPath) => Remarks;
  /** Stands above the explanation and the diff. */
  aside?: ReactNode;
  /** The button that submits, and whatever it depends on. */
  actions: ReactNode;
  onSubmit: () => void;
}

export function PolicyForm<Typed extends Edits>(props: PolicyFormProps<Typed>): ReactNode {
  const { edits, failure, pointerPrefix = '', remarksOn, aside, actions, onSubmit } = props;
  const { values, reason } = edits.value;
  // A fault that the browser found has no prefix.
  const pointersOf = (path: FieldPath): string[] => [
    pointerPrefix + pointerOf(path),
    pointerOf(path),
  ];
  const errorAt = (pointer: string, label: string): string | undefined =>
    faultAt(failure, pointerPrefix + pointer, label) ?? faultAt(failure, pointer, label);
  const change = (changed: Partial<FormValues>): void =>
    edits.set({ ...edits.value, values: { ...values, ...changed } });

  const field = (path: FieldPath): ReactNode =>
    path === 'customRules' ? (
      <RulesField key={path} values={values} onChange={change} errorAt={errorAt} />
    ) : (
      <PolicyField
        key={path}
        path={path}
        value={values[path]}
        onChange={(value) => change({ [path]: value })}
        error={errorAt(pointerOf(path), FIELDS[path].label)}
        {...remarksOn?.(path)}
      />
    );

  return (
    <Form label="Policy" onSubmit={onSubmit}>
      <div className="columns wide-aside">
        <div className="stack">
          {Object.entries(SECTIONS).map(([title, specs]) => (
            <Panel key={title} title={title}>
              <div className="fields">{Object.keys(specs).filter(isFieldPath).map(field)}</div>
            </Panel>
          ))}
        </div>
        <div className="stack pinned" role="group" aria-label="Review" tabIndex={0}>
          {aside}
          <LiveReview values={values} />
        </div>
      </div>
      <div className="form-bar">
        <FailureNotice
          error={failure}
          isShownAtField={atFields('/reason', ...FIELD_PATHS.flatMap(pointersOf))}
        />
        <div className="actions">
          <ReasonField
            value={reason}
            onChange={(typed) => edits.set({ ...edits.value, reason: typed })}
            failure={failure}
          />
          {edits.isEdited && <Button onClick={edits.clear}>Undo my edits</Button>}
          {actions}
        </div>
      </div>
    </Form>
  );
}
