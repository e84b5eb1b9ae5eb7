/** Hotels in CSV and in workbooks, one in each row. */
import type { FileFault, Hotel } from '../../base/generated/types.js';
import { invalid } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import { toPointer } from '../../base/validation/pointer.js';
import { UnreadableCell } from '../spreadsheet/cells.js';
import { isSetAside, labelsOf, type Column } from '../spreadsheet/columns.js';
import { findCsvTable } from '../spreadsheet/csv.js';
import { currencyCodeOf, currencyEvidence, fitsSeveral } from '../spreadsheet/money.js';
import { Sheet, type Cell } from '../spreadsheet/sheet.js';
import { columnLetter, faultAt, type Row, type Table } from '../spreadsheet/table.js';
import { attributePathOf, withAttribute } from './hotel-attributes.js';
import { HOTEL_VOCABULARY, resembledFields, type HotelField } from './hotel-columns.js';
import { malformed } from './text.js';

type HotelSheet = Sheet<HotelField>;
type HotelCell = Cell<HotelField>;

export interface SheetHotels {
  hotels: Hotel[];
  warnings: FileFault[];
}

interface Findings extends SheetHotels {
  faults: FileFault[];
}

const EXAMPLE = 'a header such as id,name,stars,nightlyRate';
const GIVEN_TWICE = 'Another column gives this attribute already. Fill one of the two.';

export function readHotelCsv(text: string): SheetHotels {
  const table = findCsvTable(text, HOTEL_VOCABULARY.scoreHeader);
  const sheet = table && toSheet(table);
  if (sheet?.columnOf('id')) return fromSheets([sheet], []);
  throw malformed(`The file is neither JSON nor CSV with an id column. Begin it with ${EXAMPLE}.`);
}

/** Reads every visible sheet that has an id column. */
export async function readHotelWorkbook(bytes: Uint8Array): Promise<SheetHotels> {
  const { readWorkbook, passedOver } = await import('../workbooks/read.js');
  const { tables, warnings } = await readWorkbook(bytes, HOTEL_VOCABULARY.scoreHeader);
  const sheets: HotelSheet[] = [];
  for (const table of tables) {
    const sheet = toSheet(table);
    if (sheet.columnOf('id')) sheets.push(sheet);
    warnings.push(...(sheets.includes(sheet) ? table.warnings : [passedOver(table.name)]));
  }
  if (sheets.length > 0) return fromSheets(sheets, warnings);
  throw malformed(`The workbook has no visible sheet with an id column. Give one ${EXAMPLE}.`);
}

function toSheet(table: Table): HotelSheet {
  return new Sheet(table, HOTEL_VOCABULARY, 'id');
}

function fromSheets(sheets: HotelSheet[], warnings: FileFault[]): SheetHotels {
  const found: Findings = { hotels: [], warnings, faults: [] };
  for (const sheet of sheets) {
    found.faults.push(...sheet.headerFaults((a, b) => a.rank !== b.rank));
    for (const column of sheet.columns) checkColumn(sheet, column, found);
    found.warnings.push(...sheet.warnings);
    for (const row of sheet.rows) addHotel(sheet, row, found);
  }
  if (found.faults.length > 0) throw invalid(found.faults);
  return { hotels: found.hotels, warnings: found.warnings };
}

/** To drop a column of currencies or chains would let a hotel through on the field's default. */
function checkColumn(
  sheet: HotelSheet,
  column: Column<HotelField>,
  { faults, warnings }: Findings,
): void {
  const at = (message: string): FileFault => faultAt(sheet.header, column, message);
  if (column.field) {
    const [best] = byRank(sheet.columns.filter(({ field }) => field === column.field));
    if (!best || best === column) return;
    const letter = columnLetter(best.index);
    const use =
      column.field.name === 'chain'
        ? 'and an exclusion holds against either'
        : 'so this one is read only where that is empty';
    warnings.push(at(`Column ${letter} gives ${column.field.name} too, ${use}.`));
    return;
  }
  if (isSetAside(column.header)) return;
  const lacking = resembledFields(column.header).find(({ name }) => !gives(sheet, name));
  if (lacking) {
    faults.push(
      at(
        `This may be a hotel's ${lacking.name}, which a rule can need. Call it ${lacking.name} if it is, or begin its header with x- to have it ignored.`,
      ),
    );
  } else {
    const wayOut = 'A custom rule can read a column with a header such as attributes.floor.';
    warnings.push(at(`A hotel has no such field, so it is ignored. ${wayOut}`));
  }
}

