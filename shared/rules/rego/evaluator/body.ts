/** Compiles ordered goals to closures. No source is ever turned into JavaScript text. */
import type { BuiltinTable } from '../builtin.js';
import type { Comprehension, Goal, GoalOf, Operand } from '../checks/goals.js';
import type { Value } from '../values/value.js';
import { callStage, isNotFalse } from './calls.js';
import { comprehensionReader } from './comprehension.js';
import type { Frame, Stage } from './environment.js';
import { groupedReader } from './grouping.js';
import { Locals, type Matcher, type Reader } from './locals.js';
import { isCollection, someMember } from './members.js';
import { observedStage } from './observe.js';
import { referenceStages } from './references.js';
import { anySolution } from './stages.js';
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
    const direct = comprehensionReader(comprehension, this);
    if (this.observed) return direct;
    return groupedReader(
      comprehension,
      this.locals,
      direct,
      () => new BodyCompiler(false, this.ownBuiltins),
    );
  }
}
