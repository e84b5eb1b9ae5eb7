/** A cell whose column has no type, read by what it looks like. */
import { quote } from '../../base/support/words.js';
import { readBoolean, readText, UnreadableCell } from './cells.js';
import { isNumeral, readNumber, type NumberStyle } from './numbers.js';

/** 007 and a long row of digits are ids, which a number would not give back. */
const CODE = /^(0\d+|\d{16,})$/;
/** Y, N and NO are also a cabin, a compass point and a country. */
const SHORT_CODE = /^(\p{L}|\p{Lu}{2})$/u;

/** Gives a number, true or false, a list or an object that is written as JSON, or else the text. */
export function readAnyValue(cell: string, style: NumberStyle): unknown {
  if (/^[[{]/.test(cell)) return readJson(cell);
  const number = cell.replace(/^'(?=-)/, '');
  if (isNumeral(number) && !CODE.test(number)) return readNumber(number, style);
  const truth = readBoolean(cell);
  return typeof truth === 'boolean' && !SHORT_CODE.test(cell) ? truth : readText(cell);
}

function readJson(cell: string): unknown {
  try {
    return JSON.parse(cell);
  } catch {
    return new UnreadableCell(
      `${quote(cell)} begins like JSON, but is not. Write it as ["A","B"].`,
    );
  }
}
