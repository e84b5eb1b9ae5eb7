/** Which lines ran: those of each expression that was tried, and of each head whose rule held. */
import type { Location, Module } from '../index.js';

export interface LineRange {
  first: number;
  last: number;
}

export interface Tally {
  coveredLines: number;
  uncoveredLines: number;
  /** From 0 to 100. */
  percent: number;
}

export interface FileCoverage extends Tally {
  file: string;
  covered: LineRange[];
  uncovered: LineRange[];
}

export interface Coverage extends Tally {
  files: FileCoverage[];
}

export function coverageOf(modules: readonly Module[], reached: ReadonlySet<Location>): Coverage {
  const files = modules.map(({ file, rules }) => {
    const places = rules.flatMap(({ branches }) =>
      branches.flatMap((branch) => [branch.location, ...expressionsIn(branch)]),
    );
    const covered = new Set(places.filter((each) => reached.has(each)).map(({ line }) => line));
    const uncovered = new Set(places.map(({ line }) => line).filter((line) => !covered.has(line)));
    const lines = { covered: rangesOf(covered), uncovered: rangesOf(uncovered) };
    return { file, ...lines, ...tally(covered.size, uncovered.size) };
  });
  const total = (count: 'coveredLines' | 'uncoveredLines'): number =>
    files.reduce((sum, file) => sum + file[count], 0);
  return { files, ...tally(total('coveredLines'), total('uncoveredLines')) };
}

function tally(coveredLines: number, uncoveredLines: number): Tally {
  const percent = (100 * coveredLines) / (coveredLines + uncoveredLines || 1);
  return { coveredLines, uncoveredLines, percent };
}

/** The expressions of every body below a node of the syntax tree. `some x` runs nothing. */
function* expressionsIn(node: unknown): Generator<Location> {
  if (typeof node !== 'object' || node === null) return;
  if ('withs' in node && 'location' in node && !('vars' in node)) yield node.location as Location;
  for (const child of Object.values(node)) yield* expressionsIn(child);
}

function rangesOf(lines: ReadonlySet<number>): LineRange[] {
  const ranges: LineRange[] = [];
  for (const line of [...lines].sort((a, b) => a - b)) {
    const open = ranges.at(-1);
    if (open?.last === line - 1) open.last = line;
    else ranges.push({ first: line, last: line });
  }
  return ranges;
}
