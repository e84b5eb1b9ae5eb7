/** `strings.render_template`, which runs Go's templates by walking them. */
import { spendOnArray, spendSteps } from '../../budget.js';
import type { BuiltinTable } from '../../builtin.js';
import {
  isArray,
  isNumber,
  numberText,
  RegoObject,
  toPlainText,
  type Value,
} from '../../values/index.js';
import { join } from '../strings/search.js';
import { asObject, asString, itemsOf } from '../support/operands.js';
import { FUNCTIONS, isTrue, show } from './functions.js';
import { templateError, TemplateParser, type Node, type Operand, type Pipeline } from './parse.js';

/** The variables of a block, with `.` among them. */
interface Scope {
  variables: Map<string, Value>;
  outer?: Scope;
}

type Jump = 'break' | 'continue' | undefined;

const isFunction = (name: string): boolean =>
  FUNCTIONS.has(name) || name === 'and' || name === 'or';

function holderOf(name: string, scope: Scope | undefined): Map<string, Value> {
  spendSteps(1);
  if (!scope) templateError(`undefined variable "${name}"`);
  return scope.variables.has(name) ? scope.variables : holderOf(name, scope.outer);
}

/** A field that is missing is null. */
function valueOf(operand: Operand, scope: Scope): Value {
  spendSteps(2);
  if (operand.kind === 'literal') return operand.value;
  if (operand.kind === 'function') return call([operand], [], scope);
  const { from, fields } = operand;
  const start = typeof from === 'string' ? holderOf(from, scope).get(from) : run(from, scope);
  spendSteps(fields.length);
  return fields.reduce<Value>((value, field) => {
    if (value instanceof RegoObject) return value.get(field) ?? null;
    return value === null ? null : templateError(`can't evaluate field ${field}`);
  }, start ?? null);
}

function call([head, ...operands]: Operand[], piped: Value[], scope: Scope): Value {
  if (head?.kind !== 'function') {
    if (head && operands.length + piped.length === 0) return valueOf(head, scope);
    templateError("can't give argument to non-function");
  }
  spendSteps(5);
  const known = FUNCTIONS.get(head.name);
  if (known) return known([...operands.map((operand) => valueOf(operand, scope)), ...piped]);
  // `and` and `or` stop at the argument that settles them.
  let value: Value = null;
  for (const operand of operands) {
    value = valueOf(operand, scope);
    if (isTrue(value) === (head.name === 'or')) return value;
  }
  return piped.length > 0 ? (piped[0] as Value) : value;
}

function run(pipeline: Pipeline, scope: Scope): Value {
  const [value = null] = pipeline.commands.reduce<Value[]>(
    (piped, command) => [call(command, piped, scope)],
    [],
  );
  assign(pipeline, [value, value], scope);
  return value;
}

/** One variable takes the last of the values, and two take both. */
function assign({ variables, declares }: Pipeline, values: [Value, Value], scope: Scope): void {
  variables.forEach((name, index) => {
    const holder = declares ? scope.variables : holderOf(name, scope);
    holder.set(name, values.at(index - variables.length) ?? null);
  });
}

function entriesOf(value: Value): [Value, Value][] {
  if (value === null) return [];
  if (value instanceof RegoObject) return value.entries();
  const length = isArray(value) ? value.length : value;
  if (typeof length !== 'number') templateError(`range can't iterate over ${show(value)}`);
  spendOnArray(8 * Math.max(length, 0));
  return Array.from({ length }, (_, index) => [
    index,
    isArray(value) ? (value[index] as Value) : index,
  ]);
}

function render(nodes: Node[], scope: Scope, output: string[]): Jump {
  for (const node of nodes) {
    spendOnArray(1);
    if (typeof node === 'string') output.push(node);
    else if (node.kind === 'print') {
      const value = run(node.pipeline, scope);
      if (node.pipeline.variables.length === 0)
        output.push(value === null ? '<undefined>' : show(value));
    } else {
      const jump = 'body' in node ? renderBlock(node, scope, output) : node.kind;
      if (jump) return jump;
    }
  }
  return undefined;
}

function renderBlock(block: Extract<Node, { body: Node[] }>, outer: Scope, output: string[]): Jump {
  const { kind, pipeline, body, otherwise } = block;
  const scope = { variables: new Map<string, Value>(), outer };
  const value = run(pipeline, scope);
  if (kind !== 'range') {
    if (kind === 'with' && isTrue(value)) scope.variables.set('.', value);
    return render(isTrue(value) ? body : otherwise, scope, output);
  }
  const entries = entriesOf(value);
  for (const entry of entries) {
    spendSteps(2);
    assign(pipeline, entry, scope);
    scope.variables.set('.', entry[1]);
    if (render(body, scope, output) === 'break') break;
  }
  return entries.length === 0 ? render(otherwise, scope, output) : undefined;
}

/** OPA hands a template each number as its text, so `0` is true and `eq .stars "4"` compares. */
function variablesOf(value: Value): Value {
  spendOnArray(1);
  if (isNumber(value)) return numberText(value);
  if (!(value instanceof RegoObject)) return itemsOf(value)?.map(variablesOf) ?? value;
  return new RegoObject(
    value.entries().map(([key, item]) => [toPlainText(key), variablesOf(item)]),
  );
}

export const TEMPLATES: BuiltinTable = {
  'strings.render_template'(_, template, variables) {
    const nodes = new TemplateParser(asString(template, 1), isFunction).template();
    const root = variablesOf(asObject(variables, 2));
    const output: string[] = [];
    const jump = render(
      nodes,
      {
        variables: new Map([
          ['.', root],
          ['$', root],
        ]),
      },
      output,
    );
    return jump ? templateError(`{{${jump}}} outside {{range}}`) : join(output);
  },
};
