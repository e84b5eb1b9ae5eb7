import { hash } from 'node:crypto';
import { put, type Write } from '../../platform/store/encoding.js';
import type { DecisionRow } from '../decisions/collections.js';
import { addFigures, isZero } from './figures.js';
import { deltas, type Delta, type Line, type Place } from './stored.js';

const HASH_DIGITS = 32;

/** Where a step on a decision counts. */
export function placeOfStep({ case: { airport }, policy }: DecisionRow, at: string): Place {
  return {
    minute: at.slice(0, 'YYYY-MM-DDThh:mm'.length),
    airport,
    policy: policy
      ? { id: policy.policyUrn, name: `${policy.name} v${policy.version}` }
      : undefined,
  };
}

/**
 * What a step changes, where that is anything. `before` and `after` are the lines of the case or
 * booking that `subject` names, and `order` sorts the step among its others.
 */
export function deltaOf(
  row: DecisionRow,
  { subject, order }: { subject: string; order: string },
  before: Line[],
  after: Line[],
): Delta | undefined {
  const sums = new Map<string, Line>();
  const add = (line: Line, sign: 1 | -1): void => {
    const key = JSON.stringify([line.minute, line.airport, line.policy?.id, line.customRule]);
    const sum = sums.get(key) ?? { ...line, figures: {} };
    addFigures(sum.figures, line.figures, sign);
    sums.set(key, sum);
  };
  for (const line of after) add(line, 1);
  for (const line of before) add(line, -1);

  const lines = [...sums.values()].filter(({ figures }) => !isZero(figures));
  if (lines.length === 0) return undefined;
  const position = `${hash('sha256', subject).slice(0, HASH_DIGITS)}:${order}`;
  return { position, tier: row.case.tier, lines };
}

/** The write for the step's own commit. That commit needs a precondition, so that it cannot apply twice. */
export function deltaWrites(delta: Delta | undefined): Write[] {
  return delta ? [put(deltas.key(delta.position), delta)] : [];
}
