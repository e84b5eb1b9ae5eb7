import { availableParallelism, cpus } from 'node:os';
import { toMarkdown, type Finding } from './finding.js';
import { measureBulk } from './measures/bulk.js';
import { measureEvaluate } from './measures/evaluate.js';
import { measureOnFirestore } from './measures/firestore.js';
import { measureHistory } from './measures/history.js';
import { measureInProcess } from './measures/in-process.js';
import { measureInsights } from './measures/insights.js';
import { measureMatch } from './measures/match.js';
import { measurePlan } from './measures/plan.js';
import { measureRego } from './measures/rego.js';
import { measureV8Flags } from './measures/v8-flags.js';
import { Stage } from './stage.js';

const MEASURES: Record<string, (stage: Stage) => Promise<Finding[]>> = {
  evaluate: measureEvaluate,
  'in-process': measureInProcess,
  plan: measurePlan,
  match: measureMatch,
  firestore: measureOnFirestore,
  bulk: measureBulk,
  history: measureHistory,
  insights: measureInsights,
  rego: measureRego,
  'v8-flags': measureV8Flags,
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(MEASURES, name))) {
  console.error(`Usage: npm run bench [-- ${Object.keys(MEASURES).join(' ')}]`);
  process.exit(2);
}

const findings: Finding[] = [];
for (const [name, measure] of Object.entries(MEASURES)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.error(`Measuring ${name}…`);
  findings.push(...(await Stage.use(measure)));
}
const processor = cpus()[0]?.model ?? 'an unknown processor';
console.log(`\nNode ${process.version} on ${availableParallelism()} cores of ${processor}\n`);
console.log(toMarkdown(findings));
