/** Binds a table's columns to the fields that they hold, and reads its cells by their kind. */
import type { ColumnReading, FileFault } from '../../base/generated/types.js';
import { listInWords, quote } from '../../base/support/words.js';
import { readAnyValue } from './any-value.js';
import { readBoolean, readList, readText, unguard, UnreadableCell } from './cells.js';
import {
  columnsOf,
  describeColumn,
  hasConflictingLabels,
  labelsOf,
  unitNameOf,
  unitsOf,
  type Column,
} from './columns.js';
import type { Field, Vocabulary } from './headers.js';
import { numberStyleOf, readNumber, STORED_NUMBERS, type NumberStyle } from './numbers.js';
import { bareAmount, readMeasure, readMoney, readStars } from './quantities.js';
import {
  isBand,
  kindOfRow,
  scaleIn,
  settingLabelOf,
  unitRemarksIn,
  unitRemarksInName,
  withUnitRows,
  type UnitRemark,
} from './remarks.js';
import { columnLetter, faultAt, faultInRow, type Row, type Table } from './table.js';

export interface Cell<F extends Field> {
  column: Column<F>;
  field: F;
  text: string;
  /** May be an `UnreadableCell`. */
  value: unknown;
  /** For money: the currency signs in the cell itself. */
  signs?: string[];
}

const NOT_NUMERIC = ['any', 'text', 'list', 'boolean'];
/** Above the header, a name is a title, and a currency is taken as the unit of the rates. */
const SETTINGS_WITHOUT_LOSS = ['name', 'currency'];
const WHY_IGNORED = {
  totals: 'This is a row of totals, so it is ignored.',
  note: 'This row is a note, so it is ignored.',
  band: 'This row is a heading, so it is ignored. It sets nothing for the rows below it.',
};
const SECOND_HEADER =
  'This row is a second header, which differs from the first. Give each table a sheet or a file of its own.';

export class Sheet<F extends Field> {
  readonly header: Row;
  /** The filled rows above the header. */
  readonly titles: Row[];
  readonly columns: Column<F>[];
  /** Without totals and notes. */
  readonly rows: Row[] = [];
  /** The rows that were left out, and the units that were taken from them. */
  readonly warnings: FileFault[] = [];
  /** Rows by which the cells under the header do not mean what the header says. */
  private readonly misleadingRows: FileFault[] = [];
  private readonly delimiter: string;
  private readonly style: NumberStyle;

  /** `keyField` is the one that every row of data has. */
  constructor(given: Table, vocabulary: Vocabulary<F>, keyField: string) {
    const table = withUnitRows(given);
    this.header = table.header;
    this.titles = table.titles;
    this.delimiter = table.delimiter;
    this.columns = columnsOf(table.header, vocabulary);

    const key = this.columnOf(keyField)?.index;
    const notes = [...table.titles];
    for (const row of table.rows) {
      if (this.isHeader(row, vocabulary, keyField)) {
        this.misleadingRows.push(faultInRow(row, SECOND_HEADER));
        break;
      }
      const plainKind = kindOfRow(row, key);
      // Where no column gives the place, a band may be meant to.
      const kind =
        plainKind === 'data' && this.columnOf('airport') && isBand(row) ? 'band' : plainKind;
      if (kind === 'data') this.rows.push(row);
      else this.warnings.push(faultInRow(row, WHY_IGNORED[kind]));
      if (kind === 'note') notes.push(row);
    }
    for (const row of table.titles) {
      const field = vocabulary.read(settingLabelOf(row) ?? '')?.field;
      if (!field || SETTINGS_WITHOUT_LOSS.includes(field.name)) continue;
      const message = `This row stands above the header, so it is ignored. To set ${field.name}, give it a column.`;
      this.warnings.push(faultInRow(row, message));
    }
    this.takeUnitsFrom(notes);
    this.refuseScales(notes);
    this.style = numberStyleOf(this.writtenNumbers(), table.delimiter);
  }

  columnOf(name: string): Column<F> | undefined {
    return this.columns.find(({ field }) => field?.name === name);
  }

  describeColumns(): ColumnReading[] {
    return this.columns.map((column) => describeColumn(column, this.header));
  }

  /**
   * A header with two units, and a field that has two columns: to read either would silently drop
   * the other. Columns in different units may share a field, as may those that `mayShare` lets.
   * Then a second header, and a note that scales the amounts.
   */
  headerFaults(mayShare?: (a: Column, b: Column) => boolean): FileFault[] {
    const ofColumns = this.columns.flatMap((column) => {
      if (column.labels.length > 0 && hasConflictingLabels(column)) {
        const message = `${quote(column.labels.join(' '))} is not one known unit or currency. Name one, such as km or USD.`;
        return [faultAt(this.header, column, message)];
      }
      const first = this.columns.find(
        (other) =>
          other.field &&
          other.field.name === column.field?.name &&
          (other === column || !(differInUnit(other, column) || mayShare?.(other, column))),
      );
      if (!first || first === column) return [];
      const message = `Column ${columnLetter(first.index)} holds this field already. Keep one of the two.`;
      return [faultAt(this.header, column, message)];
    });
    return [...ofColumns, ...this.misleadingRows];
  }

