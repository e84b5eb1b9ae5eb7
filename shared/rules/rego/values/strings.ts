import { spendSteps } from '../budget.js';

const isSurrogate = (unit: number) => unit >= 0xd800 && unit <= 0xdfff;

/** By code point, as UTF-8 sorts. JavaScript's `<` would put U+10000 before U+E000. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  spendSteps(index >> 3);
  if (index === shared) return a.length - b.length;
  const [x, y] = [a.charCodeAt(index), b.charCodeAt(index)];
  if (isSurrogate(x) === isSurrogate(y)) return x - y;
  return isSurrogate(x) ? 1 : -1;
}

const LONGEST_NAME = 64;

/** The engine's own copy of a name, which it can compare with a key of parsed JSON at a glance. */
export function interned(name: string): string {
  return name.length > LONGEST_NAME ? name : (Object.keys({ [name]: true })[0] ?? name);
}

const LONE_SURROGATES = /\p{Surrogate}/gu;

/**
 * As Go reads and writes JSON: half of a surrogate pair becomes U+FFFD. Inside an evaluation, such
 * a half stands for a byte that is not UTF-8, as `base64.decode` may give.
 */
export function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATES, '\uFFFD');
}
