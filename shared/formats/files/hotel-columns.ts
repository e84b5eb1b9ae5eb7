/** The headers that stand above a hotel's fields, and those that only look as if they might. */
import type { Hotel } from '../../base/generated/types.js';
import { Vocabulary, wordsOf, type Field, type Heading } from '../spreadsheet/headers.js';
import { attributePathOf } from './hotel-attributes.js';

export interface HotelField extends Field {
  name: keyof Hotel | `attributes.${string}`;
  /** A word that shows an unknown header to be about this field. */
  hint?: RegExp;
}

const FIELDS: HotelField[] = [
  {
    name: 'id',
    kind: 'text',
    synonyms: ['hotel id', '{hotel,property} code', 'property id', 'code'],
  },
  { name: 'name', kind: 'text', synonyms: ['{hotel,property} name', '{hotel,property}'] },
  {
    name: 'stars',
    kind: 'stars',
    synonyms: ['{hotel,official,} {stars,star rating,star category}'],
    hint: /^(stars?|category|sterne|estrellas|étoiles|rating)$/,
  },
  {
    name: 'latitude',
    kind: 'smallNumber',
    synonyms: ['{hotel,geo,gps,} {lat,latitude}'],
    hint: /^(lat|latitude|coord\w*|gps)$/,
  },
  {
    name: 'longitude',
    kind: 'smallNumber',
    synonyms: ['{hotel,geo,gps,} {lon,lng,long,longitude}'],
    hint: /^(lon|lng|longitude)$/,
  },
  {
    name: 'distanceKm',
    kind: 'length',
    synonyms: ['{airport,terminal,} distance', '{airport,} +unit'],
    hint: /^(dist\w*|km|miles?|entfernung)$/,
  },
  {
    name: 'driveMinutes',
    kind: 'duration',
    synonyms: [
      '{drive,driving,transfer,travel,journey} time {airport,}',
      '{drive,driving} {airport,}',
      '{transfer,airport} +unit',
    ],
    hint: /^(drive|driving|minutes)$/,
  },
  {
    name: 'nightlyRate',
    kind: 'money',
    synonyms: ['{nightly,} {room,} rate', '{nightly,} {room,} price', '{nightly,} {room,} cost'],
    hint: /^(rates?|prices?|costs?|tariffs?|tarif[ae]?|preis|precio|prix|amount)$/,
  },
  {
    name: 'currency',
    kind: 'text',
    synonyms: ['{rate,price,} {currency,ccy,curr,cur} {iso,} {code,}'],
    hint: /^(curr\w*cy|currencies|ccy|curr?|währung|moneda|divisa|devise|valuta)$/,
  },
  {
    name: 'amenities',
    kind: 'list',
    synonyms: ['{hotel,} {amenities,amenity}', '{hotel,} facilities', 'features'],
    hint: /^(amenit\w+|facilit\w+|wifi|wi|shuttle|breakfast|reception|parking)$/,
  },
  {
    name: 'chain',
    kind: 'text',
    synonyms: [
      '{hotel,} chain {code,id}',
      '{hotel,} chain {name,}',
      '{hotel,} brand {code,id}',
      '{hotel,} brand {name,}',
      'hotel group',
    ],
    hint: /^(chains?|brands?|group|kette|cadena|chaîne)$/,
  },
  {
    name: 'provider',
    kind: 'text',
    synonyms: ['{provider,supplier,vendor} {code,name,}'],
    hint: /^(providers?|suppliers?|vendors?)$/,
  },
  {
    name: 'payments',
    kind: 'list',
    synonyms: ['{accepted,} payment {methods,types,options,}'],
    hint: /^(pay|payments?)$/,
  },
  {
    name: 'roomsAvailable',
    kind: 'number',
    synonyms: ['rooms {available,avail,free,left}', '{room,} availability', 'allotment'],
  },
  { name: 'attributes', kind: 'any', synonyms: [] },
];

/** What guests think of a hotel, and how far it is from other places, is no rule's concern. */
const UNRELATED = /^(guests?|reviews?|users?|tripadvisor|google|city|cent(re|er)|downtown|beach)$/;

/** Knows a field for each attribute too, whatever it is called. */
class HotelVocabulary extends Vocabulary<HotelField> {
  override read(header: string): Heading<HotelField> | undefined {
    const path = attributePathOf(header)?.join('.');
    if (path === undefined) return super.read(header);
    const field: HotelField = { name: `attributes.${path}`, kind: 'any', synonyms: [] };
    return { field, rank: 0, labels: [] };
  }
}

export const HOTEL_VOCABULARY = new HotelVocabulary(FIELDS);

/** The fields that a rule can need and that an unknown header may be meant for. */
export function resembledFields(header: string): HotelField[] {
  const words = wordsOf(header).map((word) => word.toLowerCase());
  if (words.some((word) => UNRELATED.test(word))) return [];
  const misspelt = HOTEL_VOCABULARY.nearest(header);
  return FIELDS.filter(
    (field) => field.hint && (field === misspelt || words.some((word) => field.hint?.test(word))),
  );
}
