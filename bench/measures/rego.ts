/**
 * Both sides compile and convert the data beforehand, then evaluate one prepared query over and
 * over, keeping nothing between evaluations, and convert each result to plain values. `opa bench`
 * converts the input only once. The ratio counts it every time on our side, as a service must.
 */
import { NO_OPA, opaVersion } from '../../scripts/rego/opa.js';
import { compile, fromJson, toJson, type Value } from '../../shared/rules/rego/index.js';
import { figure, type Finding } from '../finding.js';
import { inTurns, runsPerSecond, type Trial } from '../load.js';
import { prepareOpa } from '../peers/opa.js';
import { REGO_WORKLOADS, type RegoWorkload } from '../rego-workload.js';
import type { Stage } from '../stage.js';

const QUERY = 'data.bench.allow';
const ROUNDS = 5;
/** Evaluations between two looks at the clock. */
const BATCH = 100;

export async function measureRego(stage: Stage): Promise<Finding[]> {
  const version = opaVersion();
  if (!version) console.error(`${NO_OPA} Rego is measured without it.`);
  const findings: Finding[] = [];
  for (const workload of REGO_WORKLOADS)
    findings.push(await measure(workload, version, await stage.folder()));
  return findings;
}

function inBatches(work: () => unknown): Trial {
  const trial = runsPerSecond(() => {
    for (let run = 0; run < BATCH; run += 1) work();
  });
  return async () => (await trial()) * BATCH;
}

async function measure(
  workload: RegoWorkload,
  version: string | undefined,
  folder: string,
): Promise<Finding> {
  const { name, module, data, input, refusedInput } = workload;
  const query = compile({ modules: { 'bench.rego': module }, data: fromJson(data) }).prepare(QUERY);
  const evaluate = (value: Value) =>
    toJson(query.evaluate({ input: value })[0]?.expressions[0]?.value ?? null);
  const ask = (json: object) => evaluate(fromJson(json));
  const opa = version === undefined ? undefined : prepareOpa(folder, workload, QUERY);
  for (const side of opa ? [ask, opa.ask] : [ask]) {
    if (side(input) !== true || side(refusedInput) !== false)
      throw new Error(`A wrong answer on ${name}.`);
  }

  const ours = inBatches(() => ask(input));
  if (!opa) {
    const { rate } = await inTurns({ rate: ours }, ROUNDS);
    return {
      measure: `Rego, ${name}`,
      basis: 'OPA is not installed',
      value: rate,
      unit: ' evaluations/s',
    };
  }
  const converted = fromJson(input);
  const rates = await inTurns(
    { ours, once: inBatches(() => evaluate(converted)), opa: opa.trial(input) },
    ROUNDS,
  );
  return {
    measure: `Rego, ${name}, against \`opa bench\` ${version ?? ''}`,
    basis: `${figure(rates.ours)} and ${figure(rates.opa)} evaluations/s; ${figure(rates.once)} with the input converted once`,
    value: rates.ours / rates.opa,
    unit: '×',
    target: { atLeast: 2 },
  };
}
