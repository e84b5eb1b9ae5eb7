/** Reads terms: operators, references, calls and scalars. */
import type { Location } from '../errors.js';
import { parseNumber } from '../values/number.js';
import type { CallTerm, ScalarTerm, Term } from './ast.js';
import { MAX_CHAIN, pastLimit } from './limits.js';
import { Mismatch, TokenReader } from './token-reader.js';

/** The built-in behind each operator, from those that bind least tightly. `in` is below them all. */
const LEVELS: readonly Readonly<Record<string, string>>[] = [
  { '==': 'equal', '!=': 'neq', '<': 'lt', '<=': 'lte', '>': 'gt', '>=': 'gte' },
  { '|': 'or' },
  { '&': 'and' },
  { '+': 'plus', '-': 'minus' },
  { '*': 'mul', '/': 'div', '%': 'rem' },
];
const OPERATORS = new Map(
  LEVELS.flatMap((names, level) =>
    Object.entries(names).map(([symbol, name]) => [symbol, { name, level }] as const),
  ),
);
const CONSTANTS = [
  ['true', true],
  ['false', false],
  ['null', null],
] as const;

export function scalar(value: ScalarTerm['value'], location: Location): ScalarTerm {
  return { kind: 'scalar', value, location };
}

/** The parts of `a.b["c"]`. Undefined for a term that is more than such a name. */
export function namesIn(term: Term): string[] | undefined {
  const { head, path } = term.kind === 'ref' ? term : { head: term, path: [] };
  if (head.kind !== 'var') return undefined;
  const names = path.map((part) => (part.kind === 'scalar' ? part.value : undefined));
  return names.every((name) => typeof name === 'string') ? [head.name, ...names] : undefined;
}

export abstract class TermParser extends TokenReader {
  /** What `[` or `{` begins, or a template string. */
  protected abstract enclosed(): Term;

  /** Also reads `key, value in domain`, so it is not for the items of a list. */
  protected term(): Term {
    const first = this.operation();
    const comma = this.position;
    if (this.take(',')) {
      const value = this.attempt(() => this.operation());
      if (!(value instanceof Mismatch) && this.takeKeyword('in')) {
        return this.memberships(this.infix('internal.member_3', first, value, this.operation()));
      }
      this.position = comma;
    }
    return this.memberships(first);
  }

  /** With `beforeBar`, it stops at `|`, as the head of a comprehension does. */
  protected item(beforeBar = false): Term {
    return this.memberships(this.operation(0, beforeBar), beforeBar);
  }

  /** Up to and including `close`. A comma may follow the last. */
  protected listOf<Item>(read: () => Item, close: string): Item[] {
    const items: Item[] = [];
    while (!this.take(close)) {
      items.push(read());
      if (!this.take(',') && !this.at(close)) this.expected(`\`,\` or \`${close}\``);
    }
    return items;
  }

  /** Operands joined by the operators of `lowest` and the levels above it. */
  protected operation(lowest = 0, beforeBar = false): Term {
    let left = this.operand();
    for (let count = 1; ; count++) {
      const { type, text } = this.peek();
      const operator = type === 'symbol' ? OPERATORS.get(text) : undefined;
      if (!operator || operator.level < lowest || (beforeBar && text === '|')) return left;
      this.checkChain(count);
      this.next();
      left = this.infix(operator.name, left, this.operation(operator.level + 1, beforeBar));
    }
  }

  protected operand(): Term {
    const { type, text, location } = this.peek();
    if (type === 'string') return scalar(this.next().text, location);
    if (type === 'number') return this.number('', location);
    if (this.at('$')) return this.enclosed();
    if (this.at('[') || this.at('{')) return this.suffixes(this.enclosed());
    if (this.take('-')) {
      if (this.peek().type === 'number') return this.number('-', location);
      if (this.peek().type !== 'word') this.expected('a number or a name');
      return this.infix('minus', scalar(0, location), this.operand());
    }
    if (this.take('(')) {
      const inner = this.term();
      this.expect(')');
      return this.suffixes({ ...inner, location: this.since(location) });
    }
    for (const [word, value] of CONSTANTS) {
      if (text === word && !this.touches('[', 1) && this.takeKeyword(word))
        return scalar(value, location);
    }
    return this.suffixes({ kind: 'var', name: this.name('a value'), location });
  }

  /** Any number of `.name` and `[term]`. */
  protected path(): Term[] {
    const path: Term[] = [];
    while (this.touches('.') || this.touches('[')) {
      if (this.next().text === '[') {
        path.push(this.term());
        this.expect(']');
      } else {
        const { type, gap, location } = this.peek();
        if (type !== 'word' || gap !== 'none') this.expected('a name after `.`');
        path.push(scalar(this.next().text, location));
      }
    }
    return path;
  }

  protected checkChain(length: number): void {
    if (length <= MAX_CHAIN) return;
    throw pastLimit(`more than ${MAX_CHAIN} operators or parts are in a row`, this.peek().location);
  }

  private memberships(first: Term, beforeBar = false): Term {
    let left = first;
    for (let count = 1; this.takeKeyword('in'); count++) {
      this.checkChain(count);
      left = this.infix('internal.member_2', left, this.operation(0, beforeBar));
    }
    return left;
  }

  private infix(name: string, ...args: [Term, ...Term[]]): CallTerm {
    const location = this.since(args[0].location);
    return { kind: 'call', name: name.split('.'), args, infix: true, location };
  }

  private number(sign: string, start: Location): Term {
    const { text } = this.peek();
    if (/^0\d/.test(text)) this.fail('a number cannot begin with 0');
    const value = parseNumber(sign + text) ?? this.fail('the number is too large');
    this.next();
    const { type, gap } = this.peek();
    if (gap === 'none' && (type === 'word' || type === 'number'))
      this.fail('the number is malformed');
    return scalar(value, this.since(start));
  }

  private suffixes(head: Term): Term {
    const path = this.path();
    const location = this.since(head.location);
    let term = head;
    if (path.length > 0) {
      if (head.kind === 'scalar') this.fail('only a collection has parts to refer to', location);
      term =
        head.kind === 'ref'
          ? { ...head, path: [...head.path, ...path], location }
          : { kind: 'ref', head, path, location };
    }
    if (!this.touches('(')) return term;
    const name = namesIn(term) ?? this.fail('only a function can be called, by its name');
    this.next();
    const args = this.listOf(() => this.item(), ')');
    const whole = this.since(location);
    const isEmptySet = name.join() === 'set' && args.length === 0;
    return this.suffixes(
      isEmptySet
        ? { kind: 'set', items: [], location: whole }
        : { kind: 'call', name, args, location: whole },
    );
  }
}
