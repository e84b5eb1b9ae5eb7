/** A query's solutions in each of the formats of `opa eval`. */
import {
  RegoObject,
  stringifyJson,
  type Problem,
  type Solution,
  type Value,
} from '../../shared/rules/rego/index.js';
import { table } from '../frame/table.js';
import { faultAsJson } from './problems.js';

const indented = (value: Value): string => stringifyJson(value, '  ');
const valuesOf = ({ expressions }: Solution): Value[] => expressions.map(({ value }) => value);

/** `stringifyJson` keeps every digit, and sorts keys. These lines keep OPA's order around it. */
function objectOf(members: Record<string, string | undefined>): string {
  const lines = Object.entries(members).flatMap(([name, json]) =>
    json === undefined ? [] : [`"${name}": ${json}`],
  );
  return enclosed('{', lines, '}');
}

function enclosed(open: string, items: string[], close: string): string {
  if (items.length === 0) return open + close;
  return `${open}\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n${close}`;
}

const arrayOf = (items: string[]): string | undefined =>
  items.length > 0 ? enclosed('[', items, ']') : undefined;

function solutionAsJson({ expressions, bindings }: Solution): string {
  const each = expressions.map(({ value, text, location }) =>
    objectOf({
      value: indented(value),
      text: JSON.stringify(text),
      location: objectOf({ row: String(location.line), col: String(location.column) }),
    }),
  );
  return objectOf({
    expressions: arrayOf(each),
    bindings: bindings.size > 0 ? indented(new RegoObject(bindings)) : undefined,
  });
}

/** One value by itself, and else a table of the variables and of the expressions that have values. */
function pretty(solutions: Solution[]): string {
  const [first] = solutions;
  if (!first) return 'undefined';
  if (solutions.length === 1 && first.bindings.size === 0 && first.expressions.length === 1) {
    return valuesOf(first).map(indented).join('');
  }
  const names = [...first.bindings.keys()].sort();
  const isShown = first.expressions.map(
    (_, index) => names.length === 0 || solutions.some((each) => valuesOf(each)[index] !== true),
  );
  const shown = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, index) => isShown[index]);
  const rows = solutions.map((each) =>
    [...names.map((name) => each.bindings.get(name) ?? null), ...shown(valuesOf(each))].map(
      (value) => stringifyJson(value),
    ),
  );
  const headings = [...names, ...shown(first.expressions).map(({ text }) => text)];
  // As headings they would be put in capitals, which changes a name.
  return table([], [headings, ...rows]).trimStart();
}

export const FORMATS = {
  json: (solutions: Solution[], errors: Problem[]): string =>
    objectOf({
      errors: arrayOf(errors.map((each) => JSON.stringify(faultAsJson(each), null, 2))),
      result: arrayOf(solutions.map(solutionAsJson)),
    }),
  values: (solutions: Solution[]): string => solutions.map(valuesOf).map(indented).join('\n'),
  bindings: (solutions: Solution[]): string =>
    solutions.map(({ bindings }) => indented(new RegoObject(bindings))).join('\n'),
  pretty,
  raw: (solutions: Solution[]): string =>
    solutions
      .map((each) =>
        valuesOf(each)
          .map((value) => (typeof value === 'string' ? value : stringifyJson(value)))
          .join(' '),
      )
      .join('\n'),
  discard: (solutions: Solution[]): string =>
    objectOf({ result: solutions.length > 0 ? '"discarded"' : undefined }),
};

export type Format = keyof typeof FORMATS;
