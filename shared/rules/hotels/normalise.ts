import { DEFAULTS, ENUMS } from '../../base/generated/constants.js';
import type {
  Constraints,
  CustomRule,
  Fault,
  PolicyContent,
  PolicyContext,
  PolicyFields,
  PolicyInput,
  PolicyTest,
} from '../../base/generated/types.js';
import { findAirport } from '../../base/reference/airports.js';
import { localCurrency } from '../../base/reference/currencies.js';
import { isRecord, withoutUndefined } from '../../base/support/objects.js';
import { invalid, Problem } from '../../base/support/problem.js';
import { quote } from '../../base/support/words.js';
import { inspect } from '../../base/validation/validate.js';
import { faultsInCustomRules } from './custom/load.js';
import { normalAttributes } from './offers/attributes.js';

export const MAX_POLICY_BYTES = 128 * 1024;

export interface PolicyDefaults {
  defaultCurrency: string | null;
}

export type PolicyReading =
  { content: PolicyContent; faults?: undefined } | { content?: undefined; faults: Fault[] };

/**
 * Reads a policy as it was sent. Gives its one normal form, so that policies which mean the same
 * have the same hash, or else every fault. It compiles no custom rule: see `acceptPolicy`.
 */
export function readPolicy(input: unknown, defaults: PolicyDefaults): PolicyReading {
  const { value, faults } = inspect('PolicyInput', input);
  if (isRecord(value)) {
    faults.push(...crossFieldFaults(value, faults, defaults), ...repeatedNames(value.customRules));
  }
  if (faults.length > 0) return { faults };

  const content = normalise(value as PolicyInput, defaults);
  const bytes = new TextEncoder().encode(JSON.stringify(content)).length;
  if (bytes > MAX_POLICY_BYTES) {
    throw new Problem(
      'TOO_LARGE',
      `The policy is ${Math.ceil(bytes / 1024)} KiB, over the limit of 128 KiB. Shorten its lists or tests.`,
    );
  }
  return { content };
}

/** As `readPolicy`, but throws the faults as a VALIDATION_FAILED problem. */
export function parsePolicy(input: unknown, defaults: PolicyDefaults): PolicyContent {
  const { content, faults } = readPolicy(input, defaults);
  if (faults) throw invalid(faults);
  return content;
}

/** As `parsePolicy`, for a policy that is to be saved: a custom rule that does not compile is a fault too. */
export async function acceptPolicy(
  input: unknown,
  defaults: PolicyDefaults,
): Promise<PolicyContent> {
  const { content, faults = [] } = readPolicy(input, defaults);
  faults.push(...(await faultsInCustomRules(input)));
  if (!content || faults.length > 0) throw invalid(faults);
  return content;
}

/** Runs beside the schema's faults, so that one answer lists them all. */
function crossFieldFaults(policy: PolicyFields, known: Fault[], defaults: PolicyDefaults): Fault[] {
  const isUnreadable = (field: string) => known.some(({ pointer }) => pointer === field);
  if (isUnreadable('/context') || isUnreadable('/context/airport')) return [];

  const faults: Fault[] = [];
  const { airport: code, country } = policy.context ?? {};
  const airport = code === undefined ? undefined : findAirport(code);
  if (code !== undefined && !airport && !policy.airportLocation) {
    faults.push({
      pointer: '/context/airport',
      message: `${code} is not a known airport. Check the code, or give airportLocation.`,
    });
  }
  if (code === undefined && policy.airportLocation) {
    faults.push({
      pointer: '/airportLocation',
      message: 'airportLocation needs context.airport. Name the airport, or leave the point out.',
    });
  }
  if (isUnreadable('/context/country')) return faults;

  if (airport && country !== undefined && country !== airport.country) {
    faults.push({
      pointer: '/context/country',
      message: `${airport.code} is in ${airport.country}, not ${country}. Correct the country or leave it out.`,
    });
  }
  if (policy.constraints?.maxNightlyRate !== undefined && !currencyOf(policy, defaults)) {
    faults.push({
      pointer: '/currency',
      message:
        'maxNightlyRate needs a currency. Give currency, or set defaultCurrency in the settings.',
    });
  }
  return faults;
}

/** Reasons, diffs and relaxations tell rules apart by name. */
function repeatedNames(rules: unknown): Fault[] {
  if (!Array.isArray(rules)) return [];
  const names = rules.map((rule) => (isRecord(rule) ? rule.name : undefined));
  return names.flatMap((name, index) => {
    if (typeof name !== 'string' || name === '' || names.indexOf(name) === index) return [];
    const message = `customRules[${index}].name is ${quote(name)}, as is an earlier rule's. Give each its own.`;
    return [{ pointer: `/customRules/${index}/name`, message }];
  });
}

function currencyOf(policy: PolicyFields, { defaultCurrency }: PolicyDefaults): string | undefined {
  return policy.currency ?? localCurrency(policy.context ?? {}) ?? defaultCurrency ?? undefined;
}

function normalise(policy: PolicyInput, defaults: PolicyDefaults): PolicyContent {
  const { reason, name, context, tiers, currency, constraints, buffers, tests, ...rest } = policy;
  return withoutUndefined({
    name,
    context: normaliseContext(context ?? {}),
    tiers: inOrderOf(ENUMS.Tier, tiers),
    currency: currencyOf(policy, defaults),
    constraints: normaliseConstraints(constraints ?? {}),
    buffers: { ...DEFAULTS.Buffers, ...buffers },
    ...DEFAULTS.PolicyFields,
    ...rest,
    customRules: nonEmpty(policy.customRules?.map(normaliseRule)),
    tests: nonEmpty(tests?.map(normaliseTest)),
  });
}

/** Whichever line ends an editor writes, the rule is the same. */
function normaliseRule({ name, when, require, message }: CustomRule): CustomRule {
  const inLines = (text: string): string => text.replace(/\r\n?/g, '\n');
  return withoutUndefined({
    name,
    when: when ? inLines(when) : undefined,
    require: inLines(require),
    message,
  });
}

function normaliseTest(test: PolicyTest): PolicyTest {
  if (test.hotel.attributes === undefined) return test;
  const attributes = normalAttributes(test.hotel.attributes) as PolicyTest['hotel']['attributes'];
  return { ...test, hotel: { ...test.hotel, attributes } };
}

/** A country beside an airport changes nothing, so it is no part of the content. */
function normaliseContext({ airport, airline, country }: PolicyContext): PolicyContext {
  return withoutUndefined({ airport, airline, country: airport ? undefined : country });
}

function normaliseConstraints(given: Constraints): Constraints {
  const payments = given.acceptedPayments ?? DEFAULTS.Constraints.acceptedPayments;
  return withoutUndefined({
    ...given,
    requiredAmenities: nonEmpty(inOrderOf(ENUMS.Amenity, given.requiredAmenities)),
    excludedChains: nonEmpty(given.excludedChains?.toSorted()),
    approvedHotels: given.approvedHotels?.toSorted(),
    excludedHotels: nonEmpty(given.excludedHotels?.toSorted()),
    acceptedPayments: inOrderOf(ENUMS.Payment, payments),
    allowProviders: nonEmpty(inOrderOf(ENUMS.Provider, given.allowProviders)),
  });
}

function inOrderOf<T>(order: readonly T[], chosen: readonly T[] = []): T[] {
  return order.filter((member) => chosen.includes(member));
}

function nonEmpty<T>(items: T[] | undefined): T[] | undefined {
  return items?.length ? items : undefined;
}
