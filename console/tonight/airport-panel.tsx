import type { ReactNode } from 'react';
import type { QueueItem, WaitingCause } from '../../shared/client/index.js';
import { useAirportCities } from '../coverage/airport-cities.js';
import { formatClock } from '../format/times.js';
import { zoneOf } from '../format/zones.js';
import { useNow } from '../state/now.js';
import { CauseGroup } from './cause-group.js';
import { CAUSE_NAMES, totalsInWords } from './queue.js';
import { Tick } from './tick.js';

interface AirportPanelProps {
  airport: string;
  items: QueueItem[];
  /** Whether its groups show their cases from the start. */
  startsOpen: boolean;
}

export function AirportPanel({ airport, items, startsOpen }: AirportPanelProps): ReactNode {
  const city = useAirportCities()?.get(airport);
  const now = useNow();
  const groups = (Object.keys(CAUSE_NAMES) as WaitingCause[])
    .map((cause) => ({ cause, items: items.filter((item) => item.cause === cause) }))
    .filter((group) => group.items.length > 0);
  return (
    <section className="panel airport" aria-label={`Waiting at ${airport}`}>
      <div className="panel-head">
        <div className="ticked">
          <Tick items={items} label={`Select all at ${airport}`} />
          <h2>
            {airport}{' '}
            <span className="muted">
              {city && `${city} · `}
              {formatClock(now, zoneOf(airport))}
            </span>
          </h2>
        </div>
        <strong>{totalsInWords(items)}</strong>
      </div>
      <table className="table queue" aria-label={`Cases at ${airport}`}>
        <thead>
          <tr>
            <th scope="col">Cause</th>
            <th scope="col" className="number">
              Waited
            </th>
            <th scope="col" className="number">
              Rooms
            </th>
            <th scope="col" className="way-out">
              Cheapest way out, a night
            </th>
            <th scope="col" className="number">
              Cost
            </th>
            <th scope="col" className="next-step">
              Next step
            </th>
          </tr>
        </thead>
        {groups.map((group) => (
          <CauseGroup key={group.cause} airport={airport} startsOpen={startsOpen} {...group} />
        ))}
      </table>
    </section>
  );
}
