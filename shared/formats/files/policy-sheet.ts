/** Policies in CSV and in workbooks, one in each row. */
import { definitions } from '../../base/generated/definitions.js';
import type { FileFault } from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import { findCsvTable } from '../spreadsheet/csv.js';
import { Sheet } from '../spreadsheet/sheet.js';
import { faultAt, faultInRow, type Table } from '../spreadsheet/table.js';
import { requireFewEnough, type ParsedFile } from './entry.js';
import { POLICY_VOCABULARY, type PolicyField } from './policy-columns.js';
import { isCommentary, isIgnoredByDesign } from './policy-headers.js';
import { hasRule } from './policy-names.js';
import { placeWarnings } from './policy-places.js';
import { PolicyRows } from './policy-rows.js';
import { malformed } from './text.js';

type PolicySheet = Sheet<PolicyField>;

/** A row of units, totals and footnotes, which do not count against the limit of policies. */
const MOST_OTHER_ROWS = 100;
const NAMES_SUPPLIED =
  'No column gives a name, so each policy is named after its place, airline and tiers.';

/**
 * Reads policies from CSV. Undefined where the text has no row that could be the header of
 * policies.
 */
export function parsePolicyCsv(text: string): ParsedFile | undefined {
  const table = findCsvTable(text, POLICY_VOCABULARY.scoreHeader, (rows) =>
    requireFewEnough(rows - MOST_OTHER_ROWS),
  );
  return table && fromSheets('csv', [toSheet(table)], []);
}

/** Reads every visible sheet that holds policies. */
export async function parsePolicyWorkbook(bytes: Uint8Array): Promise<ParsedFile> {
  const { readWorkbook, passedOver } = await import('../workbooks/read.js');
  const { tables, warnings } = await readWorkbook(bytes, POLICY_VOCABULARY.scoreHeader);
  const sheets = tables.map((table) => ({ ...table, sheet: toSheet(table) }));
  const ofPolicies = sheets.filter(({ sheet }) => holdsPolicies(sheet));
  // With no such sheet, the faults of the others say what they lack.
  const chosen = ofPolicies.length > 0 ? ofPolicies : sheets;
  if (chosen.length === 0) {
    if (warnings.length === 0) throw malformed('The workbook is empty.');
    const message =
      'The workbook holds no policies. A sheet needs a header such as Name, Airport, Tiers.';
    throw invalid([{ pointer: '', message }, ...warnings]);
  }
  const ofSheets = sheets.flatMap((one) =>
    chosen.includes(one) ? one.warnings : [passedOver(one.name)],
  );
  return fromSheets(
    'xlsx',
    chosen.map(({ sheet }) => sheet),
    [...warnings, ...ofSheets],
  );
}

function toSheet(table: Table): PolicySheet {
  return new Sheet(table, POLICY_VOCABULARY, 'tiers');
}

/** A list of stations or of hotels beside the policies has no tiers, or no rule to go with them. */
function holdsPolicies(sheet: PolicySheet): boolean {
  const fields = sheet.columns.map(
    ({ field, header }) => field ?? POLICY_VOCABULARY.nearest(header),
  );
  return (
    fields.some((field) => field?.name === 'tiers') &&
    fields.some((field) => ['name', 'constraints', 'customRules'].includes(field?.path[0] ?? ''))
  );
}

function fromSheets(format: 'csv' | 'xlsx', sheets: PolicySheet[], given: FileFault[]): ParsedFile {
  requireFewEnough(sheets.reduce((sum, { rows }) => sum + rows.length, 0));
  const columns = sheets.flatMap((sheet) => sheet.describeColumns());
  const file = { format, entries: [], faults: [], warnings: [...given], columns };
  // Beside sheets that name their policies, one that does not may be a list to pick from.
  const hasNames = sheets.some((sheet) => sheet.columnOf('name'));
  return sheets.reduce<ParsedFile>(
    (read, sheet) => withSheet(read, sheet, !hasNames && hasRule(sheet)),
    file,
  );
}

function withSheet(file: ParsedFile, sheet: PolicySheet, suppliesNames: boolean): ParsedFile {
  const unknown = unknownColumns(sheet);
  const missing = missingColumns(sheet).filter(
    ({ column }) => !(suppliesNames && column === 'name'),
  );
  const reader = new PolicyRows(sheet);
  // Without a column that every policy needs, each row would only repeat the header's fault.
  const rows = missing.length > 0 ? [] : sheet.rows;
  const entries = rows.map((row, index) => reader.read(row, `/${file.entries.length + index}`));
  return {
    ...file,
    entries: [...file.entries, ...entries],
    faults: [...file.faults, ...unknown.faults, ...sheet.headerFaults(), ...missing],
    warnings: [
      ...(file.warnings ?? []),
      ...unknown.warnings,
      ...(suppliesNames ? [faultInRow(sheet.header, NAMES_SUPPLIED)] : []),
      ...sheet.warnings,
      ...placeWarnings(sheet),
      ...reader.warnings,
    ],
  };
}

function unknownColumns(sheet: PolicySheet): { faults: FileFault[]; warnings: FileFault[] } {
  const faults: FileFault[] = [];
  const warnings: FileFault[] = [];
  for (const column of sheet.columns) {
    if (column.field || isIgnoredByDesign(column.header)) continue;
    if (isCommentary(column.header, (name) => sheet.columnOf(name) !== undefined)) {
      warnings.push(faultAt(sheet.header, column, 'This column is not a rule, so it is ignored.'));
      continue;
    }
    const nearest = POLICY_VOCABULARY.nearest(column.header);
    const advice = nearest
      ? `Did you mean "${nearest.name}"? If not, remove`
      : "Use a field's name, remove";
    const message = `A policy has no such field. ${advice} the column, or begin its header with x- to have it ignored.`;
    faults.push(faultAt(sheet.header, column, message));
  }
  return { faults, warnings };
}

function missingColumns(sheet: PolicySheet): FileFault[] {
  return (definitions.PolicyInput.required ?? [])
    .filter((name) => !sheet.columnOf(name))
    .map((column) => ({
      ...faultInRow(sheet.header, `The header needs a column ${column}.`),
      column,
    }));
}
