import {
  isNumeral,
  readNumber,
  type NumberStyle,
} from '../../shared/formats/spreadsheet/numbers.js';

/** Nothing tells whether the person writes decimals with a point or with a comma. */
const EITHER_MARK: NumberStyle = { marks: new Set(), delimiter: ';' };

/** One typed number: empty, understood, or refused. */
export interface NumberReading {
  value?: number;
  error?: string;
}

/** "160,50" and "160.50" are the same. "1.600" is refused, since it has two meanings. */
export function readTypedNumber(typed: string): NumberReading {
  const text = typed.trim();
  if (text === '') return {};
  if (!isNumeral(text)) return { error: 'Type a number alone, such as 20 or 160.50.' };
  const value = readNumber(text, EITHER_MARK);
  if (typeof value === 'number') return { value };
  const thousands = text.replace(/[.,]/, '');
  return { error: `${text} can be read in two ways. Type ${thousands}, or ${text}0 for decimals.` };
}
