/** The console runs this in the browser, so it imports nothing from Node. */
import { DEFAULTS } from '../../base/generated/constants.js';
import type { CustomRule, Effect, FieldChange, PolicyContent } from '../../base/generated/types.js';
import { isRecord } from '../../base/support/objects.js';
import { CONSTRAINT_NAMES, CONSTRAINTS, type Stricter } from './constraints.js';
import { fieldOfRule } from './custom/rule-field.js';

type Value = FieldChange['before'];

interface Field {
  path: string;
  read: (policy: PolicyContent) => unknown;
  /** Left out where neither direction is the stricter one. `true` counts as higher than `false`. */
  stricter?: Stricter;
}

type Groups = 'context' | 'constraints' | 'customRules' | 'buffers';

/** The type makes a new field impossible to forget. */
const TOP_LEVEL: Record<Exclude<keyof PolicyContent, Groups>, Stricter | undefined> = {
  name: undefined,
  tiers: undefined,
  airportLocation: undefined,
  currency: undefined,
  mode: undefined,
  autoApproveDemand: 'lower',
  maxAutomaticRoomsPerWave: 'lower',
  incrementalRequiresApproval: 'higher',
  consolidationWeight: undefined,
  tests: undefined,
};

const FIELDS: Field[] = [
  ...CONSTRAINT_NAMES.map((name): Field => ({
    path: `constraints.${name}`,
    read: (policy) => policy.constraints[name],
    stricter: CONSTRAINTS[name].stricter,
  })),
  ...(['airport', 'airline', 'country'] as const).map((name): Field => ({
    path: `context.${name}`,
    read: (policy) => policy.context[name],
  })),
  ...Object.keys(DEFAULTS.Buffers).map((name): Field => ({
    path: `buffers.${name}`,
    read: (policy) => policy.buffers[name as keyof typeof DEFAULTS.Buffers],
  })),
  ...Object.entries(TOP_LEVEL).map(([name, stricter]): Field => ({
    path: name,
    read: (policy) => policy[name as keyof typeof TOP_LEVEL],
    stricter,
  })),
];

const RATE_CAP = 'constraints.maxNightlyRate';

const BLANK_POLICY: PolicyContent = {
  name: '',
  context: {},
  tiers: [],
  constraints: { acceptedPayments: [...DEFAULTS.Constraints.acceptedPayments] },
  buffers: DEFAULTS.Buffers,
  ...DEFAULTS.PolicyFields,
};

/**
 * The fields in which two policies differ, constraints first and custom rules last. Where there is no policy before, it
 * lists the fields that are not at their defaults.
 *
 * @example
 * diffPolicies(version1, version2);
 * // [{ field: 'constraints.maxNightlyRate', before: 350, after: 200, effect: 'TIGHTENS' }]
 */
export function diffPolicies(
  before: PolicyContent | undefined,
  after: PolicyContent,
): FieldChange[] {
  if (!before) {
    return diffPolicies(BLANK_POLICY, after).map((change) => ({ ...change, before: null }));
  }
  const changes = FIELDS.flatMap(({ path, read, stricter }): FieldChange[] => {
    const was = (read(before) ?? null) as Value;
    const is = (read(after) ?? null) as Value;
    const change = { field: path, before: was, after: is };
    // 200 EUR and 200 GBP are different caps, and without a rate neither is the lower one.
    const capsAreIncomparable =
      path === RATE_CAP && was !== null && is !== null && before.currency !== after.currency;
    if (capsAreIncomparable) return [{ ...change, effect: 'CHANGES' }];
    return isSame(was, is) ? [] : [{ ...change, effect: effectOf(was, is, stricter) }];
  });
  return [...changes, ...diffCustomRules(before.customRules, after.customRules)];
}

/** One change for each rule, found by its name. Their order changes no outcome, and is left out. */
function diffCustomRules(before: CustomRule[] = [], after: CustomRule[] = []): FieldChange[] {
  const names = new Set([...after, ...before].map(({ name }) => name));
  return [...names].flatMap((name): FieldChange[] => {
    const [was, is] = [before, after].map((rules) => rules.find((rule) => rule.name === name));
    if (isSame(was, is)) return [];
    const [field, effect] = [fieldOfRule(name), effectOnRule(was, is)];
    return [{ field, before: was ? { ...was } : null, after: is ? { ...is } : null, effect }];
  });
}

/** Which of two expressions is the stricter cannot be told, but a `when` only ever exempts. */
function effectOnRule(was: CustomRule | undefined, is: CustomRule | undefined): Effect {
  if (!was) return 'TIGHTENS';
  if (!is) return 'LOOSENS';
  if (was.require !== is.require || !was.when === !is.when) return 'CHANGES';
  return is.when ? 'LOOSENS' : 'TIGHTENS';
}

function effectOf(was: Value, is: Value, stricter: Stricter | undefined): Effect {
  if (stricter === undefined) return 'CHANGES';
  if (was === null) return 'TIGHTENS';
  if (is === null) return 'LOOSENS';

  const grows =
    Array.isArray(was) && Array.isArray(is) ? listGrows(was, is) : Number(is) > Number(was);
  if (grows === undefined) return 'CHANGES';
  const growingIsStricter = stricter === 'higher' || stricter === 'more';
  return grows === growingIsStricter ? 'TIGHTENS' : 'LOOSENS';
}

/** Undefined where the list both gains and loses items. */
function listGrows(was: unknown[], is: unknown[]): boolean | undefined {
  const together = new Set([...was, ...is]).size;
  const gains = together > was.length;
  const loses = together > is.length;
  return gains === loses ? undefined : gains;
}

/** Equality of JSON values, whatever the order of their keys. */
function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  }
  if (isRecord(a) && isRecord(b)) {
    return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
  }
  return a === b;
}
