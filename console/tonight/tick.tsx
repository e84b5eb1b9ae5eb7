import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { useBoard } from './board.js';

export const SELECTION_ACTIONS_ID = 'selection-actions';

interface TickProps {
  items: readonly QueueItem[];
  label: string;
  showsLabel?: boolean;
}

/** Selects one case or many. Enter leads on to the actions, which may be a long way up. */
export function Tick({ items, label, showsLabel }: TickProps): ReactNode {
  const { mayWork, isSelected, select } = useBoard();
  if (!mayWork) return null;
  const count = items.filter(isSelected).length;
  return (
    <label className="tick">
      <input
        type="checkbox"
        checked={count > 0 && count === items.length}
        ref={(input) => {
          if (input) input.indeterminate = count > 0 && count < items.length;
        }}
        onChange={({ target }) => select(items, target.checked)}
        onKeyDown={({ key }) => {
          if (key === 'Enter') document.getElementById(SELECTION_ACTIONS_ID)?.focus();
        }}
      />
      <span className={showsLabel ? undefined : 'for-readers'}>{label}</span>
    </label>
  );
}
