import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { TimedChange } from '../../shared/client/index.js';
import { readAllPages } from '../api/all-pages.js';
import { api } from '../api/client.js';
import { queries } from '../api/queries.js';
import { paths } from '../app/paths.js';
import { contextName, shortName, tierNames } from '../format/names.js';
import { counted } from '../format/numbers.js';
import { useMay } from '../session/session.js';
import { useNow } from '../state/now.js';
import { Button } from '../ui/button.js';
import { Icon } from '../ui/icon.js';
import { changesToShow, type ShownChange } from './shown-changes.js';
import { WindowActions } from './window-actions.js';
import { changesInWords, nextTurnOf, timesInWords } from './window-text.js';

const SHOWN_AT_FIRST = 3;
const REFRESH_MS = { least: 1000, most: 15_000 };

/** Reads again when the next window begins or ends, and in any case now and then. */
function refreshDelay(changes: readonly TimedChange[] = []): number {
  const waits = changes.map((change) => nextTurnOf(change) - Date.now());
  // A turn that is long overdue says only that this computer's clock is ahead.
  const coming = waits.filter((wait) => wait > -REFRESH_MS.most);
  return Math.max(REFRESH_MS.least, Math.min(REFRESH_MS.most, ...coming));
}

/** When a window begins or ends, whatever the page shows of policies is out of date. */
function useRefreshOnTurn(changes: readonly TimedChange[] | undefined): void {
  const state = changes
    ?.map(({ policyUrn, hasBegun }) => `${policyUrn} ${String(hasBegun)}`)
    .join();
  const seen = useRef(state);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== state) {
      void queries.invalidateQueries(undefined, { cancelRefetch: false });
    }
    seen.current = state;
  }, [state]);
}

/** A banner for each activation that is yet to begin or to end, above every page. */
export function Banners(): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const now = useNow();
  const { data, isError } = useQuery({
    queryKey: ['windows'],
    queryFn: ({ signal }) => readAllPages((page) => api.listWindows({ ...page, signal })),
    enabled: useMay('listWindows'),
    refetchInterval: ({ state }) => refreshDelay(state.data?.items),
  });
  useRefreshOnTurn(data?.items);
  if (!data || data.items.length === 0) return null;

  const changes = changesToShow(data.items);
  const isLong = changes.length > SHOWN_AT_FIRST;
  const count = `${data.hasMore ? 'More than ' : ''}${counted(changes.length, 'temporary change')}`;
  return (
    <section className="banners info" aria-label="Temporary changes">
      {isLong && (
        <div className="banners-head">
          <strong>{count}, those in force first</strong>
          <Button look="quiet" expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : 'Show all'}
          </Button>
        </div>
      )}
      <ul>
        {(showsAll ? changes : changes.slice(0, SHOWN_AT_FIRST)).map((change) => (
          <Banner key={`${change.policyUrn} ${change.from}`} change={change} now={now} />
        ))}
      </ul>
      {isError && (
        <p className="banners-head">This list cannot be refreshed, and may be out of date.</p>
      )}
    </section>
  );
}

function Banner({ change, now }: { change: ShownChange; now: number }): ReactNode {
  const { policyUrn, name, context, tiers, activeTiers, diff, currency, by, reason } = change;
  const mayChange = useMay('activatePolicy');
  return (
    <li className="banner">
      <Icon name="clock" />
      <div className="banner-text">
        <span>
          <Link to={paths.policy(policyUrn)} title={name}>
            <strong>{contextName(context)}</strong> ·{' '}
            {tierNames(activeTiers.length > 0 ? activeTiers : tiers)}
          </Link>
          : {changesInWords(diff, currency) || name}
          {change.isCovered && ' (a later change covers it for now)'}
        </span>
        <strong>{timesInWords(change, now)}</strong>
        <span className="muted clipped" title={reason ?? undefined}>
          {shortName(by)}
          {reason && `: ${reason}`}
        </span>
      </div>
      {mayChange && (
        <div className="actions">
          <WindowActions {...change} shownIn="banner" />
        </div>
      )}
    </li>
  );
}
