import type { KeyboardEvent, ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { formatNumber } from '../format/numbers.js';
import { formatValue, type DataRow, type Dataset } from './dataset.js';

const MOST_RANKED = 10;
const [LABEL_START, LABEL_END] = [19, 10];
const SEQUENCE_HEIGHT = 230;
const [BAR_PX, ROW_GAP_PX, AXIS_PX] = [13, 16, 40];
const COMPACT = new Intl.NumberFormat('en-GB', { notation: 'compact', maximumFractionDigits: 2 });

/** Keeps the end too, where a policy has its version and a chain's hotel its place. */
function shortened(label: string): string {
  if (label.length <= LABEL_START + LABEL_END + 1) return label;
  return `${label.slice(0, LABEL_START)}…${label.slice(-LABEL_END)}`;
}

/** The library walks down a ranking with the left arrow. People try the down arrow. */
function walkUpAndDown(event: KeyboardEvent): void {
  const key = { ArrowDown: 'ArrowLeft', ArrowUp: 'ArrowRight' }[event.key];
  if (key === undefined) return;
  event.preventDefault();
  event.target.dispatchEvent(new window.KeyboardEvent('keydown', { key, bubbles: true }));
}

/** Bars. With the keyboard on it, the arrow keys read out one row after another. */
export function Chart({ dataset }: { dataset: Dataset }): ReactNode {
  const { title, series, order, isStacked, currency } = dataset;
  const isRanking = order === 'ranking';
  const rows = isRanking ? dataset.rows.slice(0, MOST_RANKED) : dataset.rows;
  const rowHeight = (isStacked ? 1 : series.length) * BAR_PX + ROW_GAP_PX;
  const labels = { type: 'category', dataKey: 'label', tickLine: false } as const;
  const values = {
    type: 'number',
    allowDecimals: currency !== undefined,
    tickFormatter: (value: number) => COMPACT.format(value),
    tickLine: false,
    axisLine: false,
  } as const;
  return (
    <div className="chart" onKeyDown={isRanking ? walkUpAndDown : undefined}>
      {series.length > 1 && (
        <ul className="chart-legend">
          {series.map(({ name, colour }) => (
            <li key={name}>
              <span className={`series-${colour}`} />
              {name}
            </li>
          ))}
        </ul>
      )}
      <BarChart
        responsive
        width="100%"
        height={isRanking ? rows.length * rowHeight + AXIS_PX : SEQUENCE_HEIGHT}
        layout={isRanking ? 'vertical' : 'horizontal'}
        data={rows}
        barGap={1}
        margin={{ top: 8, right: 36, left: 4 }}
        aria-label={title}
      >
        <CartesianGrid horizontal={!isRanking} vertical={isRanking} />
        <XAxis {...(isRanking ? values : labels)} />
        <YAxis
          width="auto"
          {...(isRanking ? { ...labels, interval: 0, tickFormatter: shortened } : values)}
        />
        <Tooltip
          isAnimationActive={false}
          content={({ active, activeIndex }) => (
            <Reading dataset={dataset} row={active ? rows[Number(activeIndex)] : undefined} />
          )}
        />
        {series.map(({ name, colour }, index) => (
          <Bar
            key={name}
            name={name}
            className={`series-${colour}`}
            dataKey={(row: DataRow) => row.values[index]}
            stackId={isStacked ? 'all' : undefined}
            maxBarSize={isRanking ? BAR_PX + 3 : 40}
            label={series.length === 1 && isRanking && { position: 'right' }}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
      {rows.length < dataset.rows.length && (
        <p className="muted small">
          The largest {rows.length} of {formatNumber(dataset.rows.length)}. The table has all.
        </p>
      )}
    </div>
  );
}

function Reading({ dataset, row }: { dataset: Dataset; row: DataRow | undefined }): ReactNode {
  return (
    <div className="chart-reading" role="status">
      {row && <strong>{row.label}</strong>}
      {row &&
        dataset.series.map(({ name }, index) => (
          <div key={name} className="spread">
            <span>{name}</span> {formatValue(dataset, row.values[index] ?? 0)}
          </div>
        ))}
    </div>
  );
}
