/** Joins the stages of a body into one search. */
import { spendSteps } from '../budget.js';
import type { Frame, Search, Stage } from './environment.js';

type Check = (frame: Frame) => boolean;

export function chain(stages: readonly Stage[], last: Search): Search {
  let next = last;
  let checks: Check[] = [];
  for (const stage of stages.toReversed()) {
    if ('check' in stage) checks.push(stage.check);
    else [next, checks] = [stage.search(after(checks.reverse(), next)), []];
  }
  return after(checks.reverse(), next);
}

function after(checks: readonly Check[], next: Search): Search {
  if (checks.length === 0) return next;
  return (frame) => {
    let passed = 0;
    while (passed < checks.length && (checks[passed] as Check)(frame)) passed++;
    spendSteps(passed + 1);
    return passed === checks.length && next(frame);
  };
}

/** Whether the stages have any solution. */
export function anySolution(stages: readonly Stage[]): Check {
  return chain(stages, () => true);
}
