/** Holds a value against a schema by walking both, so that no schema becomes JavaScript. */
import { ENTRY_BYTES, spendMemory, spendOnArray, spendOnString, spendSteps } from '../../budget.js';
import type { BuiltinContext } from '../../builtin.js';
import {
  identityOf,
  isArray,
  isNumber,
  RegoObject,
  type RegoArray,
  type Value,
} from '../../values/index.js';
import { matches } from '../patterns/compile.js';
import { assertShallow } from '../support/depth.js';
import {
  choiceComplaints,
  numberComplaints,
  sizeComplaints,
  stringComplaints,
  typeComplaints,
  type Complaint,
} from './scalars.js';
import { entriesIn, listed, type Schema } from './schema.js';

export interface Violation {
  field: string;
  type: string;
  desc: string;
}

/** A complaint about the value in hand, or what was found by a schema below. */
type Finding = Complaint | Violation;

const ROOT = '(Root)';
const STEPS_PER_SCHEMA = 30;

function below(field: string, key: string | number): string {
  spendOnString(field.length);
  return field === ROOT ? String(key) : `${field}.${key}`;
}

/** Of alternatives that all fail, the one that came nearest. */
const nearest = (results: Violation[][]): Violation[] =>
  results.toSorted((a, b) => a.length - b.length)[0] ?? [];

export class Validator {
  private depth = 0;

  constructor(
    private readonly context: BuiltinContext,
    private readonly document: Schema,
  ) {}

  validate(schema: Value, value: Value, field = ROOT): Violation[] {
    spendSteps(STEPS_PER_SCHEMA);
    assertShallow(++this.depth, 'the schema');
    const violations = Array.from(this.findings(schema, value, field), (finding) => {
      spendOnArray(1);
      if (!Array.isArray(finding)) return finding;
      const [type, desc] = finding;
      spendMemory(ENTRY_BYTES + 2 * desc.length);
      return { field, type, desc };
    });
    this.depth--;
    return violations;
  }

  private *findings(schema: Value, value: Value, field: string): Generator<Finding> {
    if (schema === false) yield ['false', 'False always fails validation'];
    if (!(schema instanceof RegoObject)) return;
    const reference = schema.get('$ref');
    if (typeof reference === 'string') {
      return yield* this.validate(this.document.resolve(reference), value, field);
    }
    const wrongType = [...typeComplaints(schema, value)];
    if (wrongType.length > 0) return yield* wrongType;

    yield* this.combinations(schema, value, field);
    if (isNumber(value)) yield* numberComplaints(schema, value);
    if (isArray(value)) yield* this.array(schema, value, field);
    if (value instanceof RegoObject) yield* this.object(schema, value, field);
    yield* choiceComplaints(schema, value, field);
    if (typeof value === 'string') yield* stringComplaints(this.context, schema, value);
    for (const [name, inner] of entriesIn(schema.get('properties'))) {
      const child = value instanceof RegoObject ? value.get(name) : undefined;
      if (child !== undefined) yield* this.validate(inner, child, below(field, name));
    }
  }

  private *combinations(schema: RegoObject, value: Value, field: string): Generator<Finding> {
    const resultsOf = (keyword: string): Violation[][] =>
      listed(schema.get(keyword)).map((inner) => this.validate(inner, value, field));
    const passes = (results: Violation[][]): number =>
      results.filter((each) => each.length === 0).length;

    const [anyOf, oneOf, allOf] = [resultsOf('anyOf'), resultsOf('oneOf'), resultsOf('allOf')];
    if (anyOf.length > 0 && passes(anyOf) === 0) {
      yield ['number_any_of', 'Must validate at least one schema (anyOf)'];
      yield* nearest(anyOf);
    }
    if (oneOf.length > 0 && passes(oneOf) !== 1) {
      yield ['number_one_of', 'Must validate one and only one schema (oneOf)'];
      yield* nearest(oneOf);
    }
    yield* allOf.flat();
    if (passes(allOf) < allOf.length)
      yield ['number_all_of', 'Must validate all the schemas (allOf)'];
    if (passes(resultsOf('not')) > 0) yield ['number_not', 'Must not validate the schema (not)'];

    if (!schema.has('if')) return;
    const [branch, was] = passes(resultsOf('if')) > 0 ? ['then', 'was'] : ['else', 'was not'];
    const found = resultsOf(branch).flat();
    if (found.length > 0)
      yield [`condition_${branch}`, `Must validate "${branch}" as "if" ${was} valid`];
    yield* found;
  }

  private *array(schema: RegoObject, array: RegoArray, field: string): Generator<Finding> {
    const [items = true, further = true] = [schema.get('items'), schema.get('additionalItems')];
    const isClosed = isArray(items) && further === false;
    for (const [index, item] of array.slice(0, isClosed ? items.length : undefined).entries()) {
      yield* this.validate(
        isArray(items) ? (items[index] ?? further) : items,
        item,
        below(field, index),
      );
    }
    if (isClosed && array.length > items.length) {
      yield ['array_no_additional_items', 'No additional items allowed on array'];
    }
    yield* sizeComplaints(schema, 'Items', array.length);

    const places = new Map<string, number>();
    for (const [index, identity] of (schema.get('uniqueItems') ? array : [])
      .map(identityOf)
      .entries()) {
      const earlier = places.get(identity);
      if (earlier !== undefined)
        yield ['unique', `array items[${earlier},${index}] must be unique`];
      places.set(identity, index);
    }

    const wanted = schema.get('contains');
    if (wanted === undefined) return;
    const results = array.map((item, index) => this.validate(wanted, item, below(field, index)));
    if (results.some((each) => each.length === 0)) return;
    yield ['contains', 'At least one of the items must match'];
    yield* nearest(results);
  }

  private *object(schema: RegoObject, object: RegoObject, field: string): Generator<Finding> {
    const missing = (names: Value | undefined): string[] =>
      listed(names).filter((name) => !object.has(name)) as string[];
    for (const [name, needs] of entriesIn(schema.get('dependencies'))) {
      if (!object.has(name)) continue;
      if (!isArray(needs)) yield* this.validate(needs, object, below(field, name));
      else
        for (const each of missing(needs))
          yield ['missing_dependency', `Has a dependency on ${each}`];
    }
    yield* sizeComplaints(schema, 'Properties', object.size);
    for (const name of missing(schema.get('required'))) yield ['required', `${name} is required`];

    const [declared, further = true] = [
      schema.get('properties'),
      schema.get('additionalProperties'),
    ];
    for (const [name, child] of entriesIn(object)) {
      const schemas = entriesIn(schema.get('patternProperties'))
        .filter(([pattern]) => matches(this.context, pattern, name))
        .map(([, inner]) => inner);
      if (schemas.length === 0 && !(declared instanceof RegoObject && declared.has(name))) {
        if (further !== false) schemas.push(further);
        else
          yield ['additional_property_not_allowed', `Additional property ${name} is not allowed`];
      }
      for (const inner of schemas) yield* this.validate(inner, child, below(field, name));

      const found = this.validate(schema.get('propertyNames') ?? true, name, field);
      if (found.length > 0)
        yield ['invalid_property_name', `Property name of "${name}" does not match`];
      yield* found;
    }
  }
}
