/** The ways in which a part of a rule can go on. Nearly always there is one, or none. */
import { spendSteps } from '../../../rego/budget.js';

export type Ways<Way> = Iterable<Way>;

/**
 * Goes on from each way. Several are followed only as far as they are asked for. A single one is
 * followed at once, which is far cheaper than a generator.
 */
export function fromEach<Way, Next>(ways: Ways<Way>, goOn: (way: Way) => Ways<Next>): Ways<Next> {
  if (!Array.isArray(ways) || ways.length > 1) return lazily(ways, goOn);
  return ways.length === 0 ? [] : goOn(ways[0] as Way);
}

function* lazily<Way, Next>(ways: Ways<Way>, goOn: (way: Way) => Ways<Next>): Ways<Next> {
  for (const way of ways) {
    for (const next of goOn(way)) {
      // A result is handed up through each choice that led to it.
      spendSteps(1);
      yield next;
    }
  }
}
