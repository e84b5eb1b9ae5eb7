/** A policy as a flat list of dotted paths, which is how evidence, warnings and labels name its fields. */
import { DEFAULTS } from '../../base/generated/constants.js';
import { definitions } from '../../base/generated/definitions.js';
import type { PolicyFields } from '../../base/generated/types.js';
import { isRecord, mergePatch } from '../../base/support/objects.js';
import { inlineReferences, type Schema } from '../../base/validation/schema.js';

export type Fields = Map<string, unknown>;

/** A name is made from the other fields, and no description gives a point, a test hotel or Rego. */
const NEVER_READ = ['name', 'airportLocation', 'tests', 'customRules'];
const GROUPS = ['context', 'constraints', 'buffers'];

/** Miles turn into kilometres with any number of decimals. */
const DISTANCE_TOLERANCE_KM = 0.1;
const FLOATING_POINT_SLACK = 1e-9;

const wholePolicy = inlineReferences(definitions.PolicyFields, definitions);

/** The part of a policy's schema that can be read from a description. */
export const READABLE_POLICY: Schema = {
  type: 'object',
  properties: Object.fromEntries(
    Object.entries(wholePolicy.properties ?? {}).filter(([name]) => !NEVER_READ.includes(name)),
  ),
};

export const FIELD_SCHEMAS: ReadonlyMap<string, Schema> = new Map(
  Object.entries(READABLE_POLICY.properties ?? {}).flatMap(([name, schema]): [string, Schema][] =>
    schema.properties
      ? Object.entries(schema.properties).map(([inner, leaf]) => [`${name}.${inner}`, leaf])
      : [[name, schema]],
  ),
);

/** The defaults that a draft shows. The others come at promotion. */
export const WRITTEN_IN_EVERY_DRAFT = {
  mode: DEFAULTS.PolicyFields.mode,
  autoApproveDemand: DEFAULTS.PolicyFields.autoApproveDemand,
};

const FIELD_DEFAULTS = toFields({
  ...DEFAULTS.PolicyFields,
  constraints: DEFAULTS.Constraints,
  buffers: DEFAULTS.Buffers,
});

/** Flattens a policy into its fields. A null or an empty list says nothing, and is left out. */
export function toFields(policy: object): Fields {
  const entries = Object.entries(policy).flatMap(([name, value]): [string, unknown][] =>
    GROUPS.includes(name) && isRecord(value)
      ? Object.entries(value).map(([inner, leaf]) => [`${name}.${inner}`, leaf])
      : [[name, value]],
  );
  return new Map(entries.filter(([, value]) => [value ?? []].flat().length > 0));
}

export function fromFields(fields: Fields): PolicyFields {
  let policy: unknown = {};
  for (const [path, value] of fields) {
    const patch = path.split('.').reduceRight((inner, step) => ({ [step]: inner }), value);
    policy = mergePatch(policy, patch);
  }
  return policy as PolicyFields;
}

/** What promotion writes in where a draft leaves the field out. */
export function defaultOf(path: string): unknown {
  return FIELD_DEFAULTS.get(path);
}

/**
 * Whether two values of a field are the same. Lists are compared without their order, and distances
 * to a tenth of a kilometre.
 */
export function isSameValue(path: string, one: unknown, other: unknown): boolean {
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.every((item) => other.includes(item)) && other.every((item) => one.includes(item));
  }
  if (
    path === 'constraints.maxDistanceKm' &&
    typeof one === 'number' &&
    typeof other === 'number'
  ) {
    return Math.abs(one - other) <= DISTANCE_TOLERANCE_KM + FLOATING_POINT_SLACK;
  }
  return one === other;
}
