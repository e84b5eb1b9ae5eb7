import { useEffect, useRef, type ReactNode } from 'react';
import type { CustomRule } from '../../../shared/client/index.js';
import { INPUT_FIELDS } from '../../../shared/rules/hotels/custom/input-fields.js';
import { RULE_PARTS } from '../../policies/custom-rule-text.js';
import { Button } from '../../ui/button.js';
import { Facts, type Fact } from '../../ui/facts.js';
import { TextField } from '../../ui/text-field.js';
import type { FormValues } from '../form-values.js';
import { ExpressionField } from './expression-field.js';

export { RuleTrial } from './rule-trial.js';

const LABELS = { name: 'Rule name', ...RULE_PARTS };

const READABLE = Object.entries(INPUT_FIELDS).map(([group, fields]): Fact => [
  `input.${group}`,
  <code key={group}>{Object.keys(fields).join(', ')}</code>,
]);

export interface RuleEditorsProps {
  values: FormValues;
  onChange: (changed: Partial<FormValues>) => void;
  /** What the service found wrong at a pointer. */
  errorAt: (pointer: string, label: string) => string | undefined;
  /** The index of a rule that was just added, which takes the focus. */
  added: number | undefined;
  remove: (index: number) => void;
}

export function RuleEditors(props: RuleEditorsProps): ReactNode {
  const { customRules: rules = [] } = props.values;
  return (
    <>
      {rules.map((rule, index) => (
        <RuleEditor key={index} {...props} rules={rules} rule={rule} index={index} />
      ))}
      <details>
        <summary>What a rule can read</summary>
        <Facts facts={READABLE} />
      </details>
    </>
  );
}

function RuleEditor(
  props: RuleEditorsProps & { rules: CustomRule[]; rule: CustomRule; index: number },
): ReactNode {
  const { rules, rule, index, onChange, errorAt, added, remove } = props;
  const group = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    if (added === index) group.current?.querySelector('input')?.focus();
  }, [added, index]);

  const bind = (part: keyof CustomRule) => ({
    label: LABELS[part],
    value: rule[part] ?? '',
    error: errorAt(`/customRules/${index}/${part}`, LABELS[part])?.replace(
      `customRules[${index}].${part}`,
      LABELS[part],
    ),
    onChange: (text: string) =>
      onChange({ customRules: rules.with(index, { ...rule, [part]: text }) }),
  });
  return (
    <fieldset className="rule-editor" ref={group}>
      <legend>Rule {index + 1}</legend>
      <div className="fields">
        <TextField wide {...bind('name')} />
        <ExpressionField
          {...bind('when')}
          hint='Empty: always. An exception goes here, as in not "AIRPORT_SHUTTLE" in input.hotel.amenities'
        />
        <ExpressionField
          {...bind('require')}
          hint="As in input.hotel.attributes.floor > 0. Every line must hold."
        />
        <TextField wide {...bind('message')} hint="The reason that a denied hotel is given." />
      </div>
      <Button look="quiet" label={`Remove rule ${index + 1}`} onClick={() => remove(index)}>
        Remove
      </Button>
    </fieldset>
  );
}
