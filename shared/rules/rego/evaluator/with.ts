/** Runs a goal under its `with`s. What follows the goal runs without them. */
import { spendSteps } from '../budget.js';
import type { Callee, Replacement } from '../checks/goals.js';
import { RegoObject, type Value } from '../values/value.js';
import {
  Environment,
  type Documents,
  type Frame,
  type Replaced,
  type Stage,
  type StandIn,
} from './environment.js';
import type { Locals } from './locals.js';
import { chain } from './stages.js';

type Change = (frame: Frame, documents: Documents) => Documents;

/** What it costs to set up an environment, in steps. */
const WITH_STEPS = 10;

export function withStage(
  replacements: readonly Replacement[],
  locals: Locals,
  compile: () => Stage[],
): Stage {
  const changes = replacements.map((replacement) => changeOf(replacement, locals));
  locals.deepen();
  const [outerSlot, stages] = [locals.newSlot(), compile()];
  return {
    search: (next) => {
      const search = chain(stages, (frame) => {
        const inner = frame.environment;
        frame.environment = frame.slots[outerSlot] as Environment;
        const stop = next(frame);
        frame.environment = inner;
        return stop;
      });
      return (frame) => {
        spendSteps(WITH_STEPS * changes.length);
        const outer = (frame.slots[outerSlot] = frame.environment);
        const documents = changes.reduce<Documents>((each, change) => change(frame, each), outer);
        frame.environment = new Environment(outer.evaluation, documents);
        const stop = search(frame);
        frame.environment = outer;
        return stop;
      };
    },
  };
}

function changeOf(replacement: Replacement, locals: Locals): Change {
  if (replacement.kind === 'function') {
    return (_, documents) => withStandIn(documents, replacement.target, { callee: replacement.by });
  }
  const read = locals.reader(replacement.value);
  if (replacement.kind === 'result') {
    return (frame, documents) =>
      withStandIn(documents, replacement.target, { result: read(frame) });
  }
  const { kind, path } = replacement;
  return (frame, documents) => ({
    ...documents,
    [kind]: patched(documents[kind], path, read(frame)),
    replaced: kind === 'data' ? marked(documents.replaced, path) : documents.replaced,
  });
}

function withStandIn(documents: Documents, target: Callee, standIn: StandIn): Documents {
  spendSteps(documents.standIns?.size ?? 0);
  return { ...documents, standIns: new Map(documents.standIns).set(target, standIn) };
}

/** Whatever lies on the path and is no object gives way to one. */
function patched(
  document: Value | undefined,
  [key, ...rest]: readonly string[],
  value: Value,
): Value {
  if (key === undefined) return value;
  const copy = new RegoObject(document instanceof RegoObject ? document.unordered() : []);
  return copy.set(key, patched(copy.get(key), rest, value));
}

function marked(replaced: Replaced | undefined, [key, ...rest]: readonly string[]): Replaced {
  if (key === undefined || replaced === 'whole') return 'whole';
  spendSteps(replaced?.size ?? 0);
  return new Map(replaced).set(key, marked(replaced?.get(key), rest));
}
