/** Reads a header as people write it: `Max. rate per night (US$)` is a field and a currency. */
import { nearestName } from '../../base/validation/nearest.js';
import { namesCurrency } from './currency-signs.js';
import { MOST_COLUMNS } from './table.js';
import { DIMENSIONS, unitNamed } from './units.js';

export type Kind =
  | 'any'
  | 'text'
  | 'list'
  | 'boolean'
  | 'number'
  | 'smallNumber'
  | 'stars'
  | 'money'
  | 'length'
  | 'duration'
  | 'share';

export interface Field {
  /** As the API calls it. */
  name: string;
  /**
   * Other headers for it, the most exact first. `{a,b}` stands for either word, and `{a,}` for it or
   * none. One that ends in `+unit` means the field only beside a unit, as `Max` does in `Max km`.
   */
  synonyms: readonly string[];
  kind: Kind;
  /** Words in a cell that only repeat which way the field limits, as in `up to 150`. */
  bound?: RegExp;
}

export interface Heading<F extends Field> {
  field: F;
  /** 0 for the field's own name, and higher for each synonym after it. */
  rank: number;
  /** The units or currency signs that it names. */
  labels: string[];
}

const LONGEST_HEADER = 120;
const WORD = /(?<!\p{L})\p{Lu}{1,3}\p{Sc}S?(?!\p{L})|\$US\b|[\p{Sc}%]|[\p{L}\p{N}]+/gu;
/** Remarks that do not change what a column holds. */
const ASIDES = [
  /(\b(per|a|and)\s+|\/\s*)(room|night|nt)\b( night\b)?/gi,
  /\b(y|yes|true)\s*(\/|or)\s*(n|no|false)\b/gi,
  /\((optional|required|mandatory|[01]\s*[-–]\s*[15]|\d|s|es)\)/gi,
  /\bincl(\.|uding)?\s+(tax(es)?|vat)\b/gi,
  /\blocal (currency|ccy)\s*(?=\))|\bin local (currency|ccy)|\(local\)/gi,
  /\b(comma|pipe|semicolon)[- ]separated\b/gi,
];
const SMALL_WORDS = new Set(['IN', 'OF', 'TO', 'FROM', 'THE', 'FOR']);
const SHORT_FORMS: Partial<Record<string, string>> = {
  MAXIMUM: 'MAX',
  MINIMUM: 'MIN',
  DIST: 'DISTANCE',
};
const NEEDS_UNIT = '+unit';
const UNIT_IN_NAME = /(?<=[a-z])(Km|Minutes)$/;

