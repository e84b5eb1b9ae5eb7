/** Reads arrays, sets, objects, their comprehensions, and template strings. */
import type { Location } from '../errors.js';
import type { Body, ComprehensionTerm, Expression, TemplateTerm, Term } from './ast.js';
import { TermParser } from './term-parser.js';
import { Mismatch } from './token-reader.js';

export abstract class CollectionParser extends TermParser {
  /** By the position of the opening bracket. Without it, to go back would take exponential time. */
  private readonly readBefore = new Map<number, { term: Term | Mismatch; end: number }>();

  protected abstract expression(): Expression;

  /** Up to and including `close`. */
  protected abstract body(close: string): Body;

  protected enclosed(): Term {
    const start = this.position;
    const { term, end } = this.readBefore.get(start) ?? {
      term: this.attempt(() => (this.at('$') ? this.template() : this.collection())),
      end: this.position,
    };
    this.readBefore.set(start, { term, end });
    if (term instanceof Mismatch) throw term;
    this.position = end;
    return term;
  }

  private collection(): Term {
    const { text, location } = this.next();
    const close = text === '[' ? ']' : '}';
    if (this.at(close)) return this.literal(text === '[' ? 'array' : 'object', close, location);

    const start = this.position;
    let head = this.item(true);
    const form = text === '[' ? 'array' : this.take(':') ? 'object' : 'set';
    const key = form === 'object' ? head : undefined;
    if (key) head = this.item(true);
    if (this.take(close)) {
      const whole = this.since(location);
      if (key) return { kind: 'object', entries: [[key, head]], location: whole };
      return { kind: form === 'array' ? 'array' : 'set', items: [head], location: whole };
    }

    const literal = () => {
      this.position = start;
      return this.literal(form, close, location);
    };
    if (!this.at('|')) return literal();
    const comprehension = (): Term => {
      this.expect('|');
      const body = this.body(close);
      return {
        kind: 'comprehension',
        form,
        key,
        value: head,
        body,
        location: this.since(location),
      };
    };
    // `[a | b]` is a comprehension, but `[a & b | c]` holds a union.
    const isOperation =
      head.kind === 'call' && head.infix && head.location.start === head.args[0]?.location.start;
    return isOperation ? this.either(literal, comprehension) : this.either(comprehension, literal);
  }

  private literal(kind: ComprehensionTerm['form'], close: string, start: Location): Term {
    if (kind !== 'object') {
      const items = this.listOf(() => this.item(), close);
      return { kind, items, location: this.since(start) };
    }
    const entries = this.listOf(() => this.entry(), close);
    return { kind, entries, location: this.since(start) };
  }

  private entry(): [Term, Term] {
    const key = this.item();
    this.expect(':');
    return [key, this.item()];
  }

  private template(): TemplateTerm {
    const { location } = this.next();
    const parts: TemplateTerm['parts'][number][] = [this.next().text];
    while (!this.take('$end')) {
      this.expect('{');
      const expression = this.expression();
      if (expression.kind !== 'term') {
        this.fail('only a value can stand in a template string', expression.location);
      }
      this.expect('}');
      parts.push(expression, this.next().text);
    }
    const written = parts.filter((part) => part !== '');
    return { kind: 'template', parts: written, location: this.since(location) };
  }
}
