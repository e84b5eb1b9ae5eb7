import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { TransferFormat } from '../../shared/client/index.js';
import { api, LONG_TIMEOUT_MS } from '../api/client.js';
import { atFields } from '../api/failure.js';
import { download } from '../format/files.js';
import { useSession } from '../session/session.js';
import { fieldsOf, given } from '../ui/binding.js';
import { Button } from '../ui/button.js';
import { CheckField, SelectField } from '../ui/choice-fields.js';
import { FailureNotice } from '../ui/failure-notice.js';
import { Form } from '../ui/form.js';
import { Panel } from '../ui/panel.js';
import { TextField } from '../ui/text-field.js';

const FORMATS: Record<TransferFormat, string> = {
  xlsx: 'Excel workbook',
  csv: 'CSV, for a spreadsheet',
  json: 'JSON',
  yaml: 'YAML',
};

export function ExportPanel(): ReactNode {
  const { tenant } = useSession().caller;
  const [value, set] = useState({
    format: 'csv' as TransferFormat,
    airport: '',
    country: '',
    lasting: false,
  });
  const exporting = useMutation({
    mutationFn: async () => {
      const { format, airport, country, lasting } = value;
      const place = { airport: given(airport), country: given(country) };
      const file = await api.exportPoliciesAsBytes({
        format,
        ...place,
        lasting,
        timeoutMs: LONG_TIMEOUT_MS,
      });
      download(`${tenant}-policies.${format}`, file);
    },
  });
  const field = fieldsOf({ value, set }, exporting.error);
  return (
    <Panel title="Export the active policies">
      <Form label="Export" onSubmit={exporting.mutate}>
        <div className="fields">
          <SelectField
            wide
            {...field('format', 'Format')}
            options={Object.keys(FORMATS) as TransferFormat[]}
            nameOf={(format) => FORMATS[format]}
          />
          <TextField {...field('airport', 'Airport')} kind="code" placeholder="All" />
          <TextField {...field('country', 'Country')} kind="code" placeholder="All" />
          <CheckField
            wide
            {...field('lasting', 'Leave out temporary changes')}
            hint="For a file to edit and import again, where tonight’s caps would become permanent."
          />
        </div>
        <FailureNotice error={exporting.error} isShownAtField={atFields('/airport', '/country')} />
        <div className="actions end">
          <Button icon="download" submits busy={exporting.isPending}>
            Download
          </Button>
        </div>
      </Form>
    </Panel>
  );
}
