/** Compiles a reference: it looks up the parts that are known, and goes through those that are not. */
import { spendSteps } from '../budget.js';
import type { Operand, Reference } from '../checks/goals.js';
import { constantOf } from '../checks/operands.js';
import type { RegoArray, Value } from '../values/value.js';
import { descend, rootOf, someChild, valueOf, type Position } from './data.js';
import type { Frame, Stage } from './environment.js';
import type { Locals, Matcher } from './locals.js';
import { memberOf, valueAt } from './members.js';

type Finder = (frame: Frame) => Position;

/** A longer row of keys costs more than the one step of its goal. */
const KEYS_PER_STEP = 4;

/** `last` is compiled once the path's variables are bound, and is given each value that is found. */
export function referenceStages(
  { head, path }: Reference,
  locals: Locals,
  last: () => Matcher,
): Stage[] {
  const stages: Stage[] = [];
  const inData = head === 'data';
  let start = headFinder(head, locals);
  let known: Operand[] = [];
  for (const part of path) {
    if (locals.isKnown(part)) {
      known.push(part);
      continue;
    }
    const slot = locals.newSlot();
    locals.deepen();
    stages.push(iteration(along(start, known, inData, locals), locals.matcher(part), slot));
    [start, known] = [(frame) => frame.slots[slot] as Position, []];
  }
  const find = along(start, known, inData, locals);
  const matches = last();
  stages.push({
    check: (frame) => {
      const value = inData
        ? valueOf(frame.environment, find(frame))
        : (find(frame) as Value | undefined);
      return value !== undefined && matches(frame, value);
    },
  });
  return stages;
}

function headFinder(head: Reference['head'], locals: Locals): Finder {
  if (head === 'input') return (frame) => frame.environment.input;
  return head === 'data' ? (frame) => rootOf(frame.environment) : locals.reader(head);
}

function along(start: Finder, parts: readonly Operand[], inData: boolean, locals: Locals): Finder {
  const fixed = parts.map(constantOf);
  const keys: (frame: Frame) => RegoArray = fixed.every((key) => key !== undefined)
    ? () => fixed
    : locals.listReader(parts);
  const from = start as (frame: Frame) => Value | undefined;
  const [only] = parts;
  if (!inData && !only) return start;
  if (!inData && only && parts.length === 1) {
    const key = locals.reader(only);
    return (frame) => memberOf(from(frame), key(frame));
  }
  const steps = Math.floor(parts.length / KEYS_PER_STEP);
  return (frame) => {
    spendSteps(steps);
    return inData
      ? descend(frame.environment, start(frame), keys(frame))
      : valueAt(from(frame), keys(frame));
  };
}

function iteration(find: Finder, matchesKey: Matcher, slot: number): Stage {
  return {
    search: (next) => {
      const visit = (frame: Frame, key: Value, child: Position) => {
        frame.slots[slot] = child;
        return matchesKey(frame, key) && next(frame);
      };
      return (frame) => someChild(find(frame), frame, visit);
    },
  };
}
