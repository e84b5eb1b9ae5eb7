/** Compiles a comprehension. */
import { ITEM_BYTES, spendMemory, spendOnArray } from '../budget.js';
import type { Comprehension, Goal } from '../checks/goals.js';
import { EvaluationError } from '../errors.js';
import { equal, RegoObject, RegoSet, type Value } from '../values/value.js';
import type { Frame, Stage } from './environment.js';
import type { Locals, Reader } from './locals.js';
import { chain } from './stages.js';

export interface GoalCompiler {
  readonly locals: Locals;
  stages(body: readonly Goal[]): Stage[];
}

export function comprehensionReader(comprehension: Comprehension, compiler: GoalCompiler): Reader {
  const { locals } = compiler;
  const slot = locals.newSlot();
  const search = locals.nested(() => {
    const stages = compiler.stages(comprehension.body);
    const collect = collector(comprehension, locals);
    return chain(stages, (frame) => {
      collect(frame, frame.slots[slot]);
      return false;
    });
  });
  const empty = EMPTY[comprehension.form];
  return (frame) => {
    const collection = (frame.slots[slot] = empty());
    search(frame);
    return collection;
  };
}

export const EMPTY: Record<Comprehension['form'], () => Value> = {
  array: () => {
    spendOnArray(0);
    return [];
  },
  set: () => new RegoSet(),
  object: () => new RegoObject(),
};

/** Adds a solution to a collection from EMPTY. */
export function collector(
  { form, head, location }: Comprehension,
  locals: Locals,
): (frame: Frame, into: unknown) => void {
  const [first, second] = head.map((operand) => locals.reader(operand)) as [Reader, Reader];
  if (form === 'set') return (frame, into) => (into as RegoSet).add(first(frame));
  if (form === 'array') {
    return (frame, into) => {
      spendMemory(ITEM_BYTES);
      (into as Value[]).push(first(frame));
    };
  }
  return (frame, into) => {
    const [object, key, value] = [into as RegoObject, first(frame), second(frame)];
    const earlier = object.get(key);
    if (earlier === undefined) object.set(key, value);
    else if (!equal(earlier, value)) {
      throw new EvaluationError('eval_conflict_error', 'object keys must be unique', location);
    }
  };
}
