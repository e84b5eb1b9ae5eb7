/** Compiles ordered goals to closures. No source is ever turned into JavaScript text. */
import { ITEM_BYTES, spendMemory, spendOnArray } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import type { Comprehension, Goal, GoalOf, Operand } from '../checks/goals.js';
import { EvaluationError } from '../errors.js';
import { equal, RegoObject, RegoSet, type Value } from '../values/value.js';
import { callStage, isNotFalse } from './calls.js';
import type { Frame, Stage } from './environment.js';
import { Locals, type Matcher, type Reader } from './locals.js';
import { isCollection, someMember } from './members.js';
import { observedStage } from './observe.js';
import { referenceStages } from './references.js';
import { anySolution, chain } from './stages.js';
import { withStage } from './with.js';

export class BodyCompiler {
  readonly locals = new Locals();

  constructor(
    private readonly observed: boolean,
    private readonly ownBuiltins: BuiltinTable = {},
  ) {}

  stages(body: readonly Goal[]): Stage[] {
    return body.flatMap((goal) => {
      const { replacements, source } = goal;
      const compile = () =>
        replacements.length === 0
          ? this.goal(goal)
          : [withStage(replacements, this.locals, () => this.goal(goal))];
      return this.observed && source
        ? [observedStage(source.location, this.locals, compile)]
        : compile();
    });
  }

  private goal(goal: Goal): Stage[] {
    switch (goal.kind) {
      case 'test':
        return this.evaluate(goal.term, () => isNotFalse);
      case 'unify':
        return this.evaluate(goal.right, () => this.locals.matcher(goal.left));
      case 'call':
        return [callStage(goal, this.locals, this.ownBuiltins)];
      case 'every':
        return [this.every(goal)];
      case 'not': {
        const holds = this.locals.nested(() => anySolution(this.stages(goal.body)));
        return [{ check: (frame) => !holds(frame) }];
      }
    }
  }

  private evaluate(operand: Operand, matcher: () => Matcher): Stage[] {
    if (operand.kind === 'ref') return referenceStages(operand, this.locals, matcher);
    const read =
      operand.kind === 'comprehension' ? this.comprehension(operand) : this.locals.reader(operand);
    const matches = matcher();
    return [{ check: (frame) => matches(frame, read(frame)) }];
  }

  private every({ key, value, domain, body }: GoalOf<'every'>): Stage {
    const { locals } = this;
    const read = locals.reader(domain);
    const failsFor = locals.nested(() => {
      const [bindKey, bindValue] = [locals.matcher(key), locals.matcher(value)];
      const holds = anySolution(this.stages(body));
      return (frame: Frame, eachKey: Value, item: Value) =>
        !(bindKey(frame, eachKey) && bindValue(frame, item) && holds(frame));
    });
    return {
      check: (frame) => {
        const collection = read(frame);
        return isCollection(collection) && !someMember(collection, frame, failsFor);
      },
    };
  }

  private comprehension(comprehension: Comprehension): Reader {
    const { locals } = this;
    const slot = locals.newSlot();
    const search = locals.nested(() => {
      const stages = this.stages(comprehension.body);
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
}

const EMPTY: Record<Comprehension['form'], () => Value> = {
  array: () => {
    spendOnArray(0);
    return [];
  },
  set: () => new RegoSet(),
  object: () => new RegoObject(),
};

function collector(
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
