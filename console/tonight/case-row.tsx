import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { QueueItem } from '../../shared/client/index.js';
import { paths } from '../app/paths.js';
import { optionName, shortName } from '../format/names.js';
import { formatClock } from '../format/times.js';
import { zoneOf } from '../format/zones.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { useBoard } from './board.js';
import { QueueCells } from './cells.js';
import { nameOf } from './queue.js';
import { Tick } from './tick.js';
import { CLAIM_WORDS, claimVerbFor, isHeldByAnother } from './work.js';

export function CaseRow({ item }: { item: QueueItem }): ReactNode {
  const { isSelected, failureOf } = useBoard();
  const { decisionUrn, case: subject, wayOut } = item;
  const failure = failureOf(item);
  return (
    <tr className={isSelected(item) ? 'case selected' : 'case'}>
      <th scope="row">
        <div className="ticked">
          <Tick items={[item]} label={`Select ${nameOf(item)}`} />
          <div>
            <Link to={paths.decision(decisionUrn)}>{shortName(subject.urn ?? decisionUrn)}</Link>
            <div className="muted small">
              {optionName(subject.tier)}
              {subject.airline && ` · ${subject.airline}`}
            </div>
          </div>
        </div>
      </th>
      <QueueCells items={[item]}>
        {wayOut.hotels.length === 0 && <p className="small">{wayOut.summary}</p>}
        {failure && <p className="remark bad small">{failure}</p>}
      </QueueCells>
      <td className="next-step">
        <Holder item={item} />
      </td>
    </tr>
  );
}

/** Who has the case, and the one thing that the reader can do about that. */
function Holder({ item }: { item: QueueItem }): ReactNode {
  const session = useSession();
  const board = useBoard();
  const { claim } = item;
  const isAnothers = isHeldByAnother(item, session);
  const verb = claimVerbFor(item, session);
  return (
    <div className="actions end">
      {claim && (
        <span className="holder small" title={claim.by}>
          <strong>{isAnothers ? shortName(claim.by) : 'You'}</strong>{' '}
          <span className="muted unbroken">
            until {formatClock(claim.expiresAt, zoneOf(item.case.airport))}
          </span>
        </span>
      )}
      {verb && (
        <Button
          look="quiet"
          label={`${CLAIM_WORDS[verb]} ${nameOf(item)}`}
          onClick={() => board.claim(verb, [item])}
        >
          {CLAIM_WORDS[verb]}
        </Button>
      )}
    </div>
  );
}
