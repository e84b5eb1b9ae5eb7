import { stringify } from 'csv-stringify/browser/esm/sync';
import { writeText } from '../../shared/formats/spreadsheet/cells.js';
import { columnsOf, type Dataset } from './dataset.js';

/** A dataset as a file that is safe to open in a spreadsheet: no name in it is read as a formula. */
export function csvOf(dataset: Dataset): string {
  const { heading, rows, order, currency } = dataset;
  const hasIds = rows.some(({ id }) => id !== undefined);
  const record = (
    label: string,
    id: string,
    values: (string | number)[],
    unit: string,
  ): unknown[] => [label, ...(hasIds ? [id] : []), ...values, ...(currency ? [unit] : [])];
  const records = rows.map(({ label, id = '', values }) =>
    // A sequence's labels are the console's own, and its dates should be read as dates.
    record(order === 'sequence' ? label : writeText(label), writeText(id), values, currency ?? ''),
  );
  return stringify([record(heading, 'Id', columnsOf(dataset), 'Currency'), ...records], {
    bom: true,
    record_delimiter: '\r\n',
    quoted_match: /[;\t\r\n]/,
  });
}
