import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { counted } from '../format/numbers.js';
import { Button } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { useBoard } from './board.js';
import { isOutdated } from './queue.js';

/** One step for all the cases that an activation, a window's end or a newer request has left behind. */
export function Outdated({ items }: { items: readonly QueueItem[] }): ReactNode {
  const { start } = useBoard();
  const outdated = items.filter(isOutdated);
  if (outdated.length === 0) return null;
  const what = outdated.every(({ policyChanged }) => policyChanged)
    ? 'The policy'
    : 'The policy or the request';
  return (
    <Notice
      tone="info"
      title={`${what} has changed for ${counted(outdated.length, 'waiting case')}`}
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
