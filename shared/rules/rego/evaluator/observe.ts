/** Wraps a goal so that an observer hears of it. */
import type { Location } from '../errors.js';
import type { Stage } from './environment.js';
import type { Locals } from './locals.js';
import { chain } from './stages.js';

export function observedStage(location: Location, locals: Locals, compile: () => Stage[]): Stage {
  const [variables, solvedSlot, stages] = [locals.snapshot(), locals.newSlot(), compile()];
  return {
    search: (next) => {
      const search = chain(stages, (frame) => {
        frame.slots[solvedSlot] = true;
        return next(frame);
      });
      return (frame) => {
        const { observer } = frame.environment.evaluation.options;
        observer?.expression?.(location);
        frame.slots[solvedSlot] = undefined;
        const stop = search(frame);
        if (frame.slots[solvedSlot] !== true) observer?.failure?.(location, () => variables(frame));
        return stop;
      };
    },
  };
}
