/** Finds what Rego accepts but a custom rule cannot mean: mistakes that would pass or fail every hotel. */
import { mapValues } from '../../../base/support/objects.js';
import { listInWords, quote } from '../../../base/support/words.js';
import { nearestName } from '../../../base/validation/nearest.js';
import type { Schema } from '../../../base/validation/schema.js';
import { writtenName } from '../../rego/checks/index.js';
import type { Location } from '../../rego/errors.js';
import type { Body, CallTerm, Expression, Term } from '../../rego/syntax/ast.js';
import { typeName, type TypeName } from '../../rego/values/index.js';
import { INPUT_FIELDS } from './input-fields.js';
import { TYPES_IN_WORDS } from './logic/doubts.js';
import { calleeOf } from './logic/functions.js';
import { nodesIn } from './nodes.js';

export interface Mistake {
  message: string;
  location: Location | undefined;
}

/** What a term is known to be before there is a hotel. */
interface Shape extends Schema {
  /** As it would be written in full: `input.hotel.stars`. */
  path: string;
}

const INPUT: Shape = {
  path: 'input',
  type: 'object',
  properties: mapValues<Record<string, Schema>, Schema>(INPUT_FIELDS, (properties) => ({
    type: 'object',
    properties,
  })),
};
const COMPARISONS = ['equal', 'neq', 'lt', 'lte', 'gt', 'gte'];
const NUMERIC = ['plus', 'mul', 'div', 'rem', 'count', 'sum'];

export function mistakesIn(body: Body): Mistake[] {
  const finder = new MistakeFinder(body);
  return [...new Map(finder.mistakes.map((one) => [JSON.stringify(one), one])).values()];
}

class MistakeFinder {
  readonly mistakes: Mistake[] = [];
  private readonly shapes = new Map<string, Shape | undefined>([['input', INPUT]]);
  private readonly uses = new Map<string, number>();

  constructor(body: Body) {
    const nodes = nodesIn(body);
    for (const node of nodes) {
      if (node.kind === 'var') this.uses.set(node.name, (this.uses.get(node.name) ?? 0) + 1);
      if (node.kind === 'assign' || node.kind === 'unify')
        this.name(node.left, this.shapeOf(node.right));
      if (node.kind === 'some-in' || node.kind === 'every')
        this.name(node.value, itemOf(this.shapeOf(node.domain)));
    }
    for (const node of nodes) this.check(node);
  }

  private name(term: Term, shape: Shape | undefined): void {
    if (term.kind === 'var' && !this.shapes.has(term.name)) this.shapes.set(term.name, shape);
  }

  private report({ location }: Pick<Term, 'location'>, message: string): void {
    this.mistakes.push({ message, location });
  }

  private check(node: Expression | Term): void {
    if ('withs' in node && node.withs[0]) this.report(node.withs[0], 'A rule cannot use "with".');
    switch (node.kind) {
      case 'var':
        if (node.name !== 'data') return;
        return this.report(
          node,
          'There is no data. A rule reads input.hotel, input.case and input.demand.',
        );
      case 'template':
        return this.report(node, 'A rule cannot use a template string. Use sprintf.');
      case 'ref':
        return void this.shapeOf(node);
      case 'call':
        return this.checkCall(node);
      case 'term':
        return this.checkCondition(node.term);
      case 'assign':
      case 'unify':
        for (const side of [node.left, node.right]) this.checkUse(side);
        return this.checkComparison(node.left, node.right);
      default:
    }
  }

  private shapeOf(term: Term): Shape | undefined {
    if (term.kind === 'var') return this.shapes.get(term.name);
    if (term.kind !== 'ref') return undefined;
    return term.path.reduce((shape, key) => this.within(shape, key), this.shapeOf(term.head));
  }

