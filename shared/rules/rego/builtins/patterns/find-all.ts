import type { RE2JS } from 're2js';
import { ENTRY_BYTES, spendMemory, spendOnArray, spendSteps } from '../../budget.js';
import { bytesOf, sequenceLengthOf, textOf } from '../support/bytes.js';
import { spendOnMatching } from './compile.js';

export interface Match {
  /** The text since the match before. */
  before: string;
  /** The whole match, then each group. One that took no part is empty. */
  groups: string[];
}

const STEPS_PER_SEARCH = 40;

/** Up to `most` matches, and what follows them. An empty match right after another does not count. */
export function findAll(
  regex: RE2JS,
  text: string,
  most = Infinity,
): { found: Match[]; rest: string } {
  const bytes = bytesOf(text);
  const matcher = regex.matcher(metered(bytes, regex));
  const slice = (start: number, end?: number): string =>
    start < 0 ? '' : textOf(bytes.subarray(start, end));
  const groupCount = regex.groupCount() + 1;

  const found: Match[] = [];
  let lastEnd = 0;
  for (let at = 0; at <= bytes.length && found.length < most;) {
    spendSteps(STEPS_PER_SEARCH * groupCount);
    if (!matcher.find(at)) break;
    const [start, end] = [matcher.start(), matcher.end()];
    at = end > start ? end : end + sequenceLengthOf(bytes[end] ?? 0);
    if (end === lastEnd && found.length > 0) continue;
    spendMemory(ENTRY_BYTES * (groupCount + 2));
    const groups = Array.from({ length: groupCount }, (_, group) =>
      slice(matcher.start(group), matcher.end(group)),
    );
    found.push({ before: slice(lastEnd, start), groups });
    lastEnd = end;
  }
  return { found, rest: slice(lastEnd) };
}

/**
 * One search takes linear time, but each of many can read to the end of the text, as `a*b|a` does.
 * So the bytes are paid for as they are read.
 */
function metered(bytes: Uint8Array, regex: RE2JS): number[] {
  spendOnArray(bytes.length);
  return new Proxy(Array.from(bytes), {
    get(target, key): unknown {
      spendOnMatching(regex, 1);
      spendSteps(1);
      return Reflect.get(target, key);
    },
  });
}
