import { known, type Collection, type Entry, type Operand, type Origin } from './operand.js';
import { NO_DOUBTS } from './truth.js';

/** An object of the input. It has the keys of another, and reads each value when it is first asked for. */
export class LazyObject<Key extends string> implements Collection {
  readonly kind = 'object';
  readonly origin: Origin;
  private readonly values = new Map<string, Operand>();
  private all: Entry[] | undefined;

  constructor(
    field: string,
    private readonly withKeys: Record<Key, unknown>,
    private readonly read: (key: Key) => Operand,
  ) {
    this.origin = { field };
  }

  get entries(): Entry[] {
    return (this.all ??= (Object.keys(this.withKeys) as Key[])
      .sort()
      .map((key) => ({ key: known(key), value: this.valueAt(key), doubts: NO_DOUBTS })));
  }

  get(key: string): Operand | undefined {
    return Object.hasOwn(this.withKeys, key) ? this.valueAt(key as Key) : undefined;
  }

  private valueAt(key: Key): Operand {
    const value = this.values.get(key) ?? this.read(key);
    this.values.set(key, value);
    return value;
  }
}
