/** Compiles plain operands: to read one that is known, or to match a value against a pattern. */
import { spendOnArray, spendSteps } from '../budget.js';
import { variablesIn, type Operand } from '../checks/goals.js';
import { isNamed, writtenName } from '../checks/variables.js';
import { equal, isArray, isSimple, RegoObject, RegoSet, type Value } from '../values/value.js';
import type { Frame } from './environment.js';

export type Reader = (frame: Frame) => Value;
export type Matcher = (frame: Frame, value: Value) => boolean;

const DEPTH_OF_SEARCH = 2;

/** A variable that is bound, and the one that was bound before it. */
interface Binding {
  readonly name: string;
  readonly slot: number;
  readonly earlier: Binding | undefined;
}

/** The slots of a frame, and which variables are bound at the point being compiled. */
export class Locals {
  size = 0;
  /** The most stack that the body needs, in the budget's units. */
  deepest = 0;
  private depth = 0;
  private readonly bound = new Map<string, number>();
  private latest: Binding | undefined;

  newSlot(): number {
    return this.size++;
  }

  /** What follows runs inside a search, or inside another body. */
  deepen(): void {
    this.deepest = Math.max(this.deepest, (this.depth += DEPTH_OF_SEARCH));
  }

  /** What is bound inside is not bound afterwards. */
  nested<Result>(compile: () => Result): Result {
    const { latest: outer, depth } = this;
    this.deepen();
    const result = compile();
    this.depth = depth;
    for (; this.latest && this.latest !== outer; this.latest = this.latest.earlier) {
      this.bound.delete(this.latest.name);
    }
    return result;
  }

  isKnown(operand: Operand): boolean {
    return variablesIn([operand]).every(({ name }) => this.bound.has(name));
  }

  /** Reads those of the user's variables that are bound by now. */
  snapshot(): (frame: Frame) => Map<string, Value> {
    const { latest } = this;
    return ({ slots }) => {
      const named: [string, Value][] = [];
      for (let each = latest; each; each = each.earlier) {
        spendSteps(1);
        if (isNamed(each.name)) named.push([writtenName(each.name), slots[each.slot] as Value]);
      }
      return new Map(named.reverse());
    };
  }

  reader(operand: Operand): Reader {
    switch (operand.kind) {
      case 'constant': {
        const { value } = operand;
        return () => value;
      }
      case 'var': {
        const slot = this.bound.get(operand.name);
        if (slot === undefined) throw new Error(`${operand.name} is read before it is bound`);
        return (frame) => frame.slots[slot] as Value;
      }
      case 'array':
      case 'set': {
        const read = this.listReader(operand.items);
        if (operand.kind === 'set') return (frame) => new RegoSet(read(frame));
        return (frame) => {
          spendOnArray(operand.items.length);
          return read(frame);
        };
      }
      case 'object': {
        const entries = operand.entries.map(
          ([key, value]) => [this.reader(key), this.reader(value)] as const,
        );
        return (frame) => {
          const object = new RegoObject();
          for (const [key, value] of entries) object.set(key(frame), value(frame));
          return object;
        };
      }
      default:
        throw new Error(`a ${operand.kind} was left inside a term`);
    }
  }

  listReader(operands: readonly Operand[]): (frame: Frame) => Value[] {
    const readers = operands.map((operand) => this.reader(operand));
    const [first, second] = readers;
    if (first && readers.length === 1) return (frame) => [first(frame)];
    if (first && second && readers.length === 2) return (frame) => [first(frame), second(frame)];
    return (frame) => {
      spendSteps(readers.length);
      return readers.map((read) => read(frame));
    };
  }

  /** The pattern's variables are bound from here on. */
  matcher(pattern: Operand): Matcher {
    if (pattern.kind === 'constant') {
      const expected = pattern.value;
      return isSimple(expected)
        ? (_, value) => value === expected
        : (_, value) => equal(expected, value);
    }
    if (pattern.kind === 'var' && !this.bound.has(pattern.name)) {
      const slot = this.newSlot();
      this.bound.set(pattern.name, slot);
      this.latest = { name: pattern.name, slot, earlier: this.latest };
      return (frame, value) => {
        frame.slots[slot] = value;
        return true;
      };
    }
    if (pattern.kind === 'array') return this.arrayMatcher(pattern.items);
    if (pattern.kind === 'object' && !this.isKnown(pattern))
      return this.objectMatcher(pattern.entries);
    const read = this.reader(pattern);
    return (frame, value) => equal(read(frame), value);
  }

  arrayMatcher(patterns: readonly Operand[]): Matcher {
    const matchers = patterns.map((pattern) => this.matcher(pattern));
    return (frame, value) => {
      if (!isArray(value) || value.length !== matchers.length) return false;
      spendSteps(matchers.length);
      for (let index = 0; index < matchers.length; index++) {
        if (!(matchers[index] as Matcher)(frame, value[index] as Value)) return false;
      }
      return true;
    };
  }

  private objectMatcher(patterns: readonly (readonly [Operand, Operand])[]): Matcher {
    const entries = patterns.map(
      ([key, value]) => [this.reader(key), this.matcher(value)] as const,
    );
    return (frame, value) => {
      if (!(value instanceof RegoObject) || value.size !== entries.length) return false;
      spendSteps(entries.length);
      return entries.every(([key, matches]) => {
        const item = value.get(key(frame));
        return item !== undefined && matches(frame, item);
      });
    };
  }
}
