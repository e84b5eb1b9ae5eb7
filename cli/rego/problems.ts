/** Errors in files, policies and evaluations, as OPA's JSON or for a person. */
import { plural } from '../../shared/base/support/words.js';
import {
  CompileError,
  describeProblem,
  EvaluationError,
  type Location,
  type Problem,
} from '../../shared/rules/rego/index.js';
import { CommandError } from '../frame/exit.js';
import { oneLine } from '../frame/printable.js';

/** A file that cannot be read has only a message. */
export type Fault = Problem | Pick<Problem, 'message'>;

const LONGEST_LINE = 200;

/** Any other error is thrown on. */
export function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof CompileError) return error.problems;
  if (error instanceof EvaluationError) return [error];
  if (error instanceof CommandError) return [{ message: error.message }];
  throw error;
}

export function locationAsJson({ file, line, column }: Location): object {
  return { file, row: line, col: column };
}

export function faultAsJson(fault: Fault): object {
  if (!('code' in fault)) return fault;
  const { message, code, location } = fault;
  return { message, code, location: location && locationAsJson(location) };
}

export function faultsAsJson(faults: readonly Fault[]): string {
  return JSON.stringify({ errors: faults.map(faultAsJson) }, null, 2);
}

export function describeFault(fault: Fault): string {
  if (!('code' in fault)) return oneLine(fault.message);
  const isSpent = fault.code === 'eval_budget_error';
  return oneLine(describeProblem(fault)) + (isSpent ? '. See --timeout and --max-memory.' : '');
}

/** Each with its line of source, and a mark under the place. `most` of 0 means all. */
export function describeFaults(
  faults: readonly Fault[],
  sources: Readonly<Record<string, string>>,
  most = 0,
): string {
  const shown = most === 0 ? faults : faults.slice(0, most);
  const lines = shown.flatMap((fault) => [
    describeFault(fault),
    ...('code' in fault && fault.location ? excerptAt(fault.location, sources) : []),
  ]);
  if (shown.length < faults.length) lines.push(`and ${faults.length - shown.length} more`);
  return `${plural(faults.length, 'error')} occurred:\n${lines.join('\n')}`;
}

function excerptAt(
  { file, line, column }: Location,
  sources: Readonly<Record<string, string>>,
): string[] {
  const text = sources[file]?.split('\n', line)[line - 1];
  if (!text || text.length > LONGEST_LINE) return [];
  return [`  ${text}`, `  ${text.slice(0, column - 1).replace(/[^\t]/g, ' ')}^`];
}
