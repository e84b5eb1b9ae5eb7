import { useState, type ReactNode } from 'react';
import { download } from '../format/files.js';
import { Button } from '../ui/button.js';
import { Panel } from '../ui/panel.js';
import { Table, type Column } from '../ui/table.js';
import { Chart } from './chart.js';
import { csvOf } from './csv.js';
import { columnsOf, formatValue, type DataRow, type Dataset } from './dataset.js';

interface ChartPanelProps {
  dataset: Dataset;
  /** Ends the name of its file, so that two exports can be told apart. */
  scope: string;
}

/** A chart, with its table and its export. */
export function ChartPanel({ dataset, scope }: ChartPanelProps): ReactNode {
  const [showsTable, setShowsTable] = useState(false);
  const { title, rows, whenEmpty } = dataset;
  if (rows.every(({ values }) => values.every((value) => value === 0))) {
    return (
      <Panel title={title}>
        <p className="muted">{whenEmpty}</p>
      </Panel>
    );
  }
  const otherView = showsTable ? 'Chart' : 'Table';
  const file = `${title} ${scope}`.toLowerCase().replaceAll(/[^a-z0-9]+/g, '-');
  const actions = (
    <>
      <Button
        look="quiet"
        label={`${otherView}: ${title}`}
        onClick={() => setShowsTable(!showsTable)}
      >
        {otherView}
      </Button>
      <Button
        look="quiet"
        icon="download"
        label={`CSV: ${title}`}
        onClick={() => download(`${file}.csv`, csvOf(dataset))}
      >
        CSV
      </Button>
    </>
  );
  return (
    <Panel title={title} aside={actions} flush={showsTable}>
      {showsTable ? (
        <Table label={title} columns={tableColumns(dataset)} rows={rows} />
      ) : (
        <Chart dataset={dataset} />
      )}
    </Panel>
  );
}

function tableColumns(dataset: Dataset): Column<DataRow>[] {
  return [
    { heading: dataset.heading, cell: ({ label, id }) => <span title={id}>{label}</span> },
    ...columnsOf(dataset).map((heading, index): Column<DataRow> => ({
      heading,
      kind: 'number',
      cell: ({ values }) => formatValue(dataset, values[index] ?? 0),
    })),
  ];
}
