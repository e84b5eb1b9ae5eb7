import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { formatMoney } from '../format/money.js';
import { counted, formatNumber } from '../format/numbers.js';
import { hindrancesOf } from './hindrances.js';
import { hotelTotalsOf } from './hotel-totals.js';
import { totalsOf } from './queue.js';

const LONG_WAIT_SECONDS = 60 * 60;
const MOST_HOTELS_NAMED = 2;

export function isLongWait(seconds: number): boolean {
  return seconds >= LONG_WAIT_SECONDS;
}

/** The wait, the rooms, the way out and its cost, of one case or of a group. */
export function QueueCells(props: {
  items: readonly QueueItem[];
  children?: ReactNode;
}): ReactNode {
  const { items, children } = props;
  const { longestWaitSeconds, rooms, cost, unpricedRooms } = totalsOf(items);
  const hotels = hotelTotalsOf(items);
  const hindrances = hindrancesOf(items);
  const unplaced = items.reduce((sum, { wayOut }) => sum + wayOut.unplacedRooms, 0);
  return (
    <>
      <td className={isLongWait(longestWaitSeconds) ? 'number long-wait' : 'number'}>
        {durationInWords(longestWaitSeconds)}
      </td>
      <td className="number">
        {items.some((item) => item.rooms !== null) ? formatNumber(rooms) : '–'}
      </td>
      <td className="way-out">
        <ul>
          {hotels.slice(0, MOST_HOTELS_NAMED).map(({ key, name, rate }) => (
            <li key={key}>
              {name} <span className="muted unbroken">{rate}</span>
            </li>
          ))}
          {hotels.length > MOST_HOTELS_NAMED && (
            <li className="muted small">
              and {counted(hotels.length - MOST_HOTELS_NAMED, 'more hotel')}
            </li>
          )}
          {unplaced > 0 && (
            <li className="remark bad small">No hotel for {counted(unplaced, 'room')}</li>
          )}
        </ul>
        {hindrances && <p className="muted small">{hindrances}</p>}
        {children}
      </td>
      <td className="number">
        {cost.map((money) => (
          <div key={money.currency}>{formatMoney(money)}</div>
        ))}
        {unpricedRooms > 0 && (
          <div className="muted small">{formatNumber(unpricedRooms)} unpriced</div>
        )}
        {cost.length === 0 && unpricedRooms === 0 && '–'}
      </td>
    </>
  );
}
