/** Kleene's logic. Its third value says which facts would settle the matter. */
import type { UnknownFact } from '../../unknown.js';

export type Doubts = readonly UnknownFact[];

/** True, false, or open for want of at least one fact. */
export type Truth = boolean | Doubts;

export const NO_DOUBTS: Doubts = [];
/** More than a reader takes in, and few enough that joining them is no work to speak of. */
const MOST_DOUBTS = 16;

export function joinDoubts(first: Doubts, second: Doubts): Doubts {
  if (first.length === 0) return second;
  if (second.length === 0 || first.length >= MOST_DOUBTS) return first;
  const added = second.filter((doubt) => !first.includes(doubt));
  return added.length === 0 ? first : first.concat(added).slice(0, MOST_DOUBTS);
}

/** True, but for these doubts. */
export function trueUnless(doubts: Doubts): Truth {
  return doubts.length === 0 || doubts;
}

export function not(truth: Truth): Truth {
  return typeof truth === 'boolean' ? !truth : truth;
}

export function and(first: Truth, second: Truth): Truth {
  if (first === false || second === false) return false;
  if (first === true) return second;
  return second === true ? first : joinDoubts(first, second);
}

export function implies(condition: Truth, consequence: Truth): Truth {
  return not(and(condition, not(consequence)));
}

/** Stops at the first item that fails. */
export function forAll<Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth {
  let truth: Truth = true;
  for (const item of items) {
    truth = and(truth, test(item));
    if (truth === false) break;
  }
  return truth;
}

/** Stops at the first item that surely passes. */
export function forSome<Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth {
  return not(forAll(items, (item) => not(test(item))));
}