  /** The shape under a key. A key that cannot be there is reported. */
  private within(shape: Shape | undefined, key: Term): Shape | undefined {
    if (!shape) return undefined;
    const name = key.kind === 'scalar' && typeof key.value === 'string' ? key.value : undefined;
    const { path, type, properties } = shape;
    if (name === undefined) return itemOf(shape);
    if (properties && Object.hasOwn(properties, name))
      return { ...properties[name], path: `${path}.${name}` };
    if (properties)
      this.report(key, `${path} has no field ${quote(name)}. ${adviceOn(name, shape)}`);
    else if (type === 'array')
      this.report(key, `${path} is a list. Write ${quote(name)} in ${path}.`);
    else if (type !== 'object')
      this.report(key, `${path} is ${typeInWords(shape)}, and has no fields.`);
    return undefined;
  }

  private checkCall(term: CallTerm): void {
    const { name, isNondeterministic, run } = calleeOf(term);
    const [first, second] = term.args;
    if (isNondeterministic) {
      this.report(
        term,
        `A rule cannot call ${name}, since a decision must come out the same when it is replayed.`,
      );
    } else if (!run) {
      this.report(term, `A rule cannot call ${name}.`);
    }
    if (!first || !second) return;
    if (COMPARISONS.includes(name)) this.checkComparison(first, second);
    if (name === 'object.get') {
      const path = second.kind === 'array' ? second.items : [second];
      path.reduce((shape, key) => this.within(shape, key), this.shapeOf(first));
    }
    if (name !== 'internal.member_2') return;
    this.checkValue(itemOf(this.shapeOf(second)), first);
    if (second.kind === 'array' || second.kind === 'set')
      for (const item of second.items) this.checkValue(this.shapeOf(first), item);
  }

  private checkComparison(first: Term, second: Term): void {
    this.checkValue(this.shapeOf(first), second);
    this.checkValue(this.shapeOf(second), first);
  }

  /** Reports a value that a field never has. */
  private checkValue(shape: Shape | undefined, term: Term): void {
    if (!shape || term.kind !== 'scalar' || term.value === null) return;
    const { value } = term;
    if (typeName(value) !== shape.type) {
      const given = TYPES_IN_WORDS[typeName(value)];
      this.report(term, `${shape.path} is ${typeInWords(shape)}, and this is ${given}.`);
    } else if (typeof value === 'string' && shape.enum?.includes(value) === false) {
      const nearest = nearestName(value, shape.enum);
      const advice = nearest?.isTypo
        ? `Did you mean "${nearest.name}"?`
        : `Use ${listInWords(shape.enum, 'or')}.`;
      this.report(term, `${shape.path} is never ${quote(value)}. ${advice}`);
    }
  }

  private checkCondition(term: Term): void {
    const isNumber = term.kind === 'call' && givesNumber(term);
    const isLiteral =
      term.kind === 'scalar'
        ? typeof term.value !== 'boolean'
        : !['var', 'ref', 'call'].includes(term.kind);
    if (isNumber || isLiteral || this.shapeOf(term))
      this.report(term, 'This is neither true nor false. Compare it with something.');
  }

  /** `tier = "CREW"` only names a value, and so always holds. */
  private checkUse(term: Term): void {
    if (term.kind !== 'var' || this.uses.get(term.name) !== 1 || term.name === 'input') return;
    const name = writtenName(term.name);
    if (name === '_') return;
    this.report(
      term,
      `${name} is given a value and never used, so this tests nothing. A fact is written as in input.hotel.stars.`,
    );
  }
}

function givesNumber(term: CallTerm): boolean {
  const { name, arity } = calleeOf(term);
  return NUMERIC.includes(name) && term.args.length === arity;
}

function itemOf(shape: Shape | undefined): Shape | undefined {
  return shape?.items && { ...shape.items, path: `${shape.path}[_]` };
}

function typeInWords({ type }: Shape): string {
  return TYPES_IN_WORDS[type as TypeName];
}

function adviceOn(name: string, { path, properties = {} }: Shape): string {
  const nearest = nearestName(name, Object.keys(properties));
  if (nearest?.isTypo) return `Did you mean "${nearest.name}"?`;
  if (path === 'input.hotel') return 'Free-form facts are in input.hotel.attributes.';
  return `It has ${listInWords(Object.keys(properties))}.`;
}
