import type { ReactNode } from 'react';
import { useMay } from '../session/session.js';
import { Page } from '../ui/page.js';
import { ExportPanel } from './export-panel.js';
import { Importer } from './importer.js';

export function TransferPage(): ReactNode {
  const mayImport = useMay('importPolicies');
  return (
    <Page
      title="Import and export"
      lead="An export can be edited in a spreadsheet and imported again. A file goes in whole or not at all."
    >
      <div className="columns">
        {mayImport && <Importer />}
        <ExportPanel />
      </div>
    </Page>
  );
}
