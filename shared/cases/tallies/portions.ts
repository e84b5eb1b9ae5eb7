/** A case's rooms, kept in portions so that each is taken back where it was counted. */
import type { Place, Portion } from './stored.js';

/** Beyond this, more rooms join the newest portion, so that a ledger stays small. */
const MOST_PORTIONS = 100;

export function roomsOf(portions: readonly Portion[]): number {
  return portions.reduce((sum, { rooms }) => sum + rooms, 0);
}

/** Brings the portions to a total. More rooms count at `place`, and fewer take back the newest. */
export function withTotal(portions: readonly Portion[], total: number, place: Place): Portion[] {
  const [kept] = splitAfter(portions, total);
  const more = total - roomsOf(kept);
  return joined(more > 0 ? [...kept, { ...place, rooms: more }] : kept);
}

/** Moves the rooms after the first `staying` to another airport and policy. They keep their minutes. */
export function withRestMoved(
  portions: readonly Portion[],
  staying: number,
  { airport, policy }: Place,
): Portion[] {
  const [first, rest] = splitAfter(portions, staying);
  return [...first, ...rest.map((portion) => ({ ...portion, airport, policy }))];
}

function splitAfter(portions: readonly Portion[], rooms: number): [Portion[], Portion[]] {
  const [first, rest]: [Portion[], Portion[]] = [[], []];
  let left = rooms;
  for (const portion of portions) {
    const taken = Math.min(portion.rooms, left);
    left -= taken;
    if (taken > 0) first.push({ ...portion, rooms: taken });
    if (taken < portion.rooms) rest.push({ ...portion, rooms: portion.rooms - taken });
  }
  return [first, rest];
}

function joined(portions: readonly Portion[]): Portion[] {
  const result: Portion[] = [];
  for (const portion of portions) {
    const last = result.at(-1);
    if (last && (isSamePlace(last, portion) || result.length === MOST_PORTIONS)) {
      last.rooms += portion.rooms;
    } else {
      result.push({ ...portion });
    }
  }
  return result;
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.minute === b.minute && a.airport === b.airport && a.policy?.id === b.policy?.id;
}
