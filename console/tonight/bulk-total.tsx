import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { listInWords } from '../../shared/base/support/words.js';
import { formatCost, formatMoney, type Cost } from '../format/money.js';
import { counted, formatNumber } from '../format/numbers.js';
import { Figures, type Figure } from '../ui/figures.js';
import { Table, type Column } from '../ui/table.js';
import { hotelTotalsOf, type HotelTotal } from './hotel-totals.js';
import { totalsOf } from './queue.js';
import type { Verb } from './work.js';

const MOST_AIRPORTS_NAMED = 6;

const COLUMNS: Column<HotelTotal>[] = [
  {
    heading: 'Hotel',
    cell: ({ name, airport, reasons }) => (
      <>
        <strong>{name}</strong> <span className="muted">{airport}</span>
        <p className="remark caution small">{reasons.slice(0, 2).join(' ')}</p>
      </>
    ),
  },
  { heading: 'A night', kind: 'number', cell: ({ rate }) => rate },
  {
    heading: 'Rooms',
    kind: 'number',
    cell: ({ rooms }) => (rooms > 0 ? formatNumber(rooms) : '–'),
  },
  { heading: 'Cost', kind: 'number', cell: ({ cost }) => formatCost({ cost, unpricedRooms: 0 }) },
];

/** A figure for each currency, and one for the rooms that have no price. */
export function costFigures({ cost, unpricedRooms }: Cost, label: string): Figure[] {
  const priced = cost.map((money) => ({
    label: `${label} in ${money.currency}`,
    value: formatMoney(money),
  }));
  const unpriced: Figure = {
    label: 'Rooms without a price',
    value: unpricedRooms,
    tone: 'caution',
  };
  return unpricedRooms > 0 ? [...priced, unpriced] : priced;
}

/** What an action on many cases comes to. */
export function BulkTotal({ verb, items }: { verb: Verb; items: readonly QueueItem[] }): ReactNode {
  const totals = totalsOf(items);
  const airports = [...new Set(items.map((item) => item.case.airport))];
  const place = listInWords(airports, 'and', MOST_AIRPORTS_NAMED);
  const waiting = `${totals.rooms > 0 ? counted(totals.rooms, 'room') : 'rooms'} at ${place}`;
  if (verb === 'reject') return <p>The {waiting} will not be approved. This is final.</p>;
  if (verb === 'reevaluate') {
    return (
      <p>
        This decides the {waiting} again under today’s policies, from the hotels that were offered.
        What those allow needs no approval.
      </p>
    );
  }

  const hotels = hotelTotalsOf(items);
  const overrides = items.filter(({ wayOut }) =>
    wayOut.hotels.some(({ decision }) => decision === 'DENY'),
  );
  const unplaced = items.reduce((sum, { wayOut }) => sum + wayOut.unplacedRooms, 0);
  const allowedAlready = items.reduce(
    (sum, { cause, roomsRequested, rooms }) =>
      sum + (cause === 'PARTIAL_ALLOCATION' ? (roomsRequested ?? 0) - (rooms ?? 0) : 0),
    0,
  );
  return (
    <>
      <Figures
        figures={[
          { label: 'Rooms', value: totals.grantedRooms || '–' },
          ...costFigures(totals, 'Total'),
          ...(unplaced > 0
            ? [{ label: 'Rooms left without a hotel', value: unplaced, tone: 'bad' as const }]
            : []),
        ]}
      />
      <p>
        Each case at {place} gets its cheapest way out.{' '}
        {overrides.length > 0 && (
          <strong>For {counted(overrides.length, 'case')}, that overrides the policy.</strong>
        )}
      </p>
      {allowedAlready > 0 && (
        <p className="muted">
          The total leaves out {counted(allowedAlready, 'room')} of these cases that the policy
          allows already.
        </p>
      )}
      {hotels.length > 0 && (
        <div className="panel short-table">
          <Table
            label="Hotels to approve"
            columns={COLUMNS}
            rows={hotels}
            keyOf={({ key }) => key}
          />
        </div>
      )}
    </>
  );
}
