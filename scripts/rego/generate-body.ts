/** Writes random terms and bodies. Most are safe and have a fair chance to hold. */
import type { Dice } from './dice.js';

export const KEYS = ['a', 'b', 'c'];
const SCALARS = [
  '0',
  '1',
  '2',
  '3',
  '-1',
  '0.5',
  '0.1',
  'true',
  'false',
  'null',
  '"a"',
  '"b"',
  '"c"',
  '9007199254740993',
];
const COLLECTIONS = [
  'input.list',
  'input.map',
  'input.rows',
  'data.stored.list',
  'data.stored.map',
];
const COMPARISONS = ['==', '==', '!=', '!=', '<', '<=', '>', '>='];
/** OPA 1.17 rounds whole numbers past 2^64, so only one operand may be large. */
const SMALL_NUMBERS = ['input.number', 'count(input.list)', '1', '2', '7', '0.1', '2.5'];
const NUMBERS = [...SMALL_NUMBERS, '9007199254740993'];

/** What a body may use. Its own variables are added to `variables` as it binds them. */
export interface Surroundings {
  readonly variables: string[];
  readonly rules: readonly string[];
  /** The rules that build a set or an object. */
  readonly collections: readonly string[];
  /** Each takes one argument. */
  readonly functions: readonly string[];
  readonly depth: number;
}

export class BodyWriter {
  private names = 0;

  constructor(
    private readonly dice: Dice,
    private readonly hasTemplates: boolean,
  ) {}

  body(around: Surroundings): string {
    const expressions = this.dice.several(
      1,
      3,
      () => this.expression(around) + this.modifier(around),
    );
    // Out of order, it must be put back in order or refused.
    return (this.dice.chance(4) ? expressions.reverse() : expressions).join('; ');
  }

  scalar(): string {
    return this.dice.pick(SCALARS);
  }

  /** A variable where there is one, which makes results depend on the body. */
  leaf(around: Surroundings): string {
    const { dice } = this;
    if (around.variables.length > 0 && dice.chance(65)) return dice.pick(around.variables);
    if (around.rules.length > 0 && dice.chance(15)) return dice.pick(around.rules);
    return dice.chance(40) ? this.scalar() : `input.map.${dice.pick(KEYS)}`;
  }

  term(around: Surroundings): string {
    const { dice } = this;
    if (around.depth <= 0 || dice.chance(35)) return this.leaf(around);
    const deeper = { ...around, depth: around.depth - 1 };
    const term = () => this.term(deeper);
    return dice.oneOf(
      () => this.collection(deeper),
      () => this.collection(deeper),
      () => `${this.document(deeper)}[${term()}]`,
      () => `${this.document(deeper)}.${dice.pick(KEYS)}`,
      () =>
        `(${dice.pick(NUMBERS)} ${dice.pick(['+', '-', '*', '/', '%'])} ${dice.pick(SMALL_NUMBERS)})`,
      () => `(${term()} ${dice.pick(COMPARISONS)} ${term()})`,
      () => `({${term()}, 1} ${dice.pick(['|', '&', '-'])} {${term()}, "a"})`,
      () =>
        `${dice.pick([...around.functions, ...around.functions, 'type_name', 'is_string'])}(${term()})`,
      () => `count(${this.collection(deeper)})`,
      () => (this.hasTemplates ? `$"<{${this.leaf(deeper)}}>"` : term()),
    );
  }

  private document({ collections }: Surroundings): string {
    return this.dice.pick(
      collections.length > 0 && this.dice.chance(50) ? collections : COLLECTIONS,
    );
  }

  private collection(around: Surroundings): string {
    const { dice } = this;
    if (around.depth <= 0 || dice.chance(50)) return this.document(around);
    const inner = { ...around, variables: [...around.variables], depth: around.depth - 1 };
    const terms = () => dice.several(1, 3, () => this.term(inner)).join(', ');
    const comprehension = (open: string, head: () => string, close: string) => () => {
      const body = this.body(inner);
      return `${open}${head()} | ${body}${close}`;
    };
    return dice.oneOf(
      () => `[${terms()}]`,
      () => `{${terms()}}`,
      () => `{"a": ${this.term(inner)}, "b": ${this.term(inner)}}`,
      comprehension('[', () => this.term(inner), ']'),
      comprehension('{', () => this.term(inner), '}'),
      comprehension('{', () => `${this.key(inner)}: ${this.leaf(inner)}`, '}'),
    );
  }

  /** In JSON a key is text, so one that might collide with another there is made into text here. */
  key(around: Surroundings): string {
    return `json.marshal(${this.leaf(around)})`;
  }

  private expression(around: Surroundings): string {
    const { dice } = this;
    const [term, collection, document] = [
      this.term(around),
      this.collection(around),
      this.document(around),
    ];
    const fresh = (into = around.variables) => {
      into.push(`v${this.names++}`);
      return into.at(-1) as string;
    };
    const condition = () =>
      dice.oneOf(
        () => term,
        () => `${term} ${dice.pick(COMPARISONS)} ${this.leaf(around)}`,
        () => `input.map.${dice.pick(KEYS)} == ${this.scalar()}`,
        () => `${term} in ${collection}`,
        () => `${this.leaf(around)}, ${term} in ${collection}`,
      );
    // OPA 1.17.0 takes `p := q if not true` to hold.
    const negation = () => `not ${condition().replace(/^true$/, 'false')}`;
    return dice.oneOf(
      condition,
      condition,
      negation,
      negation,
      () => `${fresh()} := ${term}`,
      () => `${term} = ${fresh()}`,
      () => `[${this.leaf(around)}, ${fresh()}] = [${fresh()}, ${term}]`,
      () => `some ${fresh()} in ${collection}`,
      () => `some ${fresh()}, ${fresh()} in ${collection}`,
      () => `${fresh()} = ${document}[${fresh()}]`,
      () => `${fresh()} := ${document}[_][_]`,
      () => `{"a": ${fresh()}, "b": ${dice.chance(50) ? '_' : this.scalar()}} = ${document}[_]`,
      () => `walk(${document}, [${fresh()}, ${fresh()}])`,
      () => {
        const inner = { ...around, variables: [...around.variables], depth: around.depth - 1 };
        const item = fresh(inner.variables);
        const test = `${item} ${dice.pick(COMPARISONS)} ${this.leaf(around)}`;
        return `every ${item} in ${collection} { ${test}${inner.depth > 0 && dice.chance(40) ? `; ${this.body(inner)}` : ''} }`;
      },
    );
  }

  private modifier({ rules, functions }: Surroundings): string {
    const { dice } = this;
    if (!dice.chance(12)) return '';
    const target = dice.pick([
      ...COLLECTIONS,
      'input',
      'input.map.a',
      'data.stored',
      'count',
      ...rules,
      ...functions,
    ]);
    const isFunction = target === 'count' || functions.includes(target);
    const others = isFunction ? functions : ['[1, 2]', '{"a": 1, "b": {"c": 2}}', 'input.rows'];
    return ` with ${target} as ${dice.pick([...others, this.scalar()])}`;
  }
}
