import { spendOnArray } from '../budget.js';
import type { BuiltinTable } from '../builtin.js';
import {
  identityOf,
  RegoSet,
  type RegoArray,
  type RegoObject,
  type Value,
} from '../values/index.js';
import { asItems, asObject, itemsOf } from './support/operands.js';

const ROOTS = ['{array, set}'];

/** Undefined for a vertex that is not in the graph. */
function neighboursOf(graph: RegoObject, vertex: Value): RegoArray | undefined {
  const edges = graph.get(vertex);
  return edges === undefined ? undefined : (itemsOf(edges) ?? []);
}

function reachable(graph: RegoObject, roots: RegoArray): RegoSet {
  const reached = new RegoSet();
  const waiting = [roots];
  for (const vertices of waiting) {
    for (const vertex of vertices) {
      const neighbours = reached.has(vertex) ? undefined : neighboursOf(graph, vertex);
      if (!neighbours) continue;
      reached.add(vertex);
      waiting.push(neighbours);
    }
  }
  return reached;
}

/** A path ends where there is no edge, or one that leaves the graph or comes back to the path. */
function reachablePaths(graph: RegoObject, roots: RegoArray): RegoSet {
  const paths = new RegoSet();
  const path: Value[] = [];
  const onPath = new Set<string>();

  const extend = (vertex: Value): void => {
    const identity = identityOf(vertex);
    const neighbours = neighboursOf(graph, vertex) ?? [];
    path.push(vertex);
    onPath.add(identity);
    const onward = neighbours.filter((next) => graph.has(next) && !onPath.has(identityOf(next)));
    if (onward.length === 0 || onward.length < neighbours.length) {
      spendOnArray(path.length);
      paths.add([...path]);
    }
    onward.forEach(extend);
    onPath.delete(identity);
    path.pop();
  };
  roots.filter((root) => graph.has(root)).forEach(extend);
  return paths;
}

export const GRAPHS: BuiltinTable = {
  'graph.reachable': (_, graph, roots) => reachable(asObject(graph, 1), asItems(roots, 2, ROOTS)),
  'graph.reachable_paths': (_, graph, roots) =>
    reachablePaths(asObject(graph, 1), asItems(roots, 2, ROOTS)),
};
