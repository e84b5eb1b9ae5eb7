/**
 * Keys of a hotel that are not its fields but look like one, such as `ccy` or `chain_code`. To
 * ignore one would let the field's default stand in for what the sender said.
 */
import { distance } from 'fastest-levenshtein';
import type { Hotel } from '../../../base/generated/types.js';

export type HotelField = Exclude<keyof Hotel, 'id' | 'name' | 'attributes'>;

export interface LookAlike {
  /** `soldOut` and `available` are switches that can say that no room is left. */
  field: HotelField | 'soldOut' | 'available';
  /** Whether it surely means that field, in its unit. Any other is named, and never read. */
  isCertain: boolean;
}

interface Names {
  /** Without case, separators and the words in FILLER. */
  certain: string[];
  /** Found in the words of a key that may mean the field. */
  possible?: RegExp;
}

const NAMES: Record<LookAlike['field'], Names> = {
  currency: {
    certain: [
      'currency',
      'ccy',
      'cur',
      'curr',
      'ratecurrency',
      'pricecurrency',
      'nightlyratecurrency',
    ],
    possible: /(?<!con)currenc|ccy|\b(cur|curr|crncy|moneda|moeda|devise|valuta|wae?hrung)\b/,
  },
  chain: {
    certain: ['chain', 'chains', 'brand', 'brands', 'parentchain', 'parentbrand'],
    possible: /\b(hotel)?(chain|brand)(s|cd)?\b|\b(franchise|hotel ?group|parent ?company)/,
  },
  payments: {
    certain: ['payment', 'payments'],
    possible: /payment|\b(pay|prepay|prepaid)\b|card ?(only|required)|requires? (credit )?card/,
  },
  stars: { certain: ['stars', 'star', 'starrating', 'starsrating'], possible: /\bstars\b/ },
  roomsAvailable: {
    certain: [
      'roomsavailable',
      'availablerooms',
      'roomsleft',
      'roomsremaining',
      'freerooms',
      'allotment',
    ],
  },
  soldOut: { certain: ['soldout', 'issoldout', 'fullybooked'] },
  available: { certain: ['available', 'isavailable'] },
  nightlyRate: { certain: ['nightlyrate', 'ratepernight', 'pricepernight', 'nightlyprice'] },
  latitude: { certain: ['latitude', 'lat'] },
  longitude: { certain: ['longitude', 'lng', 'lon', 'long'] },
  distanceKm: { certain: ['distancekm'] },
  driveMinutes: { certain: ['driveminutes', 'drivemins', 'drivetimeminutes'] },
  amenities: { certain: ['amenities', 'facilities'] },
  provider: { certain: ['provider'] },
};

/** Words that say nothing about which field a key means. */
const FILLER = new Set(
  'hotel code codes id ids name names iso symbol type types method methods option options mode accepted'.split(
    ' ',
  ),
);
/** Words that show a key to be about something else: `brandColor`, or the `currency` of a `cityTax`. */
const OTHER_SUBJECTS = new Set(
  `color colour logo url link image icon description deadline date due exchange supply
   tax taxes fee fees deposit commission cancellation penalty loyalty points
   parking breakfast shuttle transfer pet pets spa wifi minibar restaurant`.split(/\s+/),
);
const FIELDS = Object.keys(NAMES) as LookAlike['field'][];
/** Fields that take a default when they are left out, so that a slip in their name matters. */
export const FIELDS_WITH_DEFAULT = ['currency', 'chain', 'payments'] as const;
const LONGEST_KEY = 128;
const MOST_REMEMBERED = 2000;

const remembered = new Map<string, LookAlike | undefined>();

/** The field that a key looks like. A key with a dot is a path into a nested object. */
export function lookAlikeOf(key: string): LookAlike | undefined {
  if (key.length > LONGEST_KEY) return undefined;
  if (!remembered.has(key)) {
    // Hotels come by the thousand with the same few keys.
    if (remembered.size === MOST_REMEMBERED) remembered.clear();
    remembered.set(key, classify(key));
  }
  return remembered.get(key);
}

function classify(key: string): LookAlike | undefined {
  const plain = key.normalize('NFKD').replace(/\p{M}/gu, '');
  const all = (plain.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) =>
    word.toLowerCase(),
  );
  // A key in one case, such as CHAINCODE, shows no words.
  const joined = all
    .filter((word) => !FILLER.has(word))
    .join('')
    .replace(/^hotel|(code|name|id|methods?|types?)$/g, '');
  const certain = FIELDS.find((field) => NAMES[field].certain.includes(joined));
  if (certain) return { field: certain, isCertain: true };
  if (all.some((word) => OTHER_SUBJECTS.has(word))) return undefined;

  const possible =
    FIELDS.find((field) => NAMES[field].possible?.test(`${all.join(' ')} ${joined}`)) ??
    FIELDS_WITH_DEFAULT.find((field) => isSlipFor(field, joined));
  return possible && { field: possible, isCertain: false };
}

/** One letter too many or too few, two letters swapped or, in a long name, one that is wrong. */
function isSlipFor(field: string, text: string): boolean {
  const edits = distance(field, text);
  if (edits === 1) return text.length !== field.length || field.length > 'chain'.length;
  const lettersOf = (word: string): string => word.split('').sort().join('');
  return edits === 2 && lettersOf(text) === lettersOf(field) && text !== 'china';
}
