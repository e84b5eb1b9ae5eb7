import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Insights, InsightsQuery } from '../../shared/client/index.js';
import { ENUMS } from '../../shared/base/generated/constants.js';
import { hoursAfter } from '../../shared/base/support/time.js';
import { api } from '../api/client.js';
import { formatTime } from '../format/times.js';
import { oneOf, useUrlState } from '../state/url.js';
import { SelectField } from '../ui/choice-fields.js';
import { FilterField } from '../ui/filter-field.js';
import { bound, Filters, periodOf, PeriodFilters } from '../ui/filters.js';
import { Loaded } from '../ui/loaded.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { ChartPanel } from './chart-panel.js';
import {
  denialData,
  groupingName,
  outcomeData,
  roomsData,
  spendData,
  waitData,
} from './from-answer.js';
import { Totals } from './totals.js';
import '../styles/insights.css';

const REFRESH_MS = 10_000;
const AIRPORT_CODE = /^[a-z]{3}$/i;

const PERIODS = {
  day: { name: 'Last 24 hours', hours: 24 },
  week: { name: 'Last 7 days', hours: 7 * 24 },
  month: { name: 'Last 30 days', hours: 30 * 24 },
  year: { name: 'Last 365 days', hours: 365 * 24 },
  chosen: { name: 'From and to', hours: undefined },
};
const PERIOD_KEYS = Object.keys(PERIODS) as (keyof typeof PERIODS)[];

export function InsightsPage(): ReactNode {
  const url = useUrlState(['period', 'from', 'to', 'airport', 'by']);
  const { from, to, airport: typed = '' } = url.values;
  const period = oneOf(PERIOD_KEYS, url.values.period) ?? (from || to ? 'chosen' : 'day');
  const groupBy = oneOf(ENUMS.InsightGrouping, url.values.by) ?? 'airport';
  const airport = AIRPORT_CODE.test(typed) ? typed.toUpperCase() : undefined;
  const { hours } = PERIODS[period];
  const range = (): InsightsQuery =>
    hours === undefined ? periodOf(url) : { from: hoursAfter(new Date(), -hours) };
  const query = useQuery({
    queryKey: ['insights', period, from, to, airport, groupBy],
    queryFn: async ({ signal }) => ({
      insights: await api.getInsights({ ...range(), airport, groupBy, signal }),
      airport,
    }),
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
  });
  return (
    <Page title="Insights" lead="What was asked for, what was booked, and what it cost.">
      <div className="panel insight-filters">
        <Filters>
          <SelectField
            label="Period"
            options={PERIOD_KEYS}
            nameOf={(key) => PERIODS[key].name}
            value={period}
            onChange={(key) => url.set({ period: key, from: undefined, to: undefined })}
          />
          {period === 'chosen' && <PeriodFilters url={url} />}
          <FilterField label="Airport" kind="code" placeholder="All" {...bound(url, 'airport')} />
          <SelectField
            label="Group by"
            options={ENUMS.InsightGrouping}
            nameOf={groupingName}
            value={groupBy}
            onChange={(by) => url.set({ by })}
          />
        </Filters>
      </div>
      <Loaded query={query}>{(data) => <Report {...data} />}</Loaded>
    </Page>
  );
}

function Report({ insights, airport }: { insights: Insights; airport?: string }): ReactNode {
  const { from, to, catchingUp } = insights;
  const scope = [airport, from?.slice(0, 16), 'to', (to ?? new Date().toISOString()).slice(0, 16)];
  const datasets = [
    roomsData(insights),
    ...spendData(insights),
    outcomeData(insights),
    denialData(insights),
    waitData(insights),
  ];
  return (
    <>
      {catchingUp && (
        <Notice tone="info">
          Earlier decisions are still being counted, so the figures may rise.
        </Notice>
      )}
      <p className="muted small">
        {airport ?? 'All your airports'}, from {from === null ? 'the beginning' : formatTime(from)}{' '}
        to {to === null ? 'now' : formatTime(to)}.
      </p>
      <Totals insights={insights} />
      <div className="charts">
        {datasets.map((dataset, index) => (
          // A panel keeps its view when the grouping, and so its title, changes.
          <ChartPanel
            key={dataset.currency ?? (index === 0 ? 'rooms' : dataset.title)}
            dataset={dataset}
            scope={scope.join(' ')}
          />
        ))}
      </div>
    </>
  );
}
