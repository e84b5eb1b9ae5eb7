/** A table in which any value can be a key. Objects and sets are built on it. */
import { ENTRY_BYTES, spendMemory, spendOnSorting, spendSteps } from '../budget.js';

export interface KeyRules<Key> {
  /** Whether `===` tells it from every other key, and does so quickly. */
  isSimple(key: Key): boolean;
  equal(a: Key, b: Key): boolean;
  hash(key: Key): number;
  compare(a: Key, b: Key): number;
}

/** Up to here, a search through the keys is quicker than an index, and much quicker to make. */
const MOST_WITHOUT_INDEX = 8;

interface Index<Key> {
  readonly simple: Map<Key, number>;
  readonly byHash: Map<number, number[]>;
}

export abstract class Table<Item> {
  /** Each key followed by its value, in the order in which they came. A place is a key's position. */
  private readonly cells: Item[] = [];
  private index: Index<Item> | undefined = undefined;
  private inOrder: { keys: Item[]; values: Item[] } | undefined = undefined;
  private knownHash: number | undefined = undefined;

  constructor() {
    spendMemory(4 * ENTRY_BYTES);
  }

  protected abstract rules(): KeyRules<Item>;

  get size(): number {
    return this.cells.length / 2;
  }

  /** The key's value in an object, and the member itself in a set. */
  get(key: Item): Item | undefined {
    const place = this.placeOf(key);
    return place < 0 ? undefined : this.cells[place + 1];
  }

  has(key: Item): boolean {
    return this.placeOf(key) >= 0;
  }

  /** In Rego's order. */
  keys(): readonly Item[] {
    return this.ordered().keys;
  }

  /** In the order of their keys. */
  values(): readonly Item[] {
    return this.ordered().values;
  }

  /** Keys with their values, in no particular order, which saves sorting them. */
  unordered(): [Item, Item][] {
    return this.places().map((place) => [this.at(place), this.at(place + 1)]);
  }

  /** In no particular order. */
  every(holds: (key: Item, value: Item) => boolean): boolean {
    for (let place = 0; place < this.cells.length; place += 2) {
      if (!holds(this.at(place), this.at(place + 1))) return false;
    }
    return true;
  }

  /** The same for equal tables, whatever the order in which they were filled. */
  hash(): number {
    const rules = this.rules();
    return (this.knownHash ??= this.unordered().reduce((sum, [key, value]) => {
      const ofKey = rules.hash(key);
      return (sum + mix(ofKey, value === key ? ofKey : rules.hash(value))) | 0;
    }, 0));
  }

  protected put(key: Item, value: Item): void {
    spendSteps(1);
    this.inOrder = this.knownHash = undefined;
    const place = this.placeOf(key);
    if (place >= 0) {
      this.cells[place + 1] = value;
      return;
    }
    spendMemory(ENTRY_BYTES);
    this.cells.push(key, value);
    if (this.index) this.enter(this.index, this.cells.length - 2);
    else if (this.size > MOST_WITHOUT_INDEX) {
      const index = { simple: new Map<Item, number>(), byHash: new Map<number, number[]>() };
      for (const each of this.places()) this.enter(index, each);
      this.index = index;
    }
  }

  private at(position: number): Item {
    return this.cells[position] as Item;
  }

  private places(): number[] {
    const places: number[] = [];
    for (let place = 0; place < this.cells.length; place += 2) places.push(place);
    return places;
  }

  private placeOf(key: Item): number {
    const { cells, index } = this;
    if (!this.rules().isSimple(key)) return this.placeOfComplex(key);
    if (index) return index.simple.get(key) ?? -1;
    for (let place = 0; place < cells.length; place += 2) if (cells[place] === key) return place;
    return -1;
  }

  private placeOfComplex(key: Item): number {
    const rules = this.rules();
    const places = this.index ? (this.index.byHash.get(rules.hash(key)) ?? []) : this.places();
    spendSteps(places.length);
    return places.find((place) => rules.equal(key, this.at(place))) ?? -1;
  }

  private enter({ simple, byHash }: Index<Item>, place: number): void {
    const [key, rules] = [this.at(place), this.rules()];
    if (rules.isSimple(key)) simple.set(key, place);
    else {
      const hash = rules.hash(key);
      if (!byHash.get(hash)?.push(place)) byHash.set(hash, [place]);
    }
  }

  private ordered(): { keys: Item[]; values: Item[] } {
    if (this.inOrder) return this.inOrder;
    const rules = this.rules();
    spendOnSorting(this.size);
    const places = this.places().sort((a, b) => rules.compare(this.at(a), this.at(b)));
    const column = (offset: number) => places.map((place) => this.at(place + offset));
    return (this.inOrder = { keys: column(0), values: column(1) });
  }
}

/** A hash of two, which depends on their order. */
export function mix(hash: number, next: number): number {
  const product = Math.imul(Math.imul(hash, 31) + next + 1, 0x9e3779b1);
  return product ^ (product >>> 15);
}
