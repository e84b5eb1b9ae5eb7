/**
 * The budget of the evaluation under way. Evaluation is synchronous, so there is only ever one,
 * and values and built-ins draw on it without its being handed to each. Outside an evaluation
 * there is no limit.
 */
import { EvaluationError } from './errors.js';

export interface Limits {
  /** A step is about the work of one comparison, or of visiting one item. */
  readonly steps: number;
  /** The estimated size of all the values that are made, whether or not they are kept. */
  readonly memoryBytes: number;
}

export const DEFAULT_LIMITS: Limits = { steps: 10_000_000, memoryBytes: 128 * 1024 * 1024 };

/** What one item of an array costs, and what an empty collection or one entry of it does. */
export const ITEM_BYTES = 8;
export const ENTRY_BYTES = 48;

/** Characters that native code reads or copies in the time of one step. */
const CHARACTERS_PER_STEP = 64;

/**
 * In units of some 300 bytes of stack. To catch an overflow is not enough: V8 ends the process if
 * one happens while it compiles a regular expression. So the stack is never allowed to fill.
 */
const MAX_DEPTH = 1500;

/** What it takes to go one level into a value. */
export const DEPTH_OF_LEVEL = 2;

const left = { steps: Infinity, memoryBytes: Infinity, depth: Infinity };

function spent(what: string): never {
  throw new EvaluationError('eval_budget_error', `the evaluation spent its budget of ${what}`);
}

export function stepsLeft(): number {
  return left.steps;
}

export function spendSteps(count: number): void {
  if ((left.steps -= count) < 0) spent('steps');
}

/** Call it before making the thing, so that what is too large is never made. */
export function spendMemory(bytes: number): void {
  if ((left.memoryBytes -= bytes) < 0) spent('memory');
}

/** Follow it with `comeBack`, unless an error ends the evaluation first. */
export function goDeeper(units: number): void {
  if ((left.depth -= units) < 0) spent('depth');
}

export function comeBack(units: number): void {
  left.depth += units;
}

/** Pays for reading a string of this length once. */
export function spendOnReading(length: number): void {
  if (length >= CHARACTERS_PER_STEP) spendSteps(Math.floor(length / CHARACTERS_PER_STEP));
}

/** Pays for making a string of this length. */
export function spendOnString(length: number): void {
  spendOnReading(length);
  spendMemory(2 * length);
}

/** Pays for making an array of this length. */
export function spendOnArray(length: number): void {
  spendSteps(length);
  spendMemory(ENTRY_BYTES + ITEM_BYTES * length);
}

export function spendOnSorting(length: number): void {
  spendSteps(length * (32 - Math.clz32(length >> 1)));
}

/** Runs `work` under a budget. A RangeError, as from a string too long to hold, spends it. */
export function withBudget<Result>(limits: Limits, work: () => Result): Result {
  const { steps, memoryBytes, depth } = left;
  left.depth = Math.min(depth, MAX_DEPTH);
  left.steps = limits.steps;
  left.memoryBytes = limits.memoryBytes;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = 'the evaluation went too deep, or made a value too large to hold';
    throw new EvaluationError('eval_budget_error', message);
  } finally {
    left.steps = steps;
    left.memoryBytes = memoryBytes;
    left.depth = depth;
  }
}

/** For work that is done once for all evaluations, so that the first does not pay for the rest. */
export function unmetered<Result>(work: () => Result): Result {
  return withBudget({ steps: Infinity, memoryBytes: Infinity }, work);
}

/** Tries a short cut with at most this many of the steps that are left. Undefined where it fails. */
export function tryWithin<Result>(steps: number, work: () => Result): Result | undefined {
  const [heldBack, depth] = [Math.max(left.steps - steps, 0), left.depth];
  left.steps -= heldBack;
  try {
    return work();
  } catch (error) {
    if (error instanceof EvaluationError) return undefined;
    throw error;
  } finally {
    left.steps += heldBack;
    left.depth = depth;
  }
}
