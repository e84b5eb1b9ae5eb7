/** Checks a JSON Schema of draft 4, 6 or 7, and resolves its references. */
import { spendSteps } from '../../budget.js';
import type { BuiltinContext } from '../../builtin.js';
import { BuiltinError } from '../../errors.js';
import {
  compare,
  isArray,
  isInteger,
  isNumber,
  RegoObject,
  toPlainText,
  type Value,
} from '../../values/index.js';
import { percentDecode } from '../encodings/url-query.js';
import { keysOf } from '../json/paths.js';
import { compilePattern } from '../patterns/compile.js';
import { assertShallow } from '../support/depth.js';
import { attempt, itemsOf } from '../support/operands.js';

const TYPES = ['array', 'boolean', 'integer', 'number', 'null', 'object', 'string'];
const ONE_SCHEMA = [
  'additionalItems',
  'additionalProperties',
  'contains',
  'propertyNames',
  'not',
  'if',
  'then',
  'else',
];
const LIST_OF_SCHEMAS = ['allOf', 'anyOf', 'oneOf'];
const SCHEMAS_BY_NAME = ['properties', 'patternProperties', 'definitions', 'dependencies'];
const COUNTED = ['Length', 'Items', 'Properties'];

const isText = (value: Value): boolean => typeof value === 'string';
const isTexts = (value: Value): boolean => itemsOf(value)?.every(isText) ?? false;
const isLimit = (value: Value): boolean => isNumber(value) || typeof value === 'boolean';
const isCount = (value: Value): boolean =>
  isNumber(value) && isInteger(value) && compare(value, 0) >= 0;

type Form = [fits: (value: Value) => boolean, wanted: string];

const each = (keywords: string[], ...form: Form): [string, Form][] =>
  keywords.map((keyword) => [keyword, form]);

const FORMS = new Map<Value, Form>([
  ...each(
    ['$id', '$ref', '$schema', 'title', 'description', 'format', 'pattern'],
    isText,
    'a string',
  ),
  ...each([...LIST_OF_SCHEMAS, 'enum'], isArray, 'an array'),
  ...each(SCHEMAS_BY_NAME, (value) => value instanceof RegoObject, 'of type object'),
  ...each(
    COUNTED.flatMap((noun) => [`min${noun}`, `max${noun}`]),
    isCount,
    'greater than or equal to 0',
  ),
  ...each(['minimum', 'maximum'], isNumber, 'a number'),
  ...each(['exclusiveMinimum', 'exclusiveMaximum'], isLimit, 'a number or a boolean'),
  ...each(['multipleOf'], (value) => isNumber(value) && compare(value, 0) > 0, 'greater than 0'),
  ...each(['required'], isTexts, 'an array of strings'),
  ...each(['uniqueItems'], (value) => typeof value === 'boolean', 'a boolean'),
]);

function fail(cause: string): never {
  throw new BuiltinError(cause);
}

export function listed(value: Value | undefined): readonly Value[] {
  return value === undefined ? [] : (itemsOf(value) ?? [value]);
}

export function entriesIn(value: Value | undefined): [string, Value][] {
  if (!(value instanceof RegoObject)) return [];
  spendSteps(value.size);
  return value.entries() as [string, Value][];
}

export class Schema {
  private readonly checked = new Set<RegoObject>();
  private readonly byId = new Map<Value, Value>();
  private readonly targets = new Map<string, Value>();

  /** Throws BuiltinError where the schema is not sound. */
  constructor(
    private readonly context: BuiltinContext,
    readonly root: Value,
  ) {
    this.check(root);
    // The set grows as it is walked, by what the references lead to.
    for (const schema of this.checked) {
      const reference = schema.get('$ref');
      if (typeof reference === 'string') this.check(this.resolve(reference));
    }
  }

  resolve(reference: string): Value {
    const target =
      this.targets.get(reference) ?? this.byId.get(reference) ?? this.follow(reference);
    this.targets.set(reference, target);
    return target;
  }

  private follow(reference: string): Value {
    const [id = '', pointer = ''] = reference.split('#', 2);
    const document = id === '' ? this.root : (this.byId.get(id) ?? this.byId.get(`${id}#`));
    if (document === undefined) fail(`${reference} is outside the schema, and is not fetched`);
    return keysOf(percentDecode(pointer)).reduce<Value>((value, key) => {
      const child = isArray(value)
        ? value[Number(key)]
        : value instanceof RegoObject
          ? value.get(key)
          : undefined;
      return child ?? fail(`Object has no key '${toPlainText(key)}'`);
    }, document);
  }

  private check(schema: Value, depth = 1): void {
    assertShallow(depth, 'the schema');
    if (typeof schema === 'boolean') return;
    if (!(schema instanceof RegoObject)) fail('schema is invalid');
    if (this.checked.has(schema)) return;
    this.checked.add(schema);
    spendSteps(50);
    const id = schema.get('$id') ?? schema.get('id');
    if (typeof id === 'string') this.byId.set(id, schema);

    for (const [keyword, value] of entriesIn(schema)) {
      const [fits, wanted = ''] = FORMS.get(keyword) ?? [];
      if (fits?.(value) === false) fail(`${keyword} must be ${wanted}`);
      for (const inner of schemasIn(keyword, value)) this.check(inner, depth + 1);
    }
    for (const type of listed(schema.get('type')).map(toPlainText)) {
      if (TYPES.includes(type)) continue;
      fail(
        `has a primitive type that is NOT VALID -- given: /${type}/ Expected valid values are:[${TYPES.join(' ')}]`,
      );
    }
    for (const noun of COUNTED) {
      const [least = 0, most] = [schema.get(`min${noun}`), schema.get(`max${noun}`)];
      if (most !== undefined && compare(least, most) > 0)
        fail(`min${noun} cannot be greater than max${noun}`);
    }
    const names = entriesIn(schema.get('patternProperties')).map(([name]) => name);
    for (const pattern of [...listed(schema.get('pattern')), ...names]) {
      const compiled = attempt(() => compilePattern(this.context, pattern as string));
      if (compiled instanceof BuiltinError) fail('pattern must be a valid regex');
    }
  }
}

function schemasIn(keyword: string, value: Value): readonly Value[] {
  if (ONE_SCHEMA.includes(keyword)) return [value];
  if (LIST_OF_SCHEMAS.includes(keyword) || keyword === 'items') return listed(value);
  if (!SCHEMAS_BY_NAME.includes(keyword)) return [];
  const values = entriesIn(value).map(([, inner]) => inner);
  return keyword === 'dependencies' ? values.filter((inner) => !isTexts(inner)) : values;
}
