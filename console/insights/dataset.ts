/** The data behind one chart. The chart, its table and its file all show this. */
import { moneyInWords } from '../../shared/base/support/money.js';
import { formatNumber } from '../format/numbers.js';

export interface Series {
  name: string;
  colour: 'pale' | 'medium' | 'strong' | 'warning';
}

export interface DataRow {
  label: string;
  /** Where the label is a name that two rows could share. */
  id?: string;
  /** One for each series, and then one for each of the dataset's `extras`. */
  values: number[];
}

export interface Dataset {
  title: string;
  /** What the rows are. */
  heading: string;
  series: Series[];
  /** Columns that only the table and the file have. */
  extras?: string[];
  rows: DataRow[];
  /** `ranking` has the largest row first. `sequence` runs from left to right. */
  order: 'ranking' | 'sequence';
  isStacked?: boolean;
  currency?: string;
  /** What to say where every value is zero. */
  whenEmpty: string;
}

/** The names of a row's values. */
export function columnsOf({ series, extras = [] }: Dataset): string[] {
  return [...series.map(({ name }) => name), ...extras];
}

export function formatValue({ currency }: Dataset, value: number): string {
  return currency ? moneyInWords(value, currency) : formatNumber(value);
}
