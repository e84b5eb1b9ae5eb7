/** Follows a rule's references into the input, also through variables, before there is a hotel. */
import { mapValues } from '../../../base/support/objects.js';
import { listInWords, quote } from '../../../base/support/words.js';
import { nearestName } from '../../../base/validation/nearest.js';
import type { Schema } from '../../../base/validation/schema.js';
import type { Expression, Term } from '../../rego/syntax/ast.js';
import type { TypeName } from '../../rego/values/index.js';
import { INPUT_FIELDS } from './input-fields.js';
import { TYPES_IN_WORDS } from './logic/doubts.js';

/** The part of the input that a term stands for. */
export interface Shape extends Schema {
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

export class Shapes {
  private readonly shapes = new Map<string, Shape | undefined>([['input', INPUT]]);

  constructor(private readonly report: (key: Term, message: string) => void) {}

  /** Notes what a variable stands for, where this node gives it a value. */
  learnFrom(node: Expression | Term): void {
    if (node.kind === 'assign' || node.kind === 'unify') this.name(node.left, this.of(node.right));
    if (node.kind === 'some-in' || node.kind === 'every')
      this.name(node.value, itemOf(this.of(node.domain)));
  }

  of(term: Term): Shape | undefined {
    if (term.kind === 'var') return this.shapes.get(term.name);
    if (term.kind !== 'ref') return undefined;
    return term.path.reduce((shape, key) => this.within(shape, key), this.of(term.head));
  }

  /** The shape under a key. A key that cannot be there is reported. */
  within(shape: Shape | undefined, key: Term): Shape | undefined {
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

  private name(term: Term, shape: Shape | undefined): void {
    if (term.kind === 'var' && !this.shapes.has(term.name)) this.shapes.set(term.name, shape);
  }
}

export function itemOf(shape: Shape | undefined): Shape | undefined {
  return shape?.items && { ...shape.items, path: `${shape.path}[_]` };
}

export function typeInWords({ type }: Shape): string {
  return TYPES_IN_WORDS[type as TypeName];
}

function adviceOn(name: string, { path, properties = {} }: Shape): string {
  const nearest = nearestName(name, Object.keys(properties));
  if (nearest?.isTypo) return `Did you mean "${nearest.name}"?`;
  if (path === 'input.hotel') return 'Free-form facts are in input.hotel.attributes.';
  return `It has ${listInWords(Object.keys(properties))}.`;
}
