/** Makes collections of items that may be unknown, or may not be there at all. */
import { spendOnSorting } from '../../../rego/budget.js';
import { EvaluationError } from '../../../rego/errors.js';
import { compare, equal, RegoObject, type Value } from '../../../rego/values/index.js';
import {
  asWhole,
  doubtsOfUnknown,
  entriesOf,
  known,
  unknown,
  type Collection,
  type Entry,
  type Known,
  type Operand,
  type Origin,
  type Presence,
} from './operand.js';
import { joinDoubts, NO_DOUBTS } from './truth.js';

export interface Item extends Presence {
  value: Operand;
}

export function surely(value: Operand): Item {
  return { value, doubts: NO_DOUBTS };
}

/** Spelled out, since a spread is several times as slow. */
function entryOf(key: Operand, item: Item, doubts = item.doubts): Entry {
  return { key, value: item.value, doubts, mayRepeat: item.mayRepeat };
}

/** Once one item is in doubt, so is the place of every item: the doubt may be about their order. */
export function arrayOf(items: readonly Item[], origin?: Origin): Collection {
  const doubts = items.reduce((all, item) => joinDoubts(all, item.doubts), NO_DOUBTS);
  const keyAt = (index: number): Operand => (doubts.length > 0 ? unknown(doubts) : known(index));
  const entries = items.map((item, index) => entryOf(keyAt(index), item));
  return { kind: 'array', entries, origin };
}

/** An unknown member may be one that the set has already, so it is in doubt as an entry too. */
export function setOf(items: readonly Item[]): Collection {
  const sure = new SortedEntries();
  const doubtful: Entry[] = [];
  for (const item of items) {
    const whole = asWhole(item.value);
    const doubts = joinDoubts(item.doubts, doubtsOfUnknown(whole));
    const entry = entryOf(item.value, item, doubts);
    if (whole.kind === 'known' && doubts.length === 0) sure.add(whole.value, entry);
    else doubtful.push(entry);
  }
  return { kind: 'set', entries: [...sure.inOrder(), ...doubtful] };
}

/** Unknown as a whole where it is not certain which keys it has. */
export function objectOf(entries: readonly Entry[]): Operand {
  const sure = new SortedEntries();
  let doubts = NO_DOUBTS;
  for (const entry of entries) {
    const key = asWhole(entry.key);
    doubts = joinDoubts(joinDoubts(doubts, entry.doubts), doubtsOfUnknown(key));
    if (key.kind === 'unknown' || entry.doubts.length > 0) continue;
    const earlier = sure.add(key.value, entry);
    if (!earlier) continue;
    const [was, is] = [asWhole(earlier.value), asWhole(entry.value)];
    doubts = joinDoubts(doubts, doubtsOfUnknown(was, is));
    if (was.kind === 'known' && is.kind === 'known' && !equal(was.value, is.value)) {
      throw new EvaluationError('eval_conflict_error', 'object keys must be unique');
    }
  }
  return doubts.length > 0 ? unknown(doubts) : { kind: 'object', entries: sure.inOrder() };
}

/** How many entries it has. Where some are in doubt, that still has bounds. */
export function countOf(collection: Known | Collection): Operand {
  const entries = entriesOf(collection);
  const doubtful = entries.filter(({ doubts }) => doubts.length > 0);
  if (doubtful.length === 0) return known(entries.length);
  const doubts = doubtful.reduce((all, entry) => joinDoubts(all, entry.doubts), NO_DOUBTS);
  const most = doubtful.some(({ mayRepeat }) => mayRepeat) ? Infinity : entries.length;
  return { kind: 'unknown', doubts, bounds: { least: entries.length - doubtful.length, most } };
}

/** The first entry for each key. */
class SortedEntries {
  private readonly indexes = new RegoObject();
  private readonly added: { key: Value; entry: Entry }[] = [];

  /** Gives the entry that has the key already, if there is one. */
  add(key: Value, entry: Entry): Entry | undefined {
    const index = this.indexes.get(key);
    if (typeof index === 'number') return this.added[index]?.entry;
    this.indexes.set(key, this.added.length);
    this.added.push({ key, entry });
    return undefined;
  }

  inOrder(): Entry[] {
    spendOnSorting(this.added.length);
    return this.added.toSorted((a, b) => compare(a.key, b.key)).map(({ entry }) => entry);
  }
}
