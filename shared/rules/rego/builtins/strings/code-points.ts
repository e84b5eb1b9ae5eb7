/** Rego counts and cuts strings by code point, where JavaScript goes by UTF-16 unit. */
import { spendOnReading, spendSteps } from '../../budget.js';

const SURROGATE = /[\ud800-\udfff]/;

/** Pays for going through a string in a loop of ours, which is slower than native code. */
export function spendOnScanning(length: number): void {
  spendSteps(length >> 3);
}

export function unitsAt(text: string, index: number): 1 | 2 {
  return (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
}

export function countCodePoints(text: string): number {
  spendOnReading(text.length);
  if (!SURROGATE.test(text)) return text.length;
  spendOnScanning(text.length);
  let count = 0;
  for (let index = 0; index < text.length; index += unitsAt(text, index)) count++;
  return count;
}

/** Up to `length` code points, after the first `start`. */
export function sliceCodePoints(text: string, start: number, length = Infinity): string {
  if (!SURROGATE.test(text)) return text.slice(start, start + length);
  spendOnScanning(text.length);
  const from = advance(text, 0, start);
  return text.slice(from, advance(text, from, length));
}

function advance(text: string, from: number, count: number): number {
  let index = from;
  for (let done = 0; done < count && index < text.length; done++) index += unitsAt(text, index);
  return index;
}
