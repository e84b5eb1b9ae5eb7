/** Makes operands. A collection of constants is itself a constant, and so is built only once. */
import { RegoObject, RegoSet, type Value } from '../values/value.js';
import type { Operand } from './goals.js';

export function constant(value: Value): Operand {
  return { kind: 'constant', value };
}

export function constantOf(operand: Operand | undefined): Value | undefined {
  return operand?.kind === 'constant' ? operand.value : undefined;
}

export function listOperand(kind: 'array' | 'set', items: readonly Operand[]): Operand {
  const values = items.map(constantOf);
  if (!values.every((value) => value !== undefined)) return { kind, items };
  return constant(kind === 'array' ? values : new RegoSet(values));
}

export function objectOperand(entries: readonly (readonly [Operand, Operand])[]): Operand {
  const object = new RegoObject();
  for (const [key, value] of entries) {
    if (key.kind !== 'constant' || value.kind !== 'constant') return { kind: 'object', entries };
    object.set(key.value, value.value);
  }
  return constant(object);
}

/** Whether it takes a goal of its own to work out. */
export function needsGoal(operand: Operand): boolean {
  return operand.kind === 'ref' || operand.kind === 'comprehension';
}

export type Pair = readonly [Operand, Operand];

/** `[a, b] = [c, d]` is `a = c` and `b = d`, and likewise for objects with the same keys. */
export function pairsOf(left: Operand, right: Operand): Pair[] {
  if (left.kind === 'array' && right.kind === 'array' && left.items.length === right.items.length) {
    return left.items.flatMap((item, index) => pairsOf(item, right.items[index] as Operand));
  }
  if (
    left.kind === 'object' &&
    right.kind === 'object' &&
    left.entries.length === right.entries.length
  ) {
    const others = new Map(right.entries.map(([key, value]) => [constantOf(key), value]));
    const keys = new Set(left.entries.map(([key]) => constantOf(key)));
    if (
      keys.size === left.entries.length &&
      [...keys].every((key) => key !== undefined && others.has(key))
    ) {
      return left.entries.flatMap(([key, value]) =>
        pairsOf(value, others.get(constantOf(key)) as Operand),
      );
    }
  }
  return [[left, right]];
}
