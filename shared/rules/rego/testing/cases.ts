/** A test such as `test_roles[name]` has a case for each key, whether or not its body held. */
import {
  CompileError,
  identityOf,
  RegoObject,
  toPlainText,
  toText,
  type EvaluateOptions,
  type PreparedQuery,
  type RegoArray,
  type Value,
} from '../index.js';
import { referenceTo, textAt, type Suite, type Test } from './discover.js';
import { furthest, type TestStop } from './watch.js';

export interface Case {
  /** One for each key in the head. */
  names: string[];
  passed: boolean;
  stop?: TestStop | undefined;
}

export function casesOf(
  suite: Suite,
  test: Test,
  value: Value | undefined,
  stops: readonly TestStop[],
  options: EvaluateOptions,
): Case[] {
  const cases = new Map<string, Case>();
  for (const [keys, result] of leavesOf(value, test.caseKeys.length)) {
    cases.set(identityOf(keys), { names: keys.map(toPlainText), passed: result === true });
  }
  const keysAt = keyReader(suite, test, options);
  for (const stop of stops) {
    const keys = keysAt(stop);
    if (!keys) continue;
    const known = cases.get(identityOf(keys)) ?? { names: keys.map(toPlainText), passed: false };
    if (!known.passed) known.stop = furthest([...(known.stop ? [known.stop] : []), stop]);
    cases.set(identityOf(keys), known);
  }
  return [...cases.values()].sort((a, b) => (a.names.join('/') < b.names.join('/') ? -1 : 1));
}

function leavesOf(value: Value | undefined, depth: number): [keys: Value[], leaf: Value][] {
  if (value === undefined) return [];
  if (depth === 0 || !(value instanceof RegoObject)) return [[[], value]];
  return value
    .entries()
    .flatMap(([key, child]) =>
      leavesOf(child, depth - 1).map(([keys, leaf]): [Value[], Value] => [[key, ...keys], leaf]),
    );
}

/** Works out the head's keys from the variables at a stop. Undefined where they are not yet known. */
function keyReader(
  { program, sources }: Suite,
  test: Test,
  options: EvaluateOptions,
): (stop: TestStop) => RegoArray | undefined {
  const keys = test.caseKeys.map((key) =>
    key.kind === 'scalar' ? toText(key.value) : textAt(sources, key.location),
  );
  const module = program.modules.find(({ rules }) => rules.includes(test.rule));
  const scope = {
    package: test.package.replace(/^data\./, ''),
    imports: module?.imports.map(
      ({ path, alias }) => referenceTo(path) + (path.at(-1) === alias ? '' : ` as ${alias}`),
    ),
  };
  const prepare = (names: string[]): PreparedQuery | undefined => {
    const bindings = names.map((name) => `${name} := input["${name}"]`);
    try {
      return program.prepare([...bindings, `[${keys.join(', ')}]`].join('\n'), scope);
    } catch (error) {
      if (error instanceof CompileError) return undefined;
      throw error;
    }
  };

  const queries = new Map<TestStop['location'], PreparedQuery | undefined>();
  return ({ location, variables }) => {
    if (!queries.has(location)) queries.set(location, prepare([...variables.keys()]));
    const input = new RegoObject(variables);
    const [solution] = queries.get(location)?.evaluate({ ...options, input }) ?? [];
    return solution?.expressions.at(-1)?.value as RegoArray | undefined;
  };
}
