/** Rewrites names: a rule's or an import's becomes a full reference, and a local's is made unique. */
import { comeBack, goDeeper, spendSteps } from '../budget.js';
import type { Location } from '../errors.js';
import type { Body, Branch, Expression, Rule, Term, VarTerm } from '../syntax/ast.js';
import { scalar } from '../syntax/term-parser.js';
import type { Setting } from './setting.js';
import { namesDeclaredBy, Scope, type Declaration } from './variables.js';

export interface ResolvedBranch extends Branch {
  readonly args: readonly Term[];
  readonly path: readonly Term[];
}

const DEPTH_OF_TERM = 4;

export class Resolver {
  private scope = new Scope(undefined, new Set());

  constructor(private readonly setting: Setting) {}

  query(body: Body): Body {
    return this.within(body, () => this.body(body));
  }

  branch(rule: Rule, { value, body, location }: Branch): ResolvedBranch {
    return this.within(body, () => ({
      args: (rule.args ?? []).map((arg) => this.pattern(arg, 'argument')),
      body: this.body(body),
      path: rule.path.map((part) => this.term(part)),
      value: this.term(value),
      location,
    }));
  }

  private within<Result>(body: Body, resolve: () => Result): Result {
    const outer = this.scope;
    this.scope = new Scope(outer, new Set(body.flatMap(namesDeclaredBy)));
    const result = resolve();
    for (const [name, { how, used, location }] of this.scope.declared) {
      if (used || (how !== 'declared' && !this.setting.strict)) continue;
      const what = how === 'iterated' ? 'declared' : how;
      this.fault(
        what === 'argument' ? `unused argument ${name}` : `${what} var ${name} unused`,
        location,
      );
    }
    this.scope = outer;
    return result;
  }

  private fault(message: string, location: Location): void {
    this.setting.problems.add('rego_compile_error', message, location);
  }

  private body(body: Body): Body {
    return body.map((expression) => {
      const withs = expression.withs.map(({ target, value, location }) => ({
        target: this.term(target),
        value: this.term(value),
        location,
      }));
      return { ...this.expression(expression), withs };
    });
  }

  private expression(it: Expression): Expression {
    switch (it.kind) {
      case 'term':
        return { ...it, term: this.term(it.term) };
      case 'unify':
        return { ...it, left: this.term(it.left), right: this.term(it.right) };
      case 'assign':
        return { ...it, right: this.term(it.right), left: this.pattern(it.left, 'assigned') };
      case 'some':
        return { ...it, vars: it.vars.map((each) => this.declare(each, 'declared')) };
      case 'some-in': {
        const domain = this.term(it.domain);
        const key = it.key && this.pattern(it.key, 'iterated');
        return { ...it, domain, key, value: this.pattern(it.value, 'iterated') };
      }
      case 'every': {
        const domain = this.term(it.domain);
        return this.within(it.body, () => {
          const key = it.key && this.declare(it.key, 'iterated');
          return {
            ...it,
            domain,
            key,
            value: this.declare(it.value, 'iterated'),
            body: this.body(it.body),
          };
        });
      }
      case 'not':
        if (it.block) return { ...it, body: this.query(it.body) };
        if (it.body[0]?.kind === 'assign')
          this.fault('cannot assign vars inside negated expression', it.location);
        return { ...it, body: this.body(it.body) };
    }
  }

  private declare(term: VarTerm, how: Declaration): VarTerm {
    const { names, problems, version } = this.setting;
    const repeated = how === 'argument' && this.scope.declared.has(term.name);
    if (term.name === '_' || repeated) return this.variable(term) as VarTerm;
    if (version === 'v1' && ['input', 'data'].includes(term.name)) {
      this.fault(`variables must not shadow ${term.name}`, term.location);
    }
    const name = names.next(term.name);
    this.scope.declare(term, name, how, problems);
    return { ...term, name };
  }

  private pattern(term: Term, how: Declaration): Term {
    if (term.kind === 'var') return this.declare(term, how);
    if (term.kind === 'array')
      return { ...term, items: term.items.map((item) => this.pattern(item, how)) };
    if (term.kind === 'object') {
      const entries = term.entries.map(
        ([key, value]) => [this.term(key), this.pattern(value, how)] as const,
      );
      return { ...term, entries };
    }
    if (how === 'assigned') {
      this.fault(
        'only a variable, or an array or object of them, can be assigned to',
        term.location,
      );
    }
    return this.term(term);
  }

  private variable(term: VarTerm): Term {
    const { name, location } = term;
    if (name === '_') return { ...term, name: this.setting.names.next(name) };
    const local = this.scope.find(name);
    if (local) {
      local.used = true;
      return { ...term, name: local.name };
    }
    const [root, ...path] = (!this.scope.hides(name) && this.setting.globals.use(name)) || [];
    if (root === undefined) {
      this.scope.noteReference(name);
      return term;
    }
    const head = { ...term, name: root };
    if (path.length === 0) return head;
    return { kind: 'ref', head, path: path.map((part) => scalar(part, location)), location };
  }

  private functionName(name: readonly string[], location: Location): readonly string[] {
    const [first = '', ...rest] = name;
    if (this.scope.find(first)) this.fault(`called function ${name.join('.')} shadowed`, location);
    return [...(this.setting.globals.use(first) ?? [first]), ...rest];
  }

  /** The later passes go as deep as this one does, and rely on its limit. */
  private term(it: Term): Term {
    spendSteps(1);
    goDeeper(DEPTH_OF_TERM);
    const resolved = this.termByKind(it);
    comeBack(DEPTH_OF_TERM);
    return resolved;
  }

  private termByKind(it: Term): Term {
    const all = (terms: readonly Term[]) => terms.map((term) => this.term(term));
    switch (it.kind) {
      case 'scalar':
        return it;
      case 'var':
        return this.variable(it);
      case 'ref': {
        const [head, path] = [this.term(it.head), all(it.path)];
        return head.kind === 'ref'
          ? { ...it, head: head.head, path: [...head.path, ...path] }
          : { ...it, head, path };
      }
      case 'array':
      case 'set':
        return { ...it, items: all(it.items) };
      case 'object':
        return {
          ...it,
          entries: it.entries.map(([key, value]) => [this.term(key), this.term(value)]),
        };
      case 'call':
        return {
          ...it,
          name: it.infix ? it.name : this.functionName(it.name, it.location),
          args: all(it.args),
        };
      case 'comprehension':
        return this.within(it.body, () => {
          const body = this.body(it.body);
          return { ...it, body, key: it.key && this.term(it.key), value: this.term(it.value) };
        });
      case 'template': {
        const parts = it.parts.map((part) =>
          typeof part === 'string' ? part : (this.body([part])[0] as typeof part),
        );
        return { ...it, parts };
      }
    }
  }
}
