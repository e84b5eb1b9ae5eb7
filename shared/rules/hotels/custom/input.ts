/** What a custom rule sees: the facts by which the constraints judge, each read when it is first asked for. */
import { ENUMS, DEFAULTS } from '../../../base/generated/constants.js';
import type { Demand, DisruptionCase } from '../../../base/generated/types.js';
import { findAirline } from '../../../base/reference/airlines.js';
import { isRecord } from '../../../base/support/objects.js';
import { numberOf } from '../../rego/values/index.js';
import type { HotelFacts } from '../facts.js';
import { chainKey, idKey } from '../offers/names.js';
import { positionOf } from '../offers/position.js';
import { countryOf } from '../place.js';
import { isUsableText, MissingFact, UnknownFact } from '../unknown.js';
import { INPUT_FIELDS } from './input-fields.js';
import { arrayOf, surely, type Item } from './logic/collections.js';
import { absent, fieldWithin } from './logic/doubts.js';
import { LazyObject } from './logic/lazy-object.js';
import { known, type Operand, type Origin } from './logic/operand.js';
import { NO_DOUBTS } from './logic/truth.js';

export interface CaseInput {
  case: Partial<DisruptionCase>;
  demand?: Demand;
}

type KeyOf = Origin['keyOf'];

const inCapitals = (text: string): string => text.toUpperCase();
const airlineKey = (code: string): string =>
  findAirline(inCapitals(code))?.iata ?? inCapitals(code);

const HOTEL: Record<
  keyof typeof INPUT_FIELDS.hotel,
  (facts: HotelFacts, field: string) => Operand
> = {
  id: ({ id, ids }, field) => {
    // A vendor's hotel goes by its id with the provider and without.
    const keys = ids.map(idKey);
    return known(id, { field, keyOf: (text) => (keys.includes(idKey(text)) ? id : text) });
  },
  name: ({ given: { name } }, field) =>
    fromFact(isUsableText(name) ? name : new MissingFact(field, name, 'text'), field),
  // To a constraint, no stars are the same as none given. Here only 0 means unrated.
  stars: ({ stars, given }, field) => fromFact(stars ?? given.stars, field),
  latitude: coordinate,
  longitude: coordinate,
  distanceKm: (facts, field) => fromFact(facts.distanceKm, field),
  driveMinutes: (facts, field) => fromFact(facts.driveMinutes, field),
  nightlyRate: (facts, field) => fromFact(facts.nightlyRate, field),
  currency: (facts, field) => fromFact(facts.currency, field, inCapitals),
  amenities,
  chain: ({ chains }, field) => fromFact(chains[0], field, chainKey),
  chains: ({ chains }, field) => listOfNames(chains, field, chainKey),
  provider: (facts, field) => fromFact(facts.provider, field),
  payments: ({ payments }, field) => {
    const unusable = new MissingFact(field, payments, 'a list of codes');
    if (!Array.isArray(payments))
      return fromFact(payments instanceof UnknownFact ? payments : unusable, field);
    return listOfNames(
      payments.map((code) => (isUsableText(code) ? code : unusable)),
      field,
    );
  },
  roomsAvailable: (facts, field) => fromFact(facts.roomsAvailable, field),
  attributes: ({ given: { attributes } }, field) =>
    fromFact(
      attributes === undefined || isRecord(attributes)
        ? attributes
        : new MissingFact(field, attributes, 'an object of at most 16,384 characters and 8 levels'),
      field,
    ),
};

/** Gives the input for each hotel of one case. */
export function inputsFor({ case: subject, demand }: CaseInput): (facts: HotelFacts) => Operand {
  const caseFacts = { ...subject, country: countryOf(subject) };
  const theCase = new LazyObject('case', INPUT_FIELDS.case, (key) => {
    const [code, field] = [caseFacts[key], `case.${key}`];
    // These are validated codes, among which NAN and TBD are airports.
    return code === undefined ? absent(field) : known(code, { field, keyOf: CASE_KEYS[key] });
  });
  const theDemand = demand
    ? new LazyObject('demand', INPUT_FIELDS.demand, (key) =>
        fromFact({ ...DEFAULTS.Demand, ...demand }[key], `demand.${key}`),
      )
    : absent('demand');
  return (facts) => {
    const hotel = new LazyObject('', HOTEL, (key) => HOTEL[key](facts, key));
    const parts = { case: theCase, demand: theDemand, hotel };
    return new LazyObject('input', parts, (key) => parts[key]);
  };
}

const CASE_KEYS: Partial<Record<keyof DisruptionCase, KeyOf>> = {
  airport: inCapitals,
  airline: airlineKey,
  country: inCapitals,
};

/** Null is unknown, and so is text such as "N/A", which feeds put where they have no value. */
function fromFact(fact: unknown, field: string, keyOf?: KeyOf): Operand {
  if (fact instanceof UnknownFact)
    return { kind: 'unknown', doubts: [fact], isAbsent: fact.isAbsent };
  if (typeof fact === 'number') return known(numberOf(fact), { field });
  if (typeof fact === 'boolean' || isUsableText(fact)) return known(fact, { field, keyOf });
  if (isRecord(fact))
    return new LazyObject(field, fact, (key) => fromFact(fact[key], fieldWithin(field, key)));
  if (!Array.isArray(fact)) return absent(field);
  const items = fact.map((item, index) => surely(fromFact(item, fieldWithin(field, index))));
  return arrayOf(items, { field });
}

function coordinate({ given }: HotelFacts, field: string): Operand {
  const name = field === 'latitude' ? 'latitude' : 'longitude';
  const unusable = new MissingFact(field, given[name], 'latitude and longitude');
  return fromFact(positionOf(given)?.[name] ?? unusable, field);
}

/** Those that it has, and in doubt those that it may have. */
function amenities({ amenities: { present, doubtAbout } }: HotelFacts, field: string): Operand {
  const item = (code: string): Operand => known(code, { field });
  const open = ENUMS.Amenity.filter((code) => !present.includes(code)).flatMap((code): Item[] => {
    const doubt = doubtAbout(code);
    return doubt ? [{ value: item(code), doubts: [doubt] }] : [];
  });
  const [doubt] = open[0]?.doubts ?? [];
  if (doubt instanceof MissingFact && doubt.isAbsent) return fromFact(doubt, field);
  return arrayOf([...present.map(item).map(surely), ...open], { field });
}

/** A name that is unknown may stand for none, or for several. */
function listOfNames(
  names: readonly (string | UnknownFact)[],
  field: string,
  keyOf?: KeyOf,
): Operand {
  const items = names.map((name): Item => ({
    value: fromFact(name, field, keyOf),
    doubts: name instanceof UnknownFact ? [name] : NO_DOUBTS,
    mayRepeat: true,
  }));
  return arrayOf(items, { field });
}
