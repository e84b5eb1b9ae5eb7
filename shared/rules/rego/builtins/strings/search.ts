import {
  ENTRY_BYTES,
  spendMemory,
  spendOnArray,
  spendOnReading,
  spendOnString,
  spendSteps,
} from '../../budget.js';
import { operandError } from '../../errors.js';
import type { RegoObject } from '../../values/index.js';
import { countCodePoints, unitsAt } from './code-points.js';

/** V8's search takes quadratic time on some texts when the part is longer than this. */
const LONGEST_NATIVE_SEARCH = 200;

/** As `indexOf`. */
export function find(text: string, part: string, from = 0): number {
  if (part.length <= LONGEST_NATIVE_SEARCH) return text.indexOf(part, from);
  const head = part.slice(0, LONGEST_NATIVE_SEARCH);
  for (let at = text.indexOf(head, from); at >= 0; at = text.indexOf(head, at + 1)) {
    spendOnReading(8 * part.length);
    if (text.startsWith(part, at)) return at;
  }
  return -1;
}

export function split(text: string, delimiter: string): string[] {
  if (delimiter === '') {
    spendOnArray(text.length);
    return Array.from(text);
  }
  const pieces: string[] = [];
  for (let start = 0; ;) {
    spendSteps(1);
    spendMemory(ENTRY_BYTES);
    const end = find(text, delimiter, start);
    pieces.push(text.slice(start, end < 0 ? undefined : end));
    if (end < 0) return pieces;
    start = end + delimiter.length;
  }
}

export function join(pieces: readonly string[], delimiter = ''): string {
  spendOnString(pieces.reduce((length, piece) => length + piece.length + delimiter.length, 0));
  return pieces.join(delimiter);
}

/** What lies between the occurrences. The empty string occurs at both ends too. */
export function between(text: string, part: string): string[] {
  return part === '' ? ['', ...split(text, ''), ''] : split(text, part);
}

/** Where `part` begins, in code points, overlaps included. */
export function positionsOf(text: string, part: string, most = Infinity): number[] {
  const positions: number[] = [];
  let [counted, position] = [0, 0];
  while (positions.length < most) {
    const at = find(text, part, positions.length === 0 ? 0 : counted + 1);
    if (at < 0) break;
    spendOnArray(1);
    spendOnReading(part.length);
    position += countCodePoints(text.slice(counted, at));
    positions.push(position);
    counted = at;
  }
  return positions;
}

/** In one pass. Where several patterns begin at one place, the first in sorted order wins. */
export function replaceEach(patterns: RegoObject, text: string): string {
  const pairs = patterns.entries().map(([old, replacement]) => {
    if (typeof old !== 'string') throw operandError(1, 'non-string key found in pattern object');
    if (typeof replacement === 'string') return { old, replacement, next: -1 };
    throw operandError(1, 'non-string value found in pattern object');
  });
  spendSteps(pairs.length);
  const inserted = pairs[0]?.old === '' ? pairs.shift()?.replacement : undefined;

  const pieces: string[] = [];
  for (let at = 0; at <= text.length;) {
    spendSteps(1 + pairs.length);
    spendMemory(ENTRY_BYTES);
    if (inserted !== undefined) pieces.push(inserted);
    let nearest: (typeof pairs)[number] | undefined;
    for (const pair of pairs) {
      if (pair.next < at) pair.next = nextOf(text, pair.old, at);
      if (pair.next < (nearest?.next ?? Infinity)) nearest = pair;
    }
    if (nearest?.next === at) {
      pieces.push(nearest.replacement);
      at += nearest.old.length;
    } else {
      const end = inserted === undefined ? (nearest?.next ?? Infinity) : at + unitsAt(text, at);
      pieces.push(text.slice(at, end));
      at = end;
    }
  }
  return join(pieces);
}

function nextOf(text: string, part: string, from: number): number {
  const at = find(text, part, from);
  spendOnReading((at < 0 ? text.length : at + part.length) - from);
  return at < 0 ? Infinity : at;
}
