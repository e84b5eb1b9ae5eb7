import { useQuery } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { CustomRule } from '../../../shared/client/index.js';
import { Button } from '../../ui/button.js';
import { Loaded } from '../../ui/loaded.js';
import type { FormValues } from '../form-values.js';
import type { RuleEditorsProps } from './rule-editors.js';

const BLANK_RULE: CustomRule = { name: '', when: '', require: '', message: '' };

type Props = Pick<RuleEditorsProps, 'errorAt'> & {
  values: FormValues;
  onChange: (changed: Partial<FormValues>) => void;
};

/** A policy's custom rules. The code editor and Rego are fetched only once there is a rule to edit. */
export function RulesField({ values, onChange, errorAt }: Props): ReactNode {
  const { customRules: rules = [] } = values;
  const [added, setAdded] = useState<number>();
  const actions = useRef<HTMLDivElement>(null);
  const editors = useQuery({
    queryKey: ['rule editors'],
    queryFn: () => import('./rule-editors.js'),
    enabled: rules.length > 0,
    staleTime: Infinity,
    structuralSharing: false,
  });
  const add = (): void => {
    setAdded(rules.length);
    onChange({ customRules: [...rules, BLANK_RULE] });
  };
  const remove = (index: number): void => {
    setAdded(undefined);
    onChange({ customRules: rules.toSpliced(index, 1) });
    actions.current?.querySelector('button')?.focus();
  };

  return (
    <div className="wide stack">
      {rules.length === 0 ? (
        <p className="muted">
          For what no field holds, such as “no ground-floor rooms for crew”, written in Rego.
        </p>
      ) : (
        <Loaded query={editors}>
          {({ RuleEditors }) => <RuleEditors {...{ values, onChange, errorAt, added, remove }} />}
        </Loaded>
      )}
      <div className="actions" ref={actions}>
        <Button icon="plus" onClick={add}>
          Add a rule
        </Button>
      </div>
      {rules.length > 0 && editors.data && (
        <editors.data.RuleTrial values={values} onChange={onChange} />
      )}
    </div>
  );
}
