/** Compiles a call. `walk` and `print` are here, since neither simply gives one result. */
import { comeBack, DEPTH_OF_LEVEL, goDeeper, spendOnArray, spendOnString } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import type { GoalOf, Operand } from '../checks/goals.js';
import { writtenName } from '../checks/variables.js';
import { toPlainText } from '../values/text.js';
import { RegoSet, type RegoArray, type Value } from '../values/value.js';
import type { Frame, Stage } from './environment.js';
import { invokerOf } from './invoke.js';
import type { Locals, Matcher } from './locals.js';
import { someMember } from './members.js';
import { UNDEFINED_TEXT } from './operators.js';

export const isNotFalse: Matcher = (_, value) => value !== false;

/** `own` has the built-ins whose answer depends on the rule that calls them. */
export function callStage(goal: GoalOf<'call'>, locals: Locals, own: BuiltinTable): Stage {
  const { callee, args, output, location } = goal;
  if (callee === 'walk') return walkStage(goal, locals);
  if (callee === 'internal.print') return printStage(goal, locals);
  const invoke = invokerOf(callee, location, typeof callee === 'string' ? own[callee] : undefined);
  const read = locals.listReader(args);
  const matches = output ? locals.matcher(output) : isNotFalse;
  return {
    check: (frame) => {
      const result = invoke(frame.environment, read(frame));
      return result !== undefined && matches(frame, result);
    },
  };
}

function walkStage({ args, output }: GoalOf<'call'>, locals: Locals): Stage {
  const read = locals.reader(args[0] as Operand);
  const [wanted] = output?.kind === 'array' ? output.items : [];
  const needsPaths = !(wanted?.kind === 'var' && writtenName(wanted.name) === '_');
  const matches = output ? locals.matcher(output) : isNotFalse;
  locals.deepen();
  return {
    search: (next) => {
      const visit = (frame: Frame, path: RegoArray, value: Value): boolean => {
        spendOnArray(path.length);
        if (matches(frame, [path, value]) && next(frame)) return true;
        goDeeper(DEPTH_OF_LEVEL);
        const stop = someMember(value, frame, (_, key, item) =>
          visit(frame, needsPaths ? [...path, key] : path, item),
        );
        comeBack(DEPTH_OF_LEVEL);
        return stop;
      };
      return (frame) => visit(frame, [], read(frame));
    },
  };
}

/** Each argument comes as the set of its values. A line is printed for each way to choose among them. */
function printStage({ args, location }: GoalOf<'call'>, locals: Locals): Stage {
  const read = locals.reader(args[0] as Operand);
  const choicesIn = (values: Value) => {
    if (!(values instanceof RegoSet)) return [toPlainText(values)];
    return values.size === 0 ? [UNDEFINED_TEXT] : values.values().map(toPlainText);
  };
  return {
    check: (frame) => {
      const { print } = frame.environment.evaluation.options;
      if (!print) return true;
      let lines = [''];
      someMember(read(frame), frame, (_, index, values) => {
        const choices = choicesIn(values);
        spendOnArray(lines.length * choices.length);
        lines = lines.flatMap((line) =>
          choices.map((text) => (index === 0 ? text : `${line} ${text}`)),
        );
        return false;
      });
      for (const line of lines) {
        spendOnString(line.length);
        print(line, location);
      }
      return true;
    },
  };
}
