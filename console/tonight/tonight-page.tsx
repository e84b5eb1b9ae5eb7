import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { QueueItem } from '../../shared/client/index.js';
import { groupBy } from '../../shared/base/support/group-by.js';
import { durationInWords } from '../../shared/base/support/duration.js';
import { shortName } from '../format/names.js';
import { formatNumber } from '../format/numbers.js';
import { formatClock } from '../format/times.js';
import { UTC } from '../format/zones.js';
import { useSession } from '../session/session.js';
import { useNow } from '../state/now.js';
import { useUrlState } from '../state/url.js';
import { SelectField } from '../ui/choice-fields.js';
import { Empty } from '../ui/empty.js';
import { Figures } from '../ui/figures.js';
import { FilterField } from '../ui/filter-field.js';
import { bound, isFiltered, NoMatches } from '../ui/filters.js';
import { Loaded } from '../ui/loaded.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { costFigures } from './bulk-total.js';
import { isLongWait } from './cells.js';
import { Proposals } from './proposals.js';
import { QueueBoard } from './queue-board.js';
import { QUEUE_REFRESH_MS, totalsOf, useQueue, type Queue } from './queue.js';

const NOBODY = 'nobody';

const holderOf = ({ claim }: QueueItem): string => claim?.by ?? NOBODY;

export function TonightPage(): ReactNode {
  const url = useUrlState(['airport', 'holder']);
  const { airport = '', holder } = url.values;
  // Half a code filters nothing, so the page does not flash an error while it is typed.
  const queue = useQueue(airport.length < 3 ? undefined : airport);
  const passing = (all: QueueItem[]): QueueItem[] =>
    all.filter((item) => holder === undefined || holderOf(item) === holder);

  return (
    <Page
      title="Tonight"
      lead={<Freshness queue={queue} />}
      actions={
        <search className="filters bare" aria-label="Filters">
          <FilterField label="Airport" kind="code" placeholder="Any" {...bound(url, 'airport')} />
          <HolderFilter items={queue.data?.items ?? []} {...bound(url, 'holder')} />
        </search>
      }
    >
      <Proposals />
      <Loaded query={queue}>
        {({ items, hasMore, firstPage }) => (
          <>
            {hasMore && (
              <Notice
                tone="caution"
                title={`These are the ${formatNumber(items.length)} oldest of ${formatNumber(firstPage.total)} or more`}
              >
                The totals count only them. Filter by an airport to reach the others.
              </Notice>
            )}
            <Headline items={passing(items)} />
            <QueueBoard
              items={passing(items)}
              allItems={items}
              empty={
                isFiltered(url) ? (
                  <NoMatches what="waiting cases" url={url} />
                ) : (
                  <Empty icon="check" title="Nobody is waiting">
                    A case that needs a person appears here by itself.
                  </Empty>
                )
              }
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Freshness({ queue }: { queue: UseQueryResult<Queue> }): ReactNode {
  const { dataUpdatedAt, isError } = queue;
  const isOverdue = useNow() - dataUpdatedAt > 3 * QUEUE_REFRESH_MS;
  if (dataUpdatedAt === 0) return 'Who waits for a room.';
  const time = formatClock(dataUpdatedAt, UTC, true);
  return isError || isOverdue ? (
    <strong className="remark bad">Not refreshed since {time}. Still trying.</strong>
  ) : (
    `Who waits for a room, as of ${time}. It refreshes by itself.`
  );
}

function Headline({ items }: { items: QueueItem[] }): ReactNode {
  if (items.length === 0) return null;
  const totals = totalsOf(items);
  const { rooms, longestWaitSeconds } = totals;
  return (
    <Figures
      figures={[
        { label: 'Cases waiting', value: items.length },
        { label: 'Rooms', value: rooms || '–' },
        {
          label: 'Longest wait',
          value: durationInWords(longestWaitSeconds),
          tone: isLongWait(longestWaitSeconds) ? 'bad' : undefined,
        },
        ...costFigures(totals, 'Cost'),
      ]}
    />
  );
}

/** Says who has how many cases, and shows only theirs. */
function HolderFilter(props: { items: QueueItem[] } & ReturnType<typeof bound>): ReactNode {
  const { items, value, onChange } = props;
  const me = useSession().caller.urn;
  const held = groupBy(items, holderOf);
  const names = new Map([
    [me, 'Me'],
    [NOBODY, 'Nobody'],
  ]);
  return (
    <SelectField
      label="Taken by"
      none="Anyone or nobody"
      options={[...new Set([...names.keys(), ...held.keys(), ...(value ? [value] : [])])]}
      nameOf={(holder) =>
        `${names.get(holder) ?? shortName(holder)} (${held.get(holder)?.length ?? 0})`
      }
      value={value}
      onChange={onChange}
    />
  );
}
