/** A parser's place among the tokens, and which words are keywords there. */
import { spendSteps } from '../budget.js';
import type { Location } from '../errors.js';
import type { RegoVersion } from './ast.js';
import { FUTURE_KEYWORDS, KEYWORDS, type Token } from './scanner.js';

/** The tokens do not fit what was being read. Another reading may still be tried. */
export class Mismatch extends Error {
  constructor(
    message: string,
    readonly location: Location,
  ) {
    super(message);
  }
}

/** What making and throwing an error costs, in steps. */
const MISMATCH_STEPS = 200;

export class TokenReader {
  protected position = 0;
  /** From `future.keywords`, or all of version 1's by `import rego.v1`. */
  protected readonly imported = new Set<string>();
  /** It has met a keyword that version 0 would not have known. */
  protected needsVersion1 = false;

  constructor(
    private readonly tokens: readonly Token[],
    protected version: RegoVersion,
  ) {}

  /** Past the end, it is the `end` token. */
  protected peek(ahead = 0): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)] as Token;
  }

  protected next(): Token {
    spendSteps(1);
    const token = this.peek();
    this.position++;
    return token;
  }

  /** From `start` to the end of the last token that was read. */
  protected since(start: Location): Location {
    return { ...start, end: this.peek(-1).location.end };
  }

  protected fail(message: string, location = this.peek().location): never {
    spendSteps(MISMATCH_STEPS);
    throw new Mismatch(message, location);
  }

  protected expected(what: string): never {
    const { type, text } = this.peek();
    if (type === 'end') return this.fail(`expected ${what}, but the source ends here`);
    const found =
      type === 'string' || text.startsWith('$') ? 'a string' : `\`${text.slice(0, 40)}\``;
    return this.fail(`expected ${what}, but found ${found}`);
  }

  protected at(symbol: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.type === 'symbol' && token.text === symbol;
  }

  /** With no space before it, as the parts of a reference must be. */
  protected touches(symbol: string, ahead = 0): boolean {
    return this.at(symbol, ahead) && this.peek(ahead).gap === 'none';
  }

  protected take(symbol: string): boolean {
    if (!this.at(symbol)) return false;
    this.next();
    return true;
  }

  protected expect(symbol: string): void {
    if (!this.take(symbol)) this.expected(`\`${symbol}\``);
  }

  /** A keyword that begins a reference, as in `default.port`, is a plain name. */
  protected atKeyword(word = this.peek().text): boolean {
    const { type, text } = this.peek();
    if (type !== 'word' || text !== word || !KEYWORDS.includes(word)) return false;
    if (this.touches('.', 1)) return false;
    return this.version === 'v1' || this.imported.has(word) || !FUTURE_KEYWORDS.includes(word);
  }

  protected takeKeyword(word: string): boolean {
    if (!this.atKeyword(word)) return false;
    const mayBeginReference = this.peek().gap === 'line' && word !== 'not';
    if (mayBeginReference && this.touches('[', 1)) return false;
    if (word === 'contains' && mayBeginReference && this.touches('(', 1)) return false;
    if (FUTURE_KEYWORDS.includes(word) && !this.imported.has(word)) this.needsVersion1 = true;
    this.next();
    return true;
  }

  protected name(what: string): string {
    const isName =
      !this.atKeyword() ||
      this.touches('[', 1) ||
      (this.peek().text === 'contains' && this.touches('(', 1));
    return this.peek().type === 'word' && isName ? this.next().text : this.expected(what);
  }

  /** The first reading that fits. If neither does, the complaint of the one that got further. */
  protected either<Result>(
    first: () => Result,
    second: () => Result,
    onTie: 'first' | 'second' = 'first',
  ): Result {
    const start = this.position;
    const one = this.attempt(first);
    if (!(one instanceof Mismatch)) return one;
    this.position = start;
    const other = this.attempt(second);
    if (!(other instanceof Mismatch)) return other;
    throw onTie === 'first' ? further(one, other) : further(other, one);
  }

  protected attempt<Result>(read: () => Result): Result | Mismatch {
    try {
      return read();
    } catch (error) {
      if (error instanceof Mismatch) return error;
      throw error;
    }
  }
}

export function further(one: Mismatch, other: Mismatch): Mismatch {
  return other.location.start > one.location.start ? other : one;
}
