import type { ReactNode } from 'react';
import { listInWords } from '../../shared/base/support/words.js';
import { formatMoney } from '../format/money.js';
import { counted } from '../format/numbers.js';
import type { Binding } from '../ui/binding.js';
import type { CapRaise } from './cap-raises.js';

const MOST_STEPS = 4;

/** The caps worth choosing between, so that one dear case does not set the price unnoticed. */
export function CapSteps(props: Binding<string> & { raise: CapRaise }): ReactNode {
  const { label, value, onChange, raise } = props;
  const { steps, cap } = raise;
  const stride = Math.ceil(steps.length / MOST_STEPS);
  const shown = steps.filter((_step, index) => (steps.length - 1 - index) % stride === 0);
  return (
    <fieldset className="field wide">
      <legend>{label}</legend>
      <div className="cap-steps">
        {shown.map(({ amount, cases, hotels }) => (
          <label key={amount} className="chip">
            <input
              type="radio"
              name="cap"
              checked={value === String(amount)}
              onChange={() => onChange(String(amount))}
            />
            <span>
              <strong>{formatMoney({ ...cap, amount })}</strong> for {counted(cases, 'case')}
              <span className="muted small">{listInWords(hotels, 'and', 2)}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