function gives(sheet: HotelSheet, name: HotelField['name']): boolean {
  if (sheet.columnOf(name)) return true;
  const rate = sheet.columnOf('nightlyRate');
  if (name === 'currency') return rate !== undefined && labelsOf(rate).length > 0;
  return name === 'distanceKm' && gives(sheet, 'latitude') && gives(sheet, 'longitude');
}

function byRank<Item extends { rank: number }>(items: Item[]): Item[] {
  return items.toSorted((a, b) => a.rank - b.rank);
}

function addHotel(sheet: HotelSheet, row: Row, { hotels, warnings, faults }: Findings): void {
  const pointer = `/hotels/${hotels.length}`;
  const bestLast = sheet
    .read(row)
    .sort((a, b) => b.column.rank - a.column.rank || b.column.index - a.column.index);
  const cells = new Map(bestLast.map((cell) => [cell.field.name, cell]));
  settleCurrency(cells);

  const id = cells.get('id');
  const idColumn = id?.column ?? sheet.columnOf('id');
  if (idColumn && typeof id?.value !== 'string') {
    const why = id?.value instanceof UnreadableCell ? id.value.why : 'A hotel needs an id.';
    faults.push(faultAt(row, idColumn, why, `${pointer}/id`));
  }
  const stray = sheet.strayCell(row);
  if (stray) faults.push(stray);

  const inOrder = [...cells].sort(([, a], [, b]) => a.column.index - b.column.index);
  for (const [name, cell] of inOrder) {
    if (!(cell.value instanceof UnreadableCell) || saysNone(cell)) continue;
    warnings.push(faultAt(row, cell.column, cell.value.why, pointer + toPointer(name.split('.'))));
  }
  const ofFields = inOrder.filter(([name]) => !attributePathOf(name));
  const fields = Object.fromEntries(ofFields.map(([name, cell]) => [name, valueOf(cell)]));
  for (const [name, cell] of inOrder) {
    const path = attributePathOf(name);
    const attributes = path && withAttribute(fields.attributes, path, valueOf(cell));
    if (attributes) fields.attributes = attributes;
    else if (path) faults.push(faultAt(row, cell.column, GIVEN_TWICE, `${pointer}/attributes`));
  }
  const brands = brandsBeside(cells.get('chain'), bestLast);
  hotels.push({ ...fields, ...(brands.length > 0 && { brands }) } as unknown as Hotel);
}

/** A policy may exclude the chain or the brand, by code or by name, so evaluation gets them all. */
function brandsBeside(chain: HotelCell | undefined, cells: HotelCell[]): unknown[] {
  return cells
    .filter(
      ({ field, value }) =>
        field === chain?.field && typeof value === 'string' && value !== chain.value,
    )
    .map(({ value }) => value);
}

/** A sign beside the rate or in its header gives the currency, or must agree with the row's. */
function settleCurrency(cells: Map<HotelField['name'], HotelCell>): void {
  const [rate, given] = [cells.get('nightlyRate'), cells.get('currency')];
  const stated = typeof given?.value === 'string' ? currencyCodeOf(given.value) : undefined;
  if (given && stated !== undefined) cells.set('currency', { ...given, value: stated });
  if (typeof rate?.value !== 'number') return;

  const evidence = currencyEvidence(rate, stated);
  if (evidence instanceof UnreadableCell) {
    cells.set('nightlyRate', { ...rate, value: evidence });
  } else if (!given && evidence.certain !== undefined) {
    cells.set('currency', { ...rate, value: evidence.certain });
  } else if (!given && evidence.signs.length > 0) {
    const why = `${quote(rate.text)} is not clearly in one currency: ${fitsSeveral(evidence)}`;
    cells.set('nightlyRate', { ...rate, value: new UnreadableCell(why) });
  }
}

/** An empty cell means unknown, so a list that is known to be empty needs a word. */
function saysNone({ field, text }: HotelCell): boolean {
  return field.kind === 'list' && text.toLowerCase() === 'none';
}

/** An unusable cell becomes a value of the wrong type, which evaluation reports as MISSING_DATA. */
function valueOf(cell: HotelCell): unknown {
  const { field, text, value } = cell;
  if (saysNone(cell)) return [];
  if (!(value instanceof UnreadableCell)) return value;
  if (field.kind === 'text') return [text];
  // For an attribute no type is the wrong one. A rule takes null as unknown.
  if (field.kind === 'any') return null;
  // The service reads the text "1.250" as a number, which is the guess that was not made here.
  return Number.isNaN(Number(text)) ? text : `${text} (ambiguous)`;
}
