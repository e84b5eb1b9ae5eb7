/** Evaluates generated programs here and with the real OPA, and exits with 1 if any answer differs. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { valueAt } from '../shared/rules/rego/evaluator/members.js';
import {
  compile,
  CompileError,
  EvaluationError,
  numberText,
  parseJson,
  parseNumber,
  stringifyJson,
  type Value,
} from '../shared/rules/rego/index.js';
import { generate, type Generated } from './rego/generate.js';
import { NO_OPA, opaVersion, runOpa } from './rego/opa.js';

/** The value of `data.t` as JSON, or the code of an error. */
interface Outcome {
  readonly kind: 'value' | 'refused' | 'failed';
  readonly text: string;
  readonly message?: string;
}

const command = new Command('npm run rego:compare --')
  .description('Compare the evaluator with OPA. docs/rego.md has the figures.')
  .option('--seed <number>', 'the seed of the first program', Number, 1)
  .option('--count <number>', 'how many programs', Number, 500)
  .action(compare);

function ours({ module, input, data }: Generated): Outcome {
  try {
    const program = compile({ modules: { 't.rego': module }, data: parseJson(data) });
    return {
      kind: 'value',
      text: stringifyJson(program.read(['t'], { input: parseJson(input) }) ?? null),
    };
  } catch (error) {
    if (error instanceof EvaluationError)
      return { kind: 'failed', text: error.code, message: error.message };
    if (!(error instanceof CompileError)) throw error;
    return { kind: 'refused', text: error.problems[0]?.code ?? '', message: error.message };
  }
}

function theirs({ version, module, input, data }: Generated, folder: string): Outcome {
  const files = { 't.rego': module, 'input.json': input, 'data.json': data };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const flags = [
    '-d',
    't.rego',
    '-d',
    'data.json',
    '-i',
    'input.json',
    ...(version === 'v0' ? ['--v0-compatible'] : []),
  ];
  const printed = runOpa(['eval', ...flags, 'data.t'], folder);
  if (!printed) return { kind: 'failed', text: 'crash' };
  const output = parseJson(printed);
  const at = (...path: Value[]) => valueAt(output, path);
  const [code, message] = [at('errors', 0, 'code'), at('errors', 0, 'message') as string];
  if (typeof code === 'string')
    return { kind: code.startsWith('eval') ? 'failed' : 'refused', text: code, message };
  return { kind: 'value', text: stringifyJson(at('result', 0, 'expressions', 0, 'value') ?? null) };
}

function verdictOn(here: Outcome, there: Outcome): string {
  if (here.kind === 'refused' && there.kind === 'refused') return 'both refuse it';
  if (here.text === there.text) return here.kind === 'value' ? 'same value' : 'same error';
  if (there.text === 'crash') return 'OPA crashes';
  if (there.text === 'rego_type_error') return "only OPA's type checker refuses it";
  if (there.text === 'rego_unsafe_var_error') return 'only OPA finds a variable unsafe';
  return respelled(here) === respelled(there)
    ? 'same but for an exponent inside a string'
    : 'DIFFERENT';
}

function respelled({ text }: Outcome): string {
  return text.replace(/\d[\d.]*e[+-]\d+/g, (number) => numberText(parseNumber(number) ?? 0));
}

function compare({ seed, count }: { seed: number; count: number }): void {
  const version = opaVersion() ?? command.error(NO_OPA, { exitCode: 2 });
  const folder = mkdtempSync(join(tmpdir(), 'nexa-rego-'));
  const tally = new Map<string, number>();
  try {
    for (let each = seed; each < seed + count; each++) {
      const program = generate(each);
      const [here, there] = [ours(program), theirs(program, folder)];
      const verdict = verdictOn(here, there);
      tally.set(verdict, (tally.get(verdict) ?? 0) + 1);
      if (verdict !== 'DIFFERENT') continue;
      console.log(`Seed ${each}\n${program.module}input: ${program.input}\ndata: ${program.data}`);
      console.log(`here: ${here.message ?? here.text}\nOPA:  ${there.message ?? there.text}\n`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.log(`${count} programs from seed ${seed}, against OPA ${version}`);
  for (const [verdict, times] of [...tally].sort(([, a], [, b]) => b - a))
    console.log(`  ${verdict}: ${times}`);
  process.exitCode = tally.has('DIFFERENT') ? 1 : 0;
}

command.parse();
