/** Splits source into tokens. */
import { CompileError, type Location } from '../errors.js';
import { wellFormed } from '../values/strings.js';
import { MAX_MODULE_LENGTH, MAX_NESTING, pastLimit } from './limits.js';

/** Version 0 has these only where they are imported from `future.keywords`. */
export const FUTURE_KEYWORDS = ['contains', 'every', 'if', 'in'];
export const KEYWORDS = [
  ...['as', 'default', 'else', 'false', 'import', 'not', 'null', 'package', 'some', 'true', 'with'],
  ...FUTURE_KEYWORDS,
];

/**
 * A template string is the symbol `$`, then strings and expressions in braces, then `$end`.
 * A string's `text` is its value.
 */
export interface Token {
  readonly type: 'word' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
  readonly location: Location;
  /** What lies between the token before and this one. */
  readonly gap: 'none' | 'space' | 'line';
}

export interface Comment {
  /** Without `#`. */
  readonly text: string;
  readonly location: Location;
}

const PATTERNS = [
  ['word', /[A-Za-z_]\w*/y],
  ['number', /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/y],
  ['symbol', /:=|[=!<>]=|[-+*/%&|=<>,;:.()[\]{}]/y],
] as const;
const SPACE = /[ \t\r\n]+/y;
const COMMENT = /#[^\r\n]*/y;

export function scan(source: string, file: string): { tokens: Token[]; comments: Comment[] } {
  const scanner = new Scanner(source, file);
  scanner.scanAll();
  return scanner;
}

class Scanner {
  readonly tokens: Token[] = [];
  readonly comments: Comment[] = [];
  private at = 0;
  private line = 1;
  private lineStart = 0;
  private gap: Token['gap'] = 'line';
  /** The brackets that are open. For one inside a template string, that string's quote. */
  private readonly open: string[] = [];

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {}

  scanAll(): void {
    if (this.source.length > MAX_MODULE_LENGTH) {
      throw pastLimit(`the source is longer than ${MAX_MODULE_LENGTH} characters`, this.place(0));
    }
    if (this.source.startsWith('\uFEFF')) this.at = this.lineStart = 1;
    while (this.at < this.source.length) {
      if (!this.skipSpace() && !this.skipComment()) this.scanToken();
    }
    this.push('end', '', 0);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }

  private place(length: number): Location {
    const { file, line, at } = this;
    return { file, line, column: at - this.lineStart + 1, start: at, end: at + length };
  }

  private fail(message: string): never {
    throw new CompileError([{ code: 'rego_parse_error', message, location: this.place(1) }]);
  }

  private advance(length: number): void {
    for (const end = this.at + length; this.at < end; this.at++) {
      if (this.source[this.at] !== '\n') continue;
      this.line++;
      this.lineStart = this.at + 1;
    }
  }

  private push(type: Token['type'], text: string, length = text.length): void {
    this.tokens.push({ type, text, location: this.place(length), gap: this.gap });
    this.gap = 'none';
    this.advance(length);
  }

  private skipSpace(): boolean {
    const space = this.match(SPACE);
    if (space === undefined) return false;
    this.gap = this.gap === 'line' || space.includes('\n') ? 'line' : 'space';
    this.advance(space.length);
    return true;
  }

  private skipComment(): boolean {
    const comment = this.match(COMMENT);
    if (comment === undefined) return false;
    this.comments.push({ text: comment.slice(1), location: this.place(comment.length) });
    this.advance(comment.length);
    return true;
  }

  private scanToken(): void {
    const [first = '', second = ''] = this.source.slice(this.at, this.at + 2);
    if (first === '"' || first === '`') {
      const end = this.endOfText(this.at + 1, first, false);
      const text = this.decode(this.source.slice(this.at + 1, end), first);
      this.push('string', text, end + 1 - this.at);
    } else if (first === '$' && (second === '"' || second === '`')) {
      this.push('symbol', '$', 2);
      this.scanTemplateText(second);
    } else this.scanByPattern(first);
  }

  private scanByPattern(first: string): void {
    for (const [type, pattern] of PATTERNS) {
      const text = this.match(pattern);
      if (text === undefined) continue;
      if ('([{'.includes(text)) this.openBracket(text);
      this.push(type, text);
      const closed = ')]}'.includes(text) ? this.open.pop() : undefined;
      if (closed === '"' || closed === '`') this.scanTemplateText(closed);
      return;
    }
    this.fail(`unexpected character ${inWords(first)}`);
  }

  private openBracket(bracket: string): void {
    if (this.open.push(bracket) <= MAX_NESTING) return;
    throw pastLimit(`brackets are nested more than ${MAX_NESTING} deep`, this.place(1));
  }

  /** Up to the next expression of a template string, or to its end. */
  private scanTemplateText(quote: string): void {
    const end = this.endOfText(this.at, quote, true);
    const escapes = quote === '"' ? /\\./g : /\\\{/g;
    const written = this.source.slice(this.at, end);
    const plain = written.replace(escapes, (escape) => (escape === '\\{' ? '{' : escape));
    this.push('string', this.decode(plain, quote), written.length);
    const continues = this.source[end] !== quote;
    if (continues) this.openBracket(quote);
    this.push('symbol', continues ? '{' : '$end', 1);
  }

  private endOfText(start: number, quote: string, isTemplate: boolean): number {
    for (let at = start; at < this.source.length; at++) {
      const character = this.source[at];
      if (character === quote || (isTemplate && character === '{')) return at;
      if (character === '\n' && quote === '"') break;
      if (character !== '\\') continue;
      if (quote === '"' || (isTemplate && this.source[at + 1] === '{')) at++;
    }
    return this.fail('the string is never closed');
  }

  private decode(written: string, quote: string): string {
    if (quote === '`') return wellFormed(written);
    try {
      return wellFormed(JSON.parse(`"${written}"`) as string);
    } catch {
      return this.fail('the string has a bad escape, or a control character that is not escaped');
    }
  }
}

/** Pasted text brings no-break and zero-width spaces, which would look like a space or like nothing. */
function inWords(character: string): string {
  if (!/[\p{Z}\p{C}]/u.test(character)) return JSON.stringify(character);
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `U+${code}, which cannot be seen`;
}