  /** A value under no header, which shows that the row's cells may have shifted. */
  strayCell(row: Row): FileFault | undefined {
    const index = row.cells.findIndex((cell, at) => cell !== '' && !this.header.cells[at]);
    if (index < 0) return undefined;
    const wayOut =
      this.delimiter === ''
        ? 'clear the cell'
        : `put quotation marks around a cell that holds ${quote(this.delimiter)}`;
    const message = `${quote(row.cells[index])} is under no header. Give the column one, or ${wayOut}.`;
    return faultAt(row, { index, header: '' }, message);
  }

  /** The row's filled cells under known headers. */
  read(row: Row): Cell<F>[] {
    return this.columns.flatMap((column) => {
      const { field } = column;
      const index = row.stored?.get(column.index)?.mergedWith ?? column.index;
      const text = row.cells[index] ?? '';
      if (!field || text === '') return [];
      const { isNumber, fault, faultAsText } = row.stored?.get(index) ?? {};
      const why = fault ?? (field.kind === 'list' ? faultAsText : undefined);
      const style = isNumber ? STORED_NUMBERS : this.style;
      const reading =
        why === undefined
          ? readValue(text, field, column, style)
          : { value: new UnreadableCell(why) };
      return [{ column, field, text, ...reading }];
    });
  }

  /** Whether the key column holds its own header again, which no row of data does. */
  private isHeader({ cells }: Row, vocabulary: Vocabulary<F>, keyField: string): boolean {
    const key = this.columnOf(keyField);
    if (!key || cells[key.index]?.toLowerCase() !== key.header.toLowerCase()) return false;
    return cells.some((cell, index) => index !== key.index && vocabulary.read(cell));
  }

  private refuseScales(notes: Row[]): void {
    if (!this.columns.some(({ field }) => field?.kind === 'money')) return;
    for (const row of notes) {
      const scale = scaleIn(row);
      if (scale === undefined) continue;
      const message = `${quote(scale)} is not applied to the amounts. Write them in full, and take those words out.`;
      this.misleadingRows.push(faultInRow(row, message));
    }
  }

  private takeUnitsFrom(notes: Row[]): void {
    const airport = this.columnOf('airport')?.index ?? -1;
    const codes = new Set(this.rows.map(({ cells }) => cells[airport]?.toUpperCase() ?? ''));
    const remarks = notes.flatMap((row) => unitRemarksIn(row, codes));
    const inName = unitRemarksInName(this.header.sheet ?? '', codes);
    for (const column of this.columns.filter(({ labels }) => labels.length === 0)) {
      const concerns = ({ kind }: UnitRemark): boolean => kind === column.field?.kind;
      column.remarks = (remarks.some(concerns) ? remarks : inName).filter(concerns);
      const [remark] = column.remarks;
      if (!remark || isUnclear(column)) continue;
      const message = `The header names no unit, so ${unitNameOf(column) ?? ''} is taken from ${remark.place} for numbers that have none.`;
      this.warnings.push(faultAt(this.header, column, message));
    }
  }

  /** Those that someone typed, or that a spreadsheet wrote in its user's style. */
  private writtenNumbers(): string[] {
    return this.columns
      .filter(({ field }) => field && !NOT_NUMERIC.includes(field.kind))
      .flatMap(({ index }) =>
        this.rows
          .filter(({ stored }) => !stored?.get(index)?.isNumber)
          .map(({ cells }) => bareAmount(numeralsOf(cells[index] ?? ''))),
      );
  }
}

/** A cell that should hold a number, with the full-width characters of an East Asian keyboard as ASCII. */
function numeralsOf(cell: string): string {
  return unguard(cell).replace(/[！-～]/g, (character) => character.normalize('NFKC'));
}

function differInUnit(a: Column, b: Column): boolean {
  return a.labels.length > 0 && b.labels.length > 0 && unitNameOf(a) !== unitNameOf(b);
}

function isUnclear(column: Column): boolean {
  const { remarks } = column;
  return (
    remarks.length > 0 && (hasConflictingLabels(column) || remarks.some((one) => one.hasExceptions))
  );
}

/** Why a number that has no unit of its own cannot take the one of the sheet's notes. */
export function unclearRemarks(column: Column): string | undefined {
  const [remark] = column.remarks;
  if (!remark || !isUnclear(column)) return undefined;
  return `${remark.source} speaks of ${listInWords([...new Set(labelsOf(column))])}, and not for every row. Name the currency in the header, the cell or a currency column.`;
}

function readValue(
  text: string,
  { name, kind, bound }: Field,
  column: Column,
  style: NumberStyle,
): { value: unknown; signs?: string[] } {
  const bare = bound ? numeralsOf(text).replace(bound, '') : numeralsOf(text);
  switch (kind) {
    case 'any':
      return { value: readAnyValue(text, style) };
    case 'text':
      return { value: readText(text) };
    case 'list':
      return { value: readList(text) };
    case 'boolean':
      return { value: readBoolean(text) };
    case 'number':
    case 'smallNumber':
      return { value: readNumber(bare, style, { holdsThousands: kind === 'number' }) };
    case 'stars':
      return { value: readStars(bare, style) };
    case 'money':
      return readMoney(bare, column.labels, style);
    default: {
      const unit = isUnclear(column) ? undefined : unitsOf(column)[0];
      return {
        value: readMeasure(bare, { dimension: kind, unit, isJourney: /drive/i.test(name) }, style),
      };
    }
  }
}
