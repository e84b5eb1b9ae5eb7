/** The options that the Rego commands share, and what they come to. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { attempt } from '../../shared/rules/rego/builtins/support/operands.js';
import { parseDuration } from '../../shared/rules/rego/builtins/time/duration.js';
import {
  DEFAULT_LIMITS,
  type CompileOptions,
  type EvaluateOptions,
} from '../../shared/rules/rego/index.js';
import { TOPAZ_ARITIES, UNMOCKED_TOPAZ } from '../../shared/rules/rego/testing/index.js';
import { list, positiveNumber } from '../frame/options.js';
import type { Loaded } from './load.js';

export interface SourceOptions {
  ignore?: string[];
  strict?: boolean;
  v0Compatible?: boolean;
  v1Compatible?: boolean;
}

export interface BudgetOptions {
  /** In seconds. */
  timeout?: number;
  maxMemory?: number;
}

const MIB = 1024 * 1024;
const STEPS_PER_SECOND = 10_000_000;

export function withSourceOptions(
  command: Command,
  formats: [usual: string, ...string[]],
): Command {
  return command
    .addOption(
      new Option('-f, --format <format>', 'how to print').choices(formats).default(formats[0]),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--ignore <names>', "pass over files and folders with such names, as in '.*'", list)
    .option('-S, --strict', 'refuse unused imports, arguments and variables')
    .option('--v0-compatible', "read every module as Rego v0 (default: each module's own version)")
    .addOption(
      new Option('--v1-compatible', 'read every module as Rego v1').conflicts('v0Compatible'),
    );
}

export function withBudgetOptions(command: Command): Command {
  return command
    .option(
      '--timeout <duration>',
      'allow ten million steps for each second (default: 1s)',
      seconds,
    )
    .option(
      '--max-memory <MiB>',
      `allow this much for values (default: ${DEFAULT_LIMITS.memoryBytes / MIB})`,
      positiveNumber,
    );
}

/** Collects the values of an option that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function seconds(text: string): number {
  const ns = attempt(() => parseDuration(text));
  if (typeof ns === 'bigint' && ns > 0n) return Number(ns) / 1e9;
  throw new InvalidArgumentError('It must be a duration such as 30s or 2m.');
}

export function compileOptionsOf(loaded: Loaded, options: SourceOptions): CompileOptions {
  const version = options.v0Compatible ? 'v0' : options.v1Compatible ? 'v1' : undefined;
  return { ...loaded, version, strict: options.strict, hostFunctions: TOPAZ_ARITIES };
}

export function evaluateOptionsOf({ timeout, maxMemory }: BudgetOptions): EvaluateOptions {
  return {
    limits: {
      steps: timeout === undefined ? DEFAULT_LIMITS.steps : timeout * STEPS_PER_SECOND,
      memoryBytes: maxMemory === undefined ? DEFAULT_LIMITS.memoryBytes : maxMemory * MIB,
    },
    now: () => BigInt(Date.now()) * 1_000_000n,
    random: Math.random,
    hostFunctions: UNMOCKED_TOPAZ,
  };
}
