/** Gathers what a pass finds, so that one run reports more than the first fault. */
import { CompileError, type ErrorCode, type Location, type Problem } from '../errors.js';

const MOST_PROBLEMS = 20;

export class Problems {
  private readonly found = new Map<string, Problem>();

  add(code: ErrorCode, message: string, location: Location | undefined): void {
    this.found.set(`${location?.file ?? ''}:${location?.start ?? ''}:${message}`, {
      code,
      message,
      location,
    });
    if (this.found.size >= MOST_PROBLEMS) this.throwIfAny();
  }

  /** Called between passes, since each relies on those before it. */
  throwIfAny(): void {
    if (this.found.size > 0) throw new CompileError([...this.found.values()]);
  }
}
