import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { PolicyTest } from '../../../shared/client/index.js';
import { OutcomeBadge } from '../../cases/outcome.js';
import { Button } from '../../ui/button.js';
import { FailureNotice } from '../../ui/failure-notice.js';
import { TextArea } from '../../ui/text-field.js';
import { toast } from '../../ui/toast.js';
import type { FormValues } from '../form-values.js';
import { tryRules } from './trial.js';

const EXAMPLE = `{
  "hotel": { "id": "h1", "distanceKm": 7, "attributes": { "floor": 0 } },
  "case": { "tier": "CREW" },
  "demand": { "roomsRequested": 10 }
}`;

interface Props {
  values: FormValues;
  onChange: (changed: Partial<FormValues>) => void;
}

/** Shows what each rule says of one hotel, as the rules and the hotel are typed. */
export function RuleTrial({ values, onChange }: Props): ReactNode {
  const [input, setInput] = useState(EXAMPLE);
  const { data: trial, error } = useQuery({
    queryKey: ['rule trial', values, input],
    queryFn: () => tryRules(values, input),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const tests = testsIn(String(values.tests));
  const keep = (test: PolicyTest): void => {
    onChange({ tests: JSON.stringify([...(tests ?? []), test], null, 2) });
    toast(`Added to the tests. With the constraints too, it expects ${test.expect}.`);
  };

  return (
    <section className="rule-trial stack" aria-label="Try the rules">
      <TextArea
        label="Try the rules on a hotel"
        hint="The case takes the policy's place where it names none."
        monospace
        rows={5}
        value={input}
        onChange={setInput}
      />
      <FailureNotice error={error} />
      <div role="status">
        {typeof trial === 'string' && <p className="muted">{trial}</p>}
        {typeof trial === 'object' && (
          <ul className="stack">
            {trial.rules.map(({ name, decision, reasons }) => (
              <li key={name}>
                <OutcomeBadge outcome={decision} /> <strong>{name}</strong>{' '}
                {reasons.map(({ message }) => message).join(' ')}
              </li>
            ))}
          </ul>
        )}
      </div>
      {typeof trial === 'object' && (
        <div className="actions">
          <Button
            onClick={() => keep(trial.asTest)}
            blockedBy={
              tests ? undefined : 'The tests below are not a JSON list. Correct them first.'
            }
          >
            Keep as a test
          </Button>
        </div>
      )}
    </section>
  );
}

/** Undefined where they cannot be read, so that what was typed is not overwritten. */
function testsIn(text: string): unknown[] | undefined {
  try {
    const tests: unknown = JSON.parse(text.trim() || '[]');
    return Array.isArray(tests) ? tests : undefined;
  } catch {
    return undefined;
  }
}
