/** Wraps a goal so that an observer hears of it. */
import type { Location } from '../errors.js';
import type { Frame, Stage } from './environment.js';
import type { Locals } from './locals.js';
import { anySolution, chain } from './stages.js';

export function observedStage(location: Location, locals: Locals, compile: () => Stage[]): Stage {
  const [variables, solvedSlot, stages] = [locals.snapshot(), locals.newSlot(), compile()];
  const observerOf = (frame: Frame) => frame.environment.evaluation.options.observer;
  const fail = (frame: Frame) => observerOf(frame)?.failure?.(location, () => variables(frame));

  if (stages.every((stage) => 'check' in stage)) {
    const holds = anySolution(stages);
    return {
      check: (frame) => {
        observerOf(frame)?.expression?.(location);
        if (holds(frame)) return true;
        fail(frame);
        return false;
      },
    };
  }

  locals.deepen();
  return {
    search: (next) => {
      const search = chain(stages, (frame) => {
        frame.slots[solvedSlot] = true;
        return next(frame);
      });
      return (frame) => {
        observerOf(frame)?.expression?.(location);
        frame.slots[solvedSlot] = undefined;
        const stop = search(frame);
        if (frame.slots[solvedSlot] !== true) fail(frame);
        return stop;
      };
    },
  };
}
