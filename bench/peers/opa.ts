/** OPA at its fastest: its store holds converted values, and it gathers no metrics. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runOpa } from '../../scripts/rego/opa.js';
import type { Trial } from '../load.js';
import type { RegoWorkload } from '../rego-workload.js';

interface Evaluated {
  result?: { expressions: { value: unknown }[] }[];
}

/** Go's benchmark result: N runs took T nanoseconds. */
interface Timed {
  N: number;
  T: number;
}

export function prepareOpa(
  folder: string,
  { module, data }: RegoWorkload,
  query: string,
): { ask: (input: object) => unknown; trial: (input: object) => Trial } {
  writeFileSync(join(folder, 'bench.rego'), module);
  writeFileSync(join(folder, 'data.json'), JSON.stringify(data));
  const run = (command: string[], input: object): unknown => {
    writeFileSync(join(folder, 'input.json'), JSON.stringify(input));
    const files = ['-d', 'bench.rego', '-d', 'data.json', '-i', 'input.json'];
    return JSON.parse(
      runOpa(
        [...command, ...files, '--format=json', '--optimize-store-for-read-speed', query],
        folder,
      ) ?? '',
    );
  };
  return {
    ask: (input) => (run(['eval'], input) as Evaluated).result?.[0]?.expressions[0]?.value,
    trial: (input) => () => {
      const { N, T } = run(['bench', '--metrics=false', '--benchmem=false'], input) as Timed;
      return Promise.resolve((N * 1e9) / T);
    },
  };
}
