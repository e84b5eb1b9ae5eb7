/** Numbers as a spreadsheet displays them, since that is what it saves. */
import { quote } from '../../base/support/words.js';
import { UnreadableCell } from './cells.js';

export type DecimalMark = '.' | ',';

/** What a file tells about its numbers. */
export interface NumberStyle {
  /** The marks that its unambiguous numbers use for decimals. */
  marks: ReadonlySet<DecimalMark>;
  delimiter: string;
}

/** A workbook's numbers are stored, and not written in anyone's style. */
export const STORED_NUMBERS: NumberStyle = { marks: new Set(['.']), delimiter: ',' };

const MARKS: DecimalMark[] = ['.', ','];
/** Groups of two before the last group of three are the Indian way to write thousands. */
const NUMBER_WITH: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(?=\.?\d)([1-9]\d{0,2}(,\d{2,3})*,\d{3}|\d*)(\.\d+)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(?=,?\d)([1-9]\d{0,2}(\.\d{3})+|\d*)(,\d+)?(e[+-]?\d+)?$/i,
};
const SPACED_THOUSANDS = /^[+-]?[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d+)?$/;
const MARKED_NUMBER =
  /^((?:[\p{L}\p{Sc}]+\.?(?=\s)|[\p{L}\p{Sc}]*))\s*([+−-]?[\d.,'’\s]*\d)(?:[.,][-–—])?\s*([\p{L}\p{Sc}%]*)\.?$/u;
const LONGEST_NUMBER = 40;

/** What a cell means with each decimal mark under which it is a number. */
function readingsOf(cell: string): { mark: DecimalMark; value: number }[] {
  if (cell.length > LONGEST_NUMBER) return [];
  const text = cell.replace('−', '-');
  const digits = SPACED_THOUSANDS.test(text) ? text.replace(/[\s'’]/g, '') : text;
  return MARKS.filter((mark) => NUMBER_WITH[mark].test(digits)).map((mark) => {
    const ungrouped = digits.replaceAll(mark === '.' ? ',' : '.', '');
    return { mark, value: Number(ungrouped.replace(',', '.')) };
  });
}

export function isNumeral(cell: string): boolean {
  return readingsOf(cell).length > 0;
}

/** Learns from the cells that should hold numbers: `12,5` shows how to read `1,250`. */
export function numberStyleOf(cells: readonly string[], delimiter: string): NumberStyle {
  const marks = cells.flatMap((cell) => {
    const readings = readingsOf(splitNumber(cell).amount);
    return readings.length === 1 ? readings.map(({ mark }) => mark) : [];
  });
  return { marks: new Set(marks), delimiter };
}

/** A column that cannot hold thousands, such as a latitude, has no ambiguous numbers. */
export function readNumber(
  cell: string,
  style: NumberStyle,
  { holdsThousands = true } = {},
): number | UnreadableCell {
  const readings = readingsOf(cell).sort((a, b) => Math.abs(a.value) - Math.abs(b.value));
  const [smaller, larger] = readings;
  if (!smaller) {
    return new UnreadableCell(
      `${quote(cell)} is not a number. Write one, or leave the cell empty.`,
    );
  }
  if (!larger || larger.value === smaller.value || !holdsThousands) return smaller.value;

  const mark = decimalMarkFor(cell, style);
  if (mark !== undefined) return mark === smaller.mark ? smaller.value : larger.value;
  return new UnreadableCell(
    `${quote(cell)} is ambiguous: nothing in the file tells whether it means ${larger.value} or ${smaller.value}. Write ${larger.value} or ${cell}0.`,
  );
}

function decimalMarkFor(cell: string, { marks, delimiter }: NumberStyle): DecimalMark | undefined {
  if (marks.size === 1) return [...marks][0];
  // A spreadsheet that puts commas between cells writes decimal points. Semicolons go with either.
  return marks.size === 0 && delimiter === ',' && !cell.includes(',') ? '.' : undefined;
}

/** Parts `€350.00`, `350,- EUR` or `10 mi` into the amount and the signs or words around it. */
export function splitNumber(cell: string): { amount: string; labels: string[] } {
  const [, before, amount, after] =
    (cell.length <= LONGEST_NUMBER && MARKED_NUMBER.exec(cell)) || [];
  if (amount === undefined) return { amount: cell, labels: [] };
  const labels = [before?.replace(/\.$/, ''), after].filter((label): label is string => !!label);
  return { amount, labels };
}
