/** Reads the expressions of a body or a query. */
import type { Location } from '../errors.js';
import type { Body, Expression, Term, VarTerm, With } from './ast.js';
import { CollectionParser } from './collection-parser.js';

/** An expression as it is before its `with`s have been read. */
type Bare<Each = Expression> = Each extends Expression ? Omit<Each, 'withs' | 'location'> : never;

export class ExpressionParser extends CollectionParser {
  /** All the tokens, as one body. */
  query(): Body {
    return this.expressionsUntil(() => this.peek().type === 'end', 'the end');
  }

  protected body(close: string): Body {
    return this.expressionsUntil(() => this.take(close), `\`${close}\``);
  }

  protected block(): Body {
    this.expect('{');
    if (this.at('}')) this.fail('a body cannot be empty');
    return this.body('}');
  }

  protected expression(): Expression {
    const { location } = this.peek();
    const bare = this.bareExpression();
    const withs: With[] = [];
    for (let start = this.peek(); this.takeKeyword('with'); start = this.peek()) {
      const target = this.operand();
      if (!this.takeKeyword('as')) this.expected('`as`');
      withs.push({ target, value: this.term(), location: this.since(start.location) });
    }
    return { ...bare, withs, location: this.since(location) };
  }

  private expressionsUntil(ends: () => boolean, end: string): Body {
    const body = [this.expression()];
    while (!ends()) {
      const { gap, type } = this.peek();
      if (type === 'end') this.expected(end);
      if (!this.take(';') && gap !== 'line') this.expected(`\`;\`, a new line or ${end}`);
      body.push(this.expression());
    }
    return body;
  }

  private bareExpression(): Bare {
    if (!this.touches('[', 1)) {
      if (this.takeKeyword('some')) return this.some();
      if (this.takeKeyword('every')) return this.every();
      if (this.takeKeyword('not')) return this.not();
    }
    return this.plain();
  }

  private plain(): Bare {
    const left = this.term();
    if (this.take(':=')) return { kind: 'assign', left, right: this.term() };
    if (this.take('=')) return { kind: 'unify', left, right: this.term() };
    return { kind: 'term', term: left };
  }

  private not(): Bare {
    const encloses = this.imported.has('not');
    if (encloses && this.at('{')) return { kind: 'not', encloses, block: true, body: this.block() };
    if (this.atKeyword('every')) this.fail('`every` cannot be negated');
    const { location } = this.peek();
    const negated = { ...this.plain(), withs: [], location: this.since(location) };
    return { kind: 'not', encloses, body: [negated] };
  }

  private some(): Bare {
    const { location } = this.peek();
    const terms = this.declared();
    if (!this.takeKeyword('in'))
      return { kind: 'some', vars: terms.map((term) => this.asVar(term)) };
    return { kind: 'some-in', ...this.keyAndValue(terms, location), domain: this.operation() };
  }

  private every(): Bare {
    const { location } = this.peek();
    const vars = this.declared().map((term) => this.asVar(term));
    if (!this.atKeyword('in') && this.peek().text !== 'in') this.expected('`in`');
    this.next();
    const bound = this.keyAndValue(vars, location);
    return { kind: 'every', ...bound, domain: this.operation(), body: this.block() };
  }

  private declared(): Term[] {
    const terms = [this.operation()];
    while (this.take(',')) terms.push(this.operation());
    return terms;
  }

  private keyAndValue<Each>(terms: Each[], location: Location): { key?: Each; value: Each } {
    const [first, second] = terms;
    if (first === undefined || terms.length > 2) {
      this.fail('only a value, or a key and a value, can stand before `in`', location);
    }
    return second === undefined ? { value: first } : { key: first, value: second };
  }

  private asVar(term: Term): VarTerm {
    return term.kind === 'var' ? term : this.fail('expected a variable', term.location);
  }
}
