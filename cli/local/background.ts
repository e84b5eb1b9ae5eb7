/** The work that a deployed region does by Cloud Scheduler, done here by timers and far more often. */
import type { ServiceFunction } from '../../functions/host/kinds.js';
import type { Runtime } from '../../shared/platform/runtime/runtime.js';
import { countingInTurns } from '../../shared/review/insights/count.js';
import type { Backend } from './backend.js';

const COUNT_EVERY_MS = 1000;
const SWEEP_EVERY_MS = 2000;
const MAINTAIN_EVERY_MS = 15_000;

/** Ends some background work, and waits for the run that is under way. */
export type Stop = () => Promise<void>;

/** Without `isEager` nothing is counted and the sweep is rare, for a caller who counts the store's reads. */
export function startBackgroundWork(
  runtime: Runtime,
  backend: Backend,
  functions: ServiceFunction[],
  isEager: boolean,
): Stop {
  const sweep = async (): Promise<void> => {
    for (const job of functions) if (job.kind === 'schedule') await job.run(runtime, 'local');
  };
  const stops = [
    repeat(runtime, isEager ? SWEEP_EVERY_MS : MAINTAIN_EVERY_MS, sweep),
    repeat(runtime, MAINTAIN_EVERY_MS, backend.maintain),
    ...(isEager ? [repeat(runtime, COUNT_EVERY_MS, countingInTurns(runtime, COUNT_EVERY_MS))] : []),
  ];
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}

function repeat({ log }: Runtime, everyMs: number, work: () => Promise<void> | void): Stop {
  let running: Promise<void> | undefined;
  const timer = setInterval(() => {
    running ??= Promise.resolve()
      .then(work)
      .catch((error: unknown) => {
        log.error({ err: error }, 'A scheduled run failed.');
      })
      .finally(() => (running = undefined));
  }, everyMs).unref();
  return async () => {
    clearInterval(timer);
    await running;
  };
}
