import { contains, firstOf, type Network } from './addresses.js';

/** The fewest networks that cover the same addresses. One that nothing joins is left as it is. */
export function mergeNetworks(networks: readonly Network[]): Network[] {
  const inOrder = networks.toSorted(
    (a, b) => a.bits - b.bits || Number(firstOf(a) - firstOf(b)) || a.prefix - b.prefix,
  );
  const merged: Network[] = [];
  for (let network of inOrder) {
    for (let last = merged.at(-1); last; last = merged.at(-1)) {
      const joined = join(last, network);
      if (!joined) break;
      merged.pop();
      network = { ...joined, address: firstOf(joined) };
    }
    merged.push(network);
  }
  return merged;
}

/** The earlier if it holds the later, or the network of which they are the two halves. */
function join(earlier: Network, later: Network): Network | undefined {
  if (contains(earlier, later)) return earlier;
  if (earlier.prefix !== later.prefix || earlier.prefix === 0) return undefined;
  const whole = { ...earlier, prefix: earlier.prefix - 1 };
  return contains(whole, later) ? whole : undefined;
}
