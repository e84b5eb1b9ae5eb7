import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { counted } from '../format/numbers.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { useBoard } from './board.js';

/** One step for all the cases that an activation, or the end of a window, has left behind. */
export function Outdated({ items }: { items: readonly QueueItem[] }): ReactNode {
  const { start } = useBoard();
  const outdated = items.filter(({ policyChanged }) => policyChanged);
  if (outdated.length === 0) return null;
  return (
    <Notice
      tone="info"
      title={`The policy has changed for ${counted(outdated.length, 'waiting case')}`}
      action={
        <Button onClick={() => start({ verb: 'reevaluate', items: outdated })}>
          Re-evaluate them
        </Button>
      }
    >
      They cannot be approved until they are decided again, which may free them.
    </Notice>
  );
}
