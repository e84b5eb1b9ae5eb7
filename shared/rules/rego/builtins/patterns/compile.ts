/** RE2's patterns, compiled once for the process and paid for once in each evaluation. */
import { LRUCache } from 'lru-cache';
import { RE2JS, RE2JSException } from 're2js';
import { spendMemory, spendSteps } from '../../budget.js';
import type { BuiltinContext } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import { remembered } from '../support/memo.js';

const CACHE_BYTES = 32 * 1024 * 1024;
const BYTES_PER_INSTRUCTION = 400;
/** What the automaton that a pattern builds as it is used may hold, beside its instructions. */
const AUTOMATON_BYTES = 64 * 1024;

const STEPS_PER_PATTERN = 500;
const STEPS_PER_INSTRUCTION = 30;
/** What takes the parser longer than its length shows, with the steps for each. */
const SLOW_PARTS: [part: RegExp, stepsIn: (pattern: string) => number][] = [
  // A class such as \pL has hundreds of ranges.
  [/\\p/gi, () => 5000],
  // To ignore case, it goes through every character of a range.
  [/-(?:\\x\{|[\u0100-\uffff])/g, (pattern) => (/\(\?[msU]*i/.test(pattern) ? 100_000 : 0)],
  // It reads to the end in search of what closes a class such as [:alpha:].
  [/\[:/g, (pattern) => pattern.length / 8],
];
const INSTRUCTIONS_PER_STEP = 8;
/** RE2 refuses to repeat anything more often than this, nested counts multiplied. */
const MOST_REPEATS = 1000;

const compiled = new LRUCache<string, RE2JS>({
  maxSize: CACHE_BYTES,
  sizeCalculation: (regex, pattern) =>
    AUTOMATON_BYTES + BYTES_PER_INSTRUCTION * (regex.programSize() + pattern.length),
});

export function compilePattern(context: BuiltinContext, pattern: string): RE2JS {
  remembered(context, `regex ${pattern}`, () => {
    spendOnCompiling(pattern);
    return true;
  });
  const known = compiled.get(pattern);
  if (known) return known;
  const regex = compileAfresh(pattern);
  compiled.set(pattern, regex);
  return regex;
}

/** At worst, every instruction looks at every character. */
export function spendOnMatching(regex: RE2JS, characters: number): void {
  spendSteps((characters * regex.programSize()) / INSTRUCTIONS_PER_STEP);
}

export function matches(context: BuiltinContext, pattern: string, text: string): boolean {
  const regex = compilePattern(context, pattern);
  spendOnMatching(regex, text.length + 1);
  return regex.test(text);
}

function compileAfresh(pattern: string): RE2JS {
  try {
    const regex = RE2JS.compile(pattern);
    const automaton = regex.re2().dfa;
    automaton.maxMem = automaton.memBudget = automaton.stateBudget = AUTOMATON_BYTES;
    return regex;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    // A failure is not cached, so it is paid for every time.
    spendOnCompiling(pattern);
    throw new BuiltinError(error.message);
  }
}

function spendOnCompiling(pattern: string): void {
  spendSteps(STEPS_PER_PATTERN + pattern.length * STEPS_PER_INSTRUCTION);
  const instructions = mostInstructionsOf(pattern);
  spendSteps(instructions * STEPS_PER_INSTRUCTION);
  for (const [part, stepsIn] of SLOW_PARTS) {
    spendSteps((pattern.match(part)?.length ?? 0) * stepsIn(pattern));
  }
  spendMemory(instructions * BYTES_PER_INSTRUCTION);
}

/** A count after a bracket is taken to repeat all that comes before it, which errs on the high side. */
function mostInstructionsOf(pattern: string): number {
  let count = 0;
  for (const { 1: least, 2: most, index } of pattern.matchAll(/\{(\d+)(?:,(\d*))?\}|./gs)) {
    const repeats = least === undefined ? 1 : Math.max(Number(least), Number(most ?? 0), 1);
    const times = Math.min(repeats, MOST_REPEATS);
    count = pattern[index - 1] === ')' ? count * times + 2 : count + 2 * times;
  }
  return Math.min(count, 2 * MOST_REPEATS * pattern.length);
}
