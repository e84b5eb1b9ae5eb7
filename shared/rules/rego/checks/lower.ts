/** Reduces a resolved body to goals. Each call moves out of its term, to just before it, as in OPA. */
import type { Location } from '../errors.js';
import type { Body, CallTerm, Expression, TemplateTerm, Term } from '../syntax/ast.js';
import { interned } from '../values/strings.js';
import { calledBy } from './calls.js';
import {
  withParts,
  type Action,
  type Comprehension,
  type Goal,
  type Operand,
  type Origin,
  type Variable,
} from './goals.js';
import { constant, listOperand, needsGoal, objectOperand } from './operands.js';
import { replacementOf } from './replacements.js';
import type { Setting } from './setting.js';

/** Gathers the goals of one body. */
export class Lowering {
  readonly goals: Goal[] = [];
  private origin: Omit<Origin, 'location'> = { replacements: [], source: undefined };

  constructor(private readonly setting: Setting) {}

  body(body: Body): this {
    for (const source of body) {
      this.origin = { replacements: [], source };
      const replacements = source.withs.flatMap((each) =>
        replacementOf(each, this.setting, (term) => this.plain(term)),
      );
      this.origin = { replacements, source };
      this.add(this.expression(source), source.location);
    }
    this.origin = { replacements: [], source: undefined };
    return this;
  }

  /** An operand without references or comprehensions, as a head must be. */
  plain(term: Term): Operand {
    const operand = this.term(term);
    return withParts([operand]).some(needsGoal) ? this.hoist(operand, term.location) : operand;
  }

  /** A pattern for a function's argument. One that must be worked out is compared in the body. */
  argument(term: Term): Operand {
    const before = this.goals.length;
    const operand = this.plain(term);
    return this.goals.length === before ? operand : this.hoist(operand, term.location);
  }

  private add(action: Action | undefined, location: Location): void {
    if (action) this.goals.push({ ...action, ...this.origin, location });
  }

  private fresh(location: Location): Variable {
    return { kind: 'var', name: this.setting.names.next(), location };
  }

  private hoist(right: Operand, location: Location): Variable {
    const left = this.fresh(location);
    this.add({ kind: 'unify', left, right }, location);
    return left;
  }

  private inner(body: Body): Lowering {
    return new Lowering(this.setting).body(body);
  }

  private expression(it: Expression): Action | undefined {
    switch (it.kind) {
      case 'some':
        return undefined;
      case 'term':
        return it.term.kind === 'call'
          ? this.call(it.term)
          : { kind: 'test', term: this.term(it.term) };
      case 'unify':
      case 'assign':
        return { kind: 'unify', left: this.term(it.left), right: this.term(it.right) };
      case 'some-in': {
        const key = it.key ? this.term(it.key) : this.fresh(it.location);
        const right = this.reference(it.domain, () => [key], it.domain.location);
        return { kind: 'unify', left: this.term(it.value), right };
      }
      case 'every': {
        const [key, domain] = [it.key ?? this.fresh(it.location), this.plain(it.domain)];
        return { kind: 'every', key, value: it.value, domain, body: this.inner(it.body).goals };
      }
      case 'not': {
        const { goals } = this.inner(it.body);
        const body = it.encloses ? goals : goals.splice(-1);
        if (!it.encloses) for (const goal of goals) this.add(goal, goal.location);
        return { kind: 'not', encloses: it.encloses, body };
      }
    }
  }

  private call(call: CallTerm, result?: Variable): Action | undefined {
    const { name, args, location } = call;
    if (name.join() === 'print') {
      if (result) this.setting.problems.add('rego_type_error', 'print gives no value', location);
      const parts = args.map((term) => ({ kind: 'term', term, withs: [], location }) as const);
      return {
        kind: 'call',
        callee: 'internal.print',
        args: [this.shown(parts)],
        output: undefined,
      };
    }
    const [left, right, third] = args;
    if (name.join() === 'eq' && left && right && !third && !result) {
      return { kind: 'unify', left: this.term(left), right: this.term(right) };
    }
    const found = calledBy(call, result === undefined, this.setting);
    if (!found) return undefined;
    const { callee, arity } = found;
    const operands = args.map((arg) => this.term(arg));
    const output = result ?? operands[arity];
    if (typeof callee === 'string' || callee.kind === 'function') {
      return { kind: 'call', callee, args: operands.slice(0, arity), output };
    }
    const term = { kind: 'ref', head: 'data', path: callee.path.map(constant), location } as const;
    return output ? { kind: 'unify', left: output, right: term } : { kind: 'test', term };
  }

  /** Each expression becomes the set of its values, so that one that is undefined can be shown. */
  private shown(parts: TemplateTerm['parts']): Operand {
    const items = parts.map((part): Operand => {
      if (typeof part === 'string') return constant(part);
      const { location } = part;
      const value = this.fresh(location);
      const { goals } = this.inner([{ ...part, kind: 'unify', left: value, right: part.term }]);
      return { kind: 'comprehension', form: 'set', head: [value], body: goals, location };
    });
    return listOperand('array', items);
  }

  private reference(start: Term, rest: () => Operand[], location: Location): Operand {
    const operand = this.term(start);
    if (operand.kind === 'ref') return { ...operand, path: [...operand.path, ...rest()], location };
    const isSimple = operand.kind === 'var' || operand.kind === 'constant';
    return {
      kind: 'ref',
      head: isSimple ? operand : this.hoist(operand, location),
      path: rest(),
      location,
    };
  }

  private comprehension({
    form,
    key,
    value,
    body,
    location,
  }: Term & { kind: 'comprehension' }): Comprehension {
    const inner = this.inner(body);
    const head = (key ? [key, value] : [value]).map((term) => inner.plain(term));
    return { kind: 'comprehension', form, head, body: inner.goals, location };
  }

  private term(it: Term): Operand {
    const { location } = it;
    const all = (terms: readonly Term[]) => terms.map((term) => this.term(term));
    switch (it.kind) {
      case 'scalar':
        return constant(typeof it.value === 'string' ? interned(it.value) : it.value);
      case 'var':
        return it.name === 'input' || it.name === 'data'
          ? { kind: 'ref', head: it.name, path: [], location }
          : it;
      case 'ref':
        return this.reference(it.head, () => all(it.path), location);
      case 'array':
      case 'set':
        return listOperand(it.kind, all(it.items));
      case 'object':
        return objectOperand(it.entries.map(([key, value]) => [this.term(key), this.term(value)]));
      case 'comprehension':
        return this.comprehension(it);
      case 'call':
      case 'template': {
        const output = this.fresh(location);
        const action: Action | undefined =
          it.kind === 'call'
            ? this.call(it, output)
            : {
                kind: 'call',
                callee: 'internal.template_string',
                args: [this.shown(it.parts)],
                output,
              };
        this.add(action, location);
        return output;
      }
    }
  }
}
