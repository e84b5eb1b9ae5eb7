import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { useBoard } from './board.js';
import { totalsInWords } from './queue.js';
import { SELECTION_ACTIONS_ID, Tick } from './tick.js';
import type { Verb } from './work.js';

/** The selection, its total, and what can be done with it. It stays in view. */
export function Toolbar({ items }: { items: readonly QueueItem[] }): ReactNode {
  const session = useSession();
  const { isSelected, start, claim, isClaiming } = useBoard();
  const selected = items.filter(isSelected);
  const mine = selected.filter((item) => item.claim?.by === session.caller.urn);
  const free = selected.filter((item) => item.claim === null);
  const releases = mine.length > 0 && free.length === 0;
  const none = selected.length === 0 ? 'Select some cases first.' : undefined;
  const action = (verb: Verb): { blockedBy?: string; onClick: () => void } => ({
    blockedBy: none,
    onClick: () => start({ verb, items: selected }),
  });

  return (
    <section className="toolbar" aria-label="Selection">
      <Tick items={items} label="Select all" showsLabel />
      <p role="status">
        {selected.length > 0 && <strong>Selected: {totalsInWords(selected)}</strong>}
      </p>
      <div
        id={SELECTION_ACTIONS_ID}
        className="actions"
        role="group"
        aria-label="Actions"
        tabIndex={-1}
      >
        <Button look="primary" {...action('approve')}>
          Approve
        </Button>
        <Button {...action('reevaluate')}>Re-evaluate</Button>
        <Button {...action('reject')}>Reject</Button>
        <Button
          busy={isClaiming && selected.length > 0}
          blockedBy={
            none ?? (releases || free.length > 0 ? undefined : 'Others have all of these.')
          }
          onClick={() => (releases ? claim('release', mine) : claim('take', free))}
        >
          {releases ? 'Release' : 'Take'}
        </Button>
      </div>
    </section>
  );
}
