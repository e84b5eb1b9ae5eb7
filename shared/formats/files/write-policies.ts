import { stringify } from 'yaml';
import type { ExportedPolicy, FileFormat, TransferFormat } from '../../base/generated/types.js';
import { writeTable, type CellValue } from '../spreadsheet/write.js';
import type { WorkbookColumn } from '../workbooks/write.js';
import { isRecord } from '../../base/support/objects.js';
import { wordsOf } from '../spreadsheet/headers.js';
import { POLICY_FIELDS, type PolicyField } from './policy-columns.js';

export const MEDIA_TYPES: Record<TransferFormat, string> = {
  json: 'application/json',
  yaml: 'application/yaml; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** Halves can be typed. In a list, 3.5 would be a date where a comma marks decimals. */
const STAR_RATINGS = ['1', '2', '3', '4', '5'];

/** A file that `readPolicyFile` reads back to the same content. */
export function writePolicyFile(policies: ExportedPolicy[], format: FileFormat): string {
  switch (format) {
    case 'json':
      return `${JSON.stringify({ policies }, null, 2)}\n`;
    case 'yaml':
      return stringify(
        { policies },
        // Quotes NO, so that a tool which still reads YAML 1.1 does not take Norway for false.
        { compat: 'yaml-1.1', aliasDuplicateObjects: false, lineWidth: 0, blockQuote: false },
      );
    case 'csv': {
      const fields = fieldsFor(policies);
      return writeTable(
        fields.map(({ name }) => name),
        rowsOf(policies, fields),
      );
    }
  }
}

/** As `writePolicyFile`, as a workbook to edit. */
export async function writePolicyWorkbook(policies: ExportedPolicy[]): Promise<Uint8Array> {
  const { writeWorkbook } = await import('../workbooks/write.js');
  const fields = fieldsFor(policies);
  return writeWorkbook('Policies', fields.map(toWorkbookColumn), rowsOf(policies, fields));
}

/** Custom rules come last, and only where a policy has some, so that no other column ever moves. */
function fieldsFor(policies: ExportedPolicy[]): PolicyField[] {
  const isRules = ({ name }: PolicyField): boolean => name === 'customRules';
  const hasRules = policies.some(({ customRules }) => customRules !== undefined);
  const others = POLICY_FIELDS.filter((field) => !isRules(field));
  return hasRules ? [...others, ...POLICY_FIELDS.filter(isRules)] : others;
}

function toWorkbookColumn({ name, kind, schema, isJson }: PolicyField): WorkbookColumn {
  const words = wordsOf(name)
    .join(' ')
    .toLowerCase()
    .replace(/ (km|minutes)$/, ' ($1)');
  return {
    header: words.charAt(0).toUpperCase() + words.slice(1),
    holds: kind === 'text' || kind === 'list' || kind === 'boolean' ? kind : 'number',
    choices: kind === 'stars' ? STAR_RATINGS : (schema.enum ?? schema.items?.enum),
    hint: isJson ? 'JSON, as in the API.' : schema.description,
  };
}

function rowsOf(policies: ExportedPolicy[], fields: PolicyField[]): CellValue[][] {
  return policies.map((policy) => fields.map((field) => cellOf(policy, field)));
}

function cellOf(policy: ExportedPolicy, { path, isJson }: PolicyField): CellValue {
  const value = path.reduce<unknown>((at, step) => (isRecord(at) ? at[step] : undefined), policy);
  return isJson && value !== undefined ? JSON.stringify(value) : (value as CellValue);
}
