/** Choices that follow from a seed. */
import { createHash } from 'node:crypto';

export class Dice {
  private throws = 0;

  constructor(private readonly seed: number) {}

  /** From 0 up to `count`. */
  below(count: number): number {
    return (
      createHash('sha1').update(`${this.seed}/${this.throws++}`).digest().readUInt32BE() % count
    );
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** Runs one of them. */
  oneOf<Result>(...makers: (() => Result)[]): Result {
    return this.pick(makers)();
  }

  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
