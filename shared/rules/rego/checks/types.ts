/**
 * What is known of a value before evaluation. It is coarser than what OPA works out, so that a
 * policy that OPA takes is never refused.
 */
import { spendSteps } from '../budget.js';
import {
  isArray,
  RegoObject,
  RegoSet,
  typeName,
  type TypeName,
  type Value,
} from '../values/value.js';

export interface Shape {
  readonly name: TypeName;
  /** Of an array's or a set's items. */
  readonly items?: Type;
  /** Of an object whose keys are all known. */
  readonly fields?: ReadonlyMap<Value, Type>;
}

/** The shapes that the value may have. Undefined stands for any. */
export type Type = readonly Shape[] | undefined;

export const typeNamed = (name: TypeName): Type => [{ name }];

/** Two shapes of one name become one, without their detail. */
export function unionOf(types: readonly Type[]): Type {
  const shapes = new Map<TypeName, Shape>();
  spendSteps(types.length);
  for (const type of types) {
    if (!type) return undefined;
    for (const shape of type)
      shapes.set(shape.name, shapes.has(shape.name) ? { name: shape.name } : shape);
  }
  return shapes.size === 0 ? undefined : [...shapes.values()];
}

export function typeOfValue(value: Value): Type {
  const name = typeName(value);
  if (value instanceof RegoObject) {
    const fields = value.entries().map(([key, item]) => [key, typeOfValue(item)] as const);
    return objectType(fields);
  }
  if (!isArray(value) && !(value instanceof RegoSet)) return [{ name }];
  return [{ name, items: unionOf((isArray(value) ? value : value.values()).map(typeOfValue)) }];
}

/** A key that is not known is undefined. */
export function objectType(fields: readonly (readonly [Value | undefined, Type])[]): Type {
  const known = fields.filter((field): field is [string, Type] => typeof field[0] === 'string');
  if (known.length === 0 || known.length < fields.length) return typeNamed('object');
  return [{ name: 'object', fields: new Map(known) }];
}

/** Whether some value could be of both. */
export function overlap(a: Type, b: Type): boolean {
  if (!a || !b) return true;
  return a.some((one) =>
    b.some((other) => one.name === other.name && overlap(one.items, other.items)),
  );
}

/** The type of what lies at a key, which may be unknown. Null where nothing can. */
export function typeAt(type: Type, key: Value | undefined): Type | null {
  if (!type) return undefined;
  const found = type.flatMap(({ name, items, fields }): Type[] => {
    if (name === 'array') return key === undefined || typeName(key) === 'number' ? [items] : [];
    if (name === 'set') return [items];
    if (name !== 'object') return [];
    if (!fields) return [undefined];
    if (key === undefined) return [unionOf([...fields.values()])];
    return fields.has(key) ? [fields.get(key)] : [];
  });
  return found.length === 0 ? null : unionOf(found);
}

/** As in the table of signatures: `string|array[string]`. */
export function typeText(type: Type): string {
  if (!type) return 'any';
  const names = (shapes: readonly Shape[]) => shapes.map(({ name }) => name).join('|');
  return type.map(({ name, items }) => (items ? `${name}[${names(items)}]` : name)).join('|');
}

export function parseType(text: string): Type {
  if (text === 'any') return undefined;
  return text.split('|').map((each) => {
    const [name, items] = each.split(/[[\]]/) as [TypeName, TypeName?];
    return items ? { name, items: typeNamed(items) } : { name };
  });
}
