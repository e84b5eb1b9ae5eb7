/** `rego.metadata.rule()` and `rego.metadata.chain()`, which give a rule its `# METADATA` comments. */
import { spendSteps } from '../budget.js';
import type { Builtin, BuiltinContext, BuiltinTable } from '../builtin.js';
import { BUILTINS } from '../builtins/index.js';
import type { Definition, RuleNode } from '../checks/goals.js';
import { BuiltinError, EvaluationError } from '../errors.js';
import type { Annotation, Module } from '../syntax/ast.js';
import { fromJson } from '../values/json.js';
import { equal, isArray, RegoObject, type RegoArray, type Value } from '../values/value.js';

const PLAIN_FIELDS = [
  'scope',
  'title',
  'description',
  'organizations',
  'schemas',
  'custom',
  'labels',
];

export function metadataBuiltins(
  { rule, module }: Definition,
  node: RuleNode,
  modules: readonly Module[],
): BuiltinTable {
  const own = (context: BuiltinContext) => inScope('rule', rule.annotations, 'rule', context);

  const chain = (context: BuiltinContext) => {
    const link = (path: RegoArray) => (annotations?: RegoObject) => fromJson({ path, annotations });
    const ofPackage = (scope: string, path: readonly string[]) => {
      spendSteps(modules.length);
      const annotations = modules.flatMap((each) =>
        equal(each.packagePath, path) ? each.annotations : [],
      );
      return inScope(scope, annotations, 'package', context).map(link(path));
    };
    const { packagePath } = module;
    const ofDocument = node.definitions.flatMap((each) => each.rule.annotations);
    const ofRule = own(context);
    return [
      ...(ofRule.length > 0 ? ofRule : [undefined]).map(link(node.path)),
      ...inScope('document', ofDocument, 'rule', context).map(link(node.path)),
      ...ofPackage('package', packagePath),
      ...packagePath.flatMap((_, up) =>
        ofPackage('subpackages', packagePath.slice(0, packagePath.length - up)),
      ),
    ];
  };

  return {
    'rego.metadata.rule': keeping((context) => own(context)[0] ?? new RegoObject()),
    'rego.metadata.chain': keeping(chain),
  };
}

function keeping(read: (context: BuiltinContext) => Value): Builtin {
  let kept: Value | undefined;
  return (context) => (kept ??= read(context));
}

function inScope(
  scope: string,
  annotations: readonly Annotation[],
  assumed: string,
  context: BuiltinContext,
): RegoObject[] {
  return annotations
    .map((annotation) => normalised(yamlOf(annotation, context), assumed))
    .filter((fields) => fields.get('scope') === scope);
}

function yamlOf({ yaml, location }: Annotation, context: BuiltinContext): RegoObject {
  let complaint = 'it is not a mapping';
  try {
    const fields = BUILTINS['yaml.unmarshal']?.(context, yaml);
    if (fields instanceof RegoObject) return fields;
  } catch (error) {
    if (!(error instanceof BuiltinError)) throw error;
    complaint = error.message;
  }
  throw new EvaluationError(
    'rego_parse_error',
    `the METADATA cannot be read: ${complaint}`,
    location,
  );
}

function normalised(written: RegoObject, scope: string): RegoObject {
  const fields = new RegoObject([
    ['scope', written.get('entrypoint') === true && scope === 'rule' ? 'document' : scope],
  ]);
  for (const name of PLAIN_FIELDS) {
    const value = written.get(name) ?? '';
    if (value !== '') fields.set(name, value);
  }
  if (written.get('entrypoint') === true) fields.set('entrypoint', true);
  for (const [name, expand] of [
    ['authors', author],
    ['related_resources', (ref: string) => ({ ref })],
  ] as const) {
    const items = written.get(name);
    if (!isArray(items)) continue;
    fields.set(
      name,
      items.map((item) => (typeof item === 'string' ? fromJson(expand(item)) : item)),
    );
  }
  return fields;
}

/** From "Name <address>", where either may be missing. */
function author(text: string): { name: string | undefined; email: string | undefined } {
  const words = text.trim().split(/\s+/);
  const email = /^<(.+)>$/.exec(words.at(-1) ?? '')?.[1];
  const name = (email === undefined ? words : words.slice(0, -1)).join(' ');
  return { name: name === '' ? undefined : name, email };
}
