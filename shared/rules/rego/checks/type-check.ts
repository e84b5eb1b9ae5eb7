/** Finds what can never work: an argument of the wrong type, a match or a reference that cannot hold. */
import type { Location } from '../errors.js';
import { toText } from '../values/text.js';
import type { Clause, Goal, GoalOf, Operand, Reference, RuleNode } from './goals.js';
import { constantOf } from './operands.js';
import type { Problems } from './problems.js';
import { pathText } from './rule-tree.js';
import { signatureOf } from './signatures.js';
import {
  objectType,
  overlap,
  typeAt,
  typeNamed,
  typeOfValue,
  typeText,
  unionOf,
  type Type,
} from './types.js';

/** Of each rule's value, and of each function's result. */
export type RuleTypes = ReadonlyMap<RuleNode, Type>;

/** `nodes` are in the order of their dependencies. */
export function checkRuleTypes(
  root: RuleNode,
  nodes: readonly RuleNode[],
  problems: Problems,
): RuleTypes {
  const types = new Map<RuleNode, Type>();
  for (const node of nodes) {
    const clauses = node.definitions.flatMap((definition) => definition.clauses);
    const value = unionOf(
      clauses.map((clause) => new TypeCheck(root, types, problems).clause(clause)),
    );
    if (node.kind === 'set') types.set(node, [{ name: 'set', items: value }]);
    else types.set(node, node.kind === 'partial' ? typeNamed('object') : value);
  }
  return types;
}

/** The kinds alone: two collections of one kind are never said not to match. */
const withoutDetail = (type: Type): Type => type?.map(({ name }) => ({ name }));

export class TypeCheck {
  private readonly variables = new Map<string, Type>();

  constructor(
    private readonly root: RuleNode,
    private readonly rules: RuleTypes,
    private readonly problems: Problems,
    private readonly outer?: TypeCheck,
  ) {}

  clause({ args, body, value, location }: Clause): Type {
    for (const arg of args) this.match(arg, undefined, location);
    this.body(body);
    return this.typeOf(value);
  }

  body(body: readonly Goal[]): void {
    for (const goal of body) {
      if (goal.kind === 'test') this.typeOf(goal.term);
      else if (goal.kind === 'unify') this.match(goal.left, this.typeOf(goal.right), goal.location);
      else if (goal.kind === 'call') this.call(goal);
      else if (goal.kind === 'every') this.nested(goal.body);
      // OPA does not look for type errors inside a `not` that encloses its body.
      else if (!goal.encloses) this.body(goal.body);
    }
  }

  private fault(message: string, location: Location): void {
    this.problems.add('rego_type_error', message, location);
  }

  /** OPA lets much pass in here, so matches are not checked, and outer variables count as any. */
  private nested(body: readonly Goal[], head?: Operand): Type {
    const inner = new TypeCheck(this.root, this.rules, this.problems, this);
    inner.body(body);
    return head && inner.typeOf(head);
  }

  private isBound(name: string): boolean {
    return this.variables.has(name) || (this.outer?.isBound(name) ?? false);
  }

  private match(pattern: Operand, type: Type, location: Location): void {
    if (pattern.kind === 'var' && !this.isBound(pattern.name)) {
      this.variables.set(pattern.name, type);
      return;
    }
    const own = this.typeOf(pattern);
    if (!this.outer && !overlap(withoutDetail(own), withoutDetail(type))) {
      this.fault(`match error: ${typeText(own)} can never equal ${typeText(type)}`, location);
    }
    const parts =
      pattern.kind === 'object'
        ? pattern.entries.map(([, value]) => value)
        : pattern.kind === 'array'
          ? pattern.items
          : [];
    for (const part of parts) this.match(part, undefined, location);
  }

  private call({ callee, args, output, location }: GoalOf<'call'>): void {
    let result: Type;
    if (typeof callee === 'string') {
      const signature = signatureOf(callee);
      args.forEach((arg, index) => {
        const [have, want] = [this.typeOf(arg), signature?.args[index]];
        if (overlap(have, want)) return;
        this.fault(
          `${callee}: argument ${index + 1} must be ${typeText(want)}, but is ${typeText(have)}`,
          location,
        );
      });
      result = signature?.result;
    } else result = this.rules.get(callee);
    if (output) this.match(output, result, location);
  }

  private typeOf(operand: Operand): Type {
    switch (operand.kind) {
      case 'constant':
        return typeOfValue(operand.value);
      case 'var':
        return this.variables.get(operand.name);
      case 'array':
      case 'set':
        return [
          { name: operand.kind, items: unionOf(operand.items.map((item) => this.typeOf(item))) },
        ];
      case 'object':
        return objectType(
          operand.entries.map(([key, value]) => [constantOf(key), this.typeOf(value)]),
        );
      case 'ref':
        return this.reference(operand);
      case 'comprehension': {
        const items = this.nested(operand.body, operand.head[0]);
        return operand.form === 'object' ? typeNamed('object') : [{ name: operand.form, items }];
      }
    }
  }

  private reference({ head, path, location }: Reference): Type {
    let type = typeof head === 'string' ? undefined : this.typeOf(head);
    let node = head === 'data' ? this.root : undefined;
    for (const part of path) {
      const key = constantOf(part);
      this.match(part, undefined, location);
      if (node?.kind === 'package') {
        node = key === undefined ? undefined : node.children.get(key);
        type = node && this.rules.get(node);
        if (node?.kind === 'function')
          this.fault(`function ${pathText(node.path)} is used but not called`, location);
        continue;
      }
      const inside = typeAt(type, key);
      if (inside === null) {
        const what = key === undefined ? 'parts' : toText(key).slice(0, 60);
        this.fault(`undefined ref: this ${typeText(type)} has no ${what}`, location);
      }
      type = inside ?? undefined;
    }
    return type;
  }
}