/** A header without what people vary: `Max distance (km)` is `maxDistanceKm`. */
export function headerKey(header: string): string {
  return header.toUpperCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

export function wordsOf(header: string): string[] {
  const text = header.slice(0, LONGEST_HEADER).normalize('NFKC').replaceAll('_', ' ');
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return ASIDES.reduce((rest, aside) => rest.replace(aside, ' '), spaced).match(WORD) ?? [];
}

/** The headers of one kind of table. */
export class Vocabulary<F extends Field> {
  private readonly byKey = new Map<string, Heading<F>>();
  private readonly byName = new Map<string, F>();

  constructor(readonly fields: readonly F[]) {
    for (const field of fields) {
      for (const [rank, pattern] of [field.name, ...field.synonyms].entries()) {
        const needsUnit = pattern.endsWith(NEEDS_UNIT);
        for (const name of expand(pattern.replace(NEEDS_UNIT, ''))) {
          const heading = { field, rank, labels: UNIT_IN_NAME.exec(name)?.slice(1) ?? [] };
          const keys = keysOf(wordsOf(name), needsUnit ? field.kind : undefined);
          for (const key of keys.filter((one) => !this.byKey.has(one)))
            this.byKey.set(key, heading);
          if (!needsUnit) this.byName.set(headerKey(name), field);
        }
      }
    }
  }

  /**
   * Reads a header into its field. Undefined where the header names no field, or has a word that
   * might change its meaning.
   */
  read(header: string): Heading<F> | undefined {
    const words = wordsOf(header);
    const whole = this.find(words);
    if (whole) return whole;
    for (const kind of ['money', ...DIMENSIONS] as const) {
      const labels = words.filter((word, index) => isLabel(word, kind, index));
      if (labels.length === 0) continue;
      const rest = words.filter((word, index) => !isLabel(word, kind, index));
      const heading = this.find(rest, kind) ?? this.find(rest);
      if (heading?.field.kind === kind)
        return { ...heading, labels: [...heading.labels, ...labels] };
      // A sign that only illustrates, as in "Currency (€, $)".
      if (heading?.field.kind === 'text' && !/\p{L}/u.test(labels.join(''))) return heading;
    }
    return undefined;
  }

  /** The field of which the header is most likely a misspelling. */
  nearest(header: string): F | undefined {
    const words = wordsOf(header);
    const bare = words.filter((word, index) => !isAnyLabel(word, index));
    for (const key of [words, bare].map((some) => headerKey(some.join('')))) {
      // Among hundreds of synonyms something is always near, and few people mistype a first letter.
      const names = [...this.byName.keys()].filter((name) => name.startsWith(key.charAt(0)));
      const near = nearestName(key, names);
      const name = near?.isTypo ? near.name : names.find((one) => hasSameLetters(one, key));
      if (name !== undefined) return this.byName.get(name);
    }
    return undefined;
  }

  /** A misspelt name counts a little, so that the misspelling is reported and not a missing header. */
  readonly scoreHeader = (cells: readonly string[]): number => {
    const filled = [...new Set(cells.filter((cell) => cell !== ''))];
    if (filled.length > MOST_COLUMNS) return 0;
    const headings = filled.map((cell) => this.read(cell));
    const fields = new Set(headings.flatMap((heading) => heading?.field ?? []));
    // One everyday word, such as "Class", does not make a header.
    const isExact = (cell: string, at: number): boolean =>
      headings[at] !== undefined && (headings[at].rank === 0 || wordsOf(cell).length > 1);
    if (fields.size < 2 && !filled.some(isExact)) return 0;
    const names = this.fields.map(({ name }) => name);
    const misspelt = filled.filter((cell, at) => !headings[at] && nearestName(cell, names)?.isTypo);
    return fields.size + misspelt.length / 2;
  };

  private find(words: string[], unit?: Kind): Heading<F> | undefined {
    return keysOf(words, unit)
      .map((key) => this.byKey.get(key))
      .find(Boolean);
  }
}

/** Whether a word of a header is a unit or currency. At its start, `Min` and `Top` are neither. */
export function isLabel(word: string, kind: Kind, position: number): boolean {
  if (position === 0 && /^(min|top|all)$/i.test(word)) return false;
  if (kind === 'money') return namesCurrency(word) && !/^(all|All|top|Top)$/.test(word);
  return DIMENSIONS.some((dimension) => dimension === kind && unitNamed(word, dimension));
}

export function isAnyLabel(word: string, position: number): boolean {
  return (['money', ...DIMENSIONS] as const).some((kind) => isLabel(word, kind, position));
}

function hasSameLetters(a: string, b: string): boolean {
  return a.length === b.length && Array.from(a).sort().join() === Array.from(b).sort().join();
}

/** The words run together, and the words in any order and number. */
function keysOf(words: string[], unit?: Kind): string[] {
  const capitals = words.map((word) => word.toUpperCase()).map((word) => SHORT_FORMS[word] ?? word);
  const stems = capitals
    .filter((word) => !SMALL_WORDS.has(word))
    .map((word) => word.replace(/(?<=[^S]{3})S$|(?<=SS)ES$/, ''));
  return [capitals.join(''), stems.sort().join(' ')].map((key) => `${key}+${unit ?? ''}`);
}

/** `{max,} rate` gives `max rate` and `rate`. */
function expand(pattern: string): string[] {
  const [, before, choices, after = ''] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(pattern) ?? [];
  if (choices === undefined) return [pattern.replace(/\s+/g, ' ').trim()];
  return choices.split(',').flatMap((choice) => expand(`${before ?? ''}${choice}${after}`));
}
