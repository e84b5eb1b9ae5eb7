/** Reads rules. This is where versions 0 and 1 differ. */
import type { Annotation, Body, Branch, Rule, Term } from './ast.js';
import { ExpressionParser } from './expression-parser.js';
import { scalar } from './term-parser.js';

type Head = Pick<Rule, 'name' | 'path' | 'args' | 'contains'> & { value: Term | undefined };

export class RuleParser extends ExpressionParser {
  /** Gives several rules where several bodies follow one head. */
  protected rules(annotations: readonly Annotation[]): Rule[] {
    const start = this.peek().location;
    const isDefault = this.takeKeyword('default');
    const { value: written, ...head } = this.head();
    const location = this.since(start);
    let value = written ?? scalar(true, location);

    const hasIf = this.atKeyword('if');
    const body = this.ruleBody();
    if (isDefault && (!written || body || head.contains)) {
      this.fail('a default rule has a value and no body, as in `default allow := false`', location);
    }
    const [member, ...beyond] = head.path;
    if (!written && !head.args && member && beyond.length === 0 && !(hasIf && body)) {
      if (this.version === 'v1') this.fail('a rule that builds a set needs `contains`', location);
      Object.assign(head, { contains: true, path: [] });
      value = member;
    }
    if (!written && !body && !head.args && !member) this.expected('`:=`, `contains` or `if`');

    const rules: Rule[] = [];
    for (
      let next = body;
      rules.length === 0 || next;
      next = body && this.at('{') ? this.block() : undefined
    ) {
      const first = { value, body: next ?? [], location };
      const branches = [first, ...(body ? this.elses(head) : [])] as const;
      const args = head.args?.length === 0 ? undefined : head.args;
      rules.push({ ...head, args, isDefault, branches, annotations, location: this.since(start) });
    }
    return rules;
  }

  private head(): Head {
    const name = this.name('a rule');
    const path = this.path();
    this.checkChain(path.length);
    const args =
      this.touches('(') && this.take('(') ? this.listOf(() => this.item(), ')') : undefined;
    if (!this.takeKeyword('contains'))
      return { name, path, args, contains: false, value: this.value() };
    if (args) this.fail('a function cannot have `contains`', this.peek(-1).location);
    return { name, path, contains: true, value: this.term() };
  }

  private value(): Term | undefined {
    return this.take(':=') || this.take('=') ? this.term() : undefined;
  }

  private ruleBody(): Body | undefined {
    if (this.takeKeyword('if')) {
      if (!this.at('{')) return [this.expression()];
      return this.either(
        () => this.expressionButSet(),
        () => this.block(),
        'second',
      );
    }
    if (!this.at('{')) return undefined;
    if (this.version === 'v1') this.fail('`if` is needed before the body of a rule');
    return this.block();
  }

  /** `if {a} == b` has no block, while `if {a}` has one. */
  private expressionButSet(): Body {
    const { location } = this.peek();
    const expression = this.expression();
    if (expression.kind === 'term' && expression.term.kind === 'set') {
      this.fail('expected a body', location);
    }
    return [expression];
  }

  private elses({ contains, path }: Omit<Head, 'value'>): Branch[] {
    const branches: Branch[] = [];
    for (let start = this.peek().location; this.takeKeyword('else'); start = this.peek().location) {
      if (contains || path.some((part) => part.kind === 'var')) {
        this.fail('`else` cannot follow a rule that builds a set or an object', start);
      }
      const value = this.value();
      const location = this.since(start);
      const body = this.ruleBody();
      if (!value && !body) this.expected('a value or a body after `else`');
      branches.push({ value: value ?? scalar(true, location), body: body ?? [], location });
      if (!body) break;
    }
    return branches;
  }
}
