import { useState, type ReactNode } from 'react';
import type { QueueItem, WaitingCause } from '../../shared/client/index.js';
import { formatMoney } from '../format/money.js';
import { counted } from '../format/numbers.js';
import { useMay, useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { Icon } from '../ui/icon.js';
import { useBoard } from './board.js';
import { capRaisesOf } from './cap-raises.js';
import { CaseRow } from './case-row.js';
import { QueueCells } from './cells.js';
import { CAUSE_NAMES, isOutdated, keyOf } from './queue.js';
import { Tick } from './tick.js';
import { maySettle, supervises } from './work.js';

interface CauseGroupProps {
  airport: string;
  cause: WaitingCause;
  items: QueueItem[];
  startsOpen: boolean;
}

/** The cases that wait at one airport for one cause: a row of totals that opens into theirs. */
export function CauseGroup({ airport, cause, items, startsOpen }: CauseGroupProps): ReactNode {
  const [isOpen, setOpen] = useState(startsOpen);
  const { isSelected } = useBoard();
  const name = `${CAUSE_NAMES[cause]} at ${airport}`;
  const taken = items.filter(({ claim }) => claim !== null).length;
  return (
    <tbody>
      <tr className={items.every(isSelected) ? 'cause selected' : 'cause'}>
        <th scope="row">
          <div className="ticked">
            <Tick items={items} label={`Select all: ${name}`} />
            <button
              type="button"
              className="opener"
              aria-expanded={isOpen}
              onClick={() => setOpen(!isOpen)}
            >
              <Icon name="chevron" />
              <span>
                <strong>{CAUSE_NAMES[cause]}</strong>{' '}
                <span className="muted small">
                  {counted(items.length, 'case')}
                  {taken > 0 && `, ${taken} taken`}
                </span>
              </span>
            </button>
          </div>
        </th>
        <QueueCells items={items} />
        <td className="next-step">
          <NextStep airport={airport} name={name} items={items} />
        </td>
      </tr>
      {isOpen && items.map((item) => <CaseRow key={keyOf(item)} item={item} />)}
    </tbody>
  );
}

/** What is most likely to help the group: a new evaluation, a higher cap, or else an approval. */
function NextStep(props: { airport: string; name: string; items: QueueItem[] }): ReactNode {
  const { airport, name, items } = props;
  const session = useSession();
  const { mayWork, start } = useBoard();
  const mayAmend = useMay('amendPolicies', { airport });
  if (!mayWork) return null;

  const outdated = items.filter(isOutdated);
  const raises = mayAmend ? capRaisesOf(items) : [];
  if (outdated.length === 0 && raises.length === 0) {
    return items.some((item) => maySettle(item, session)) ? (
      <Button label={`Approve: ${name}`} onClick={() => start({ verb: 'approve', items })}>
        Approve
      </Button>
    ) : (
      <span className="muted small">Needs a supervisor</span>
    );
  }
  const verb = supervises(session) ? 'Raise' : 'Ask to raise';
  return (
    <div className="actions end">
      {outdated.length > 0 && (
        <Button
          label={`Re-evaluate ${outdated.length}: ${name}`}
          onClick={() => start({ verb: 'reevaluate', items: outdated })}
        >
          Re-evaluate {outdated.length}
        </Button>
      )}
      {raises.map((raise) => {
        const text = `${verb} the ${formatMoney(raise.cap)} cap`;
        return (
          <Button
            key={raise.policyUrn}
            label={`${text}: ${name}`}
            onClick={() => start({ verb: 'raise', raise })}
          >
            {text}
          </Button>
        );
      })}
    </div>
  );
}
