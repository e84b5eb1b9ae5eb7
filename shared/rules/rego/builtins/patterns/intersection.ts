/** `regex.globs_match`, whose patterns have only `.`, `[a-z]`, `*`, `+` and `\`. */
import { spendMemory, spendOnArray, spendSteps } from '../../budget.js';
import { BuiltinError } from '../../errors.js';

type Range = readonly [first: number, last: number];

interface Term {
  ranges: readonly Range[];
  /** Whether it stands any number of times, including none. */
  repeats: boolean;
}

const ANY: Range = [0, 0x10ffff];

/** Whether some string that is not empty matches both. Two empty patterns match too. */
export function globsIntersect(first: string, second: string): boolean {
  const [left, right] = [new TermReader(first).terms(), new TermReader(second).terms()];
  if (left.length + right.length === 0) return true;

  const width = right.length + 1;
  spendMemory(2 * (left.length + 1) * width);
  const isSeen = new Uint8Array(2 * (left.length + 1) * width);
  const waiting: [inLeft: number, inRight: number, hasRead: 0 | 1][] = [[0, 0, 0]];
  for (let state = waiting.pop(); state; state = waiting.pop()) {
    const [i, j, hasRead] = state;
    const index = 2 * (i * width + j) + hasRead;
    if (isSeen[index]) continue;
    isSeen[index] = 1;
    spendSteps(4);
    const [one, other] = [left[i], right[j]];
    if (!one && !other && hasRead) return true;
    if (one?.repeats) waiting.push([i + 1, j, hasRead]);
    if (other?.repeats) waiting.push([i, j + 1, hasRead]);
    if (one && other && overlap(one, other)) {
      waiting.push([one.repeats ? i : i + 1, other.repeats ? j : j + 1, 1]);
    }
  }
  return false;
}

function overlap({ ranges: one }: Term, { ranges: other }: Term): boolean {
  spendSteps(one.length * other.length);
  return one.some(([a, b]) => other.some(([c, d]) => a <= d && c <= b));
}

class TermReader {
  private readonly characters: string[];
  private at = 0;

  constructor(private readonly pattern: string) {
    spendOnArray(8 * pattern.length);
    this.characters = Array.from(pattern);
  }

  terms(): Term[] {
    const terms: Term[] = [];
    while (this.at < this.characters.length) {
      const ranges = this.ranges();
      if (this.take('*')) terms.push({ ranges, repeats: true });
      else terms.push({ ranges, repeats: false });
      if (terms.at(-1)?.repeats === false && this.take('+')) terms.push({ ranges, repeats: true });
    }
    return terms;
  }

  private ranges(): Range[] {
    if (this.take('.')) return [ANY];
    if (this.take('[')) return this.set();
    if (this.take(']')) this.fail("set-close ']' with no preceding '['");
    for (const flag of '*+') {
      if (this.take(flag)) this.fail(`flag '${flag}' must be preceded by a non-flag`);
    }
    const code = this.literal();
    return [[code, code]];
  }

  private set(): Range[] {
    const ranges: Range[] = [];
    while (!this.take(']')) {
      if (this.take('-')) this.fail("range character '-' must be preceded by a Unicode character");
      const first = this.literal();
      const isRange = this.take('-');
      if (isRange && this.characters[this.at] === ']') {
        this.fail("range character '-' must be followed by a Unicode character");
      }
      const last = isRange ? this.literal() : first;
      if (last < first) {
        const [low, high] = [String.fromCodePoint(last), String.fromCodePoint(first)];
        this.fail(`range is out of order: '${low}' comes before '${high}' in Unicode`);
      }
      ranges.push([first, last]);
    }
    return ranges;
  }

  private literal(): number {
    const isEscaped = this.take('\\');
    const code = this.characters[this.at]?.codePointAt(0);
    if (code === undefined) {
      if (isEscaped) this.at--;
      this.fail(
        isEscaped ? 'input ends with a \\ (escape) character' : 'found [ without matching ]',
      );
    }
    this.at++;
    return code;
  }

  private take(character: string): boolean {
    if (this.characters[this.at] !== character) return false;
    this.at++;
    return true;
  }

  private fail(cause: string): never {
    throw new BuiltinError(
      `input:${this.pattern}, pos:${this.at}, ${cause}: the input provided is invalid`,
    );
  }
}
