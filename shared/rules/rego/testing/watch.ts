/** Follows one test as it runs, to say afterwards where it stopped. */
import { ENTRY_BYTES, spendMemory } from '../budget.js';
import type { Location, Observer, Rule, Value } from '../index.js';

/** An expression that had no solution, with the variables that were known before it. */
export interface Stop {
  location: Location;
  variables: Map<string, Value>;
}

/** A stop in the test's own body, with the last ones in the rules that the expression used. */
export interface TestStop extends Stop {
  causes: Stop[];
}

const MOST_CAUSES = 5;

export class TestWatch implements Observer {
  readonly stops: TestStop[] = [];
  private readonly kinds: Map<Location, string>;
  private causes = new Map<Location, Stop>();

  /** @param reached Gains every place that runs. */
  constructor(
    test: Rule,
    private readonly reached: Set<Location>,
  ) {
    const body = test.branches.flatMap((branch) => branch.body);
    this.kinds = new Map(body.map(({ location, kind }) => [location, kind]));
  }

  rule(location: Location): void {
    this.reached.add(location);
  }

  expression(location: Location): void {
    this.reached.add(location);
    if (this.kinds.has(location) && this.causes.size > 0) this.causes = new Map();
  }

  failure(location: Location, variables: () => Map<string, Value>): void {
    const kind = this.kinds.get(location);
    if (kind === undefined) {
      this.causes.delete(location);
      this.causes.set(location, { location, variables: variables() });
      return;
    }
    // What fails under a `not` is no cause of its failing.
    const causes = kind === 'not' ? [] : [...this.causes.values()].slice(-MOST_CAUSES);
    const stop = { location, variables: variables(), causes };
    spendMemory(ENTRY_BYTES * (4 + stop.variables.size + 4 * causes.length));
    this.stops.push(stop);
  }
}

/** The stop that lies furthest into the body, and the first of those. */
export function furthest(stops: readonly TestStop[]): TestStop | undefined {
  return stops.reduce<TestStop | undefined>(
    (best, stop) => (!best || stop.location.start > best.location.start ? stop : best),
    undefined,
  );
}
