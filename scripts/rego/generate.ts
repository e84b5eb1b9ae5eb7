/** Writes a random program, with its input and data, from a seed. */
import { Dice } from './dice.js';
import { BodyWriter, KEYS, type Surroundings } from './generate-body.js';

export interface Generated {
  readonly version: 'v0' | 'v1';
  /** Of `package t`. */
  readonly module: string;
  /** As JSON. */
  readonly input: string;
  readonly data: string;
}

export function generate(seed: number): Generated {
  const dice = new Dice(seed);
  const version = dice.chance(25) ? 'v0' : 'v1';
  const writer = new BodyWriter(dice, version === 'v1');
  const lines = ['package t'];
  if (version === 'v0') lines.push('import future.keywords.every', 'import future.keywords.in');
  else if (dice.chance(15)) lines.push('import future.keywords.not');

  const [rules, collections, functions] = [[], [], []] as [string[], string[], string[]];
  const around = (...variables: string[]): Surroundings => ({
    variables,
    rules,
    collections,
    functions,
    depth: 2,
  });
  const when = version === 'v1' ? 'if ' : '';
  const rule = (head: (inside: Surroundings) => string, inside = around()) => {
    const body = writer.body(inside);
    return `${head(inside)} ${when}{ ${body} }`;
  };
  const contains = (name: string, member: string) =>
    version === 'v1' ? `${name} contains ${member}` : `${name}[${member}]`;
  const key = (inside: Surroundings) =>
    dice.chance(30) ? `"${dice.pick(KEYS)}"` : writer.key(inside);
  const orElse = (...variables: string[]) =>
    ` ${rule(() => `else = ${writer.scalar()}`, around(...variables))}`;

  for (let count = 0, wanted = 2 + dice.below(4); count < wanted; count++) {
    const name = `r${count}`;
    const definitions = (make: () => string) => dice.several(1, 3, make);
    const withDefault = (head: string, written: string[]) =>
      dice.chance(40) ? [`default ${head} = ${writer.scalar()}`, ...written] : written;
    const isFunction = dice.chance(20);
    const written = isFunction
      ? dice.oneOf(
          () =>
            withDefault(
              `${name}(_)`,
              definitions(() => rule(() => `${name}(x)`, around('x'))),
            ),
          () => [rule(() => `${name}(x) = [x]`, around('x')) + orElse('x')],
          () => definitions(() => `${name}(${writer.scalar()}) = ${writer.scalar()}`),
        )
      : dice.oneOf(
          () =>
            withDefault(
              name,
              definitions(() => rule(() => name)),
            ),
          () =>
            withDefault(name, [rule((inside) => `${name} = ${writer.leaf(inside)}`) + orElse()]),
          () => [`${name} = ${writer.term(around())}`],
          () => definitions(() => rule((inside) => contains(name, writer.term(inside)))),
          () => definitions(() => rule((inside) => contains(name, writer.term(inside)))),
          () =>
            definitions(() => rule((inside) => `${name}[${key(inside)}] = ${writer.leaf(inside)}`)),
          () => definitions(() => rule((inside) => `${name}[${key(inside)}][${key(inside)}] = 1`)),
          () =>
            version === 'v0'
              ? [`${name}.a.b = 1`]
              : definitions(() =>
                  rule((inside) => contains(`${name}[${key(inside)}]`, writer.leaf(inside))),
                ),
        );
    lines.push(...written);
    (isFunction ? functions : rules).push(name);
    if (/^\w+(\[| contains)/.test(written[0] ?? '')) collections.push(name);
  }
  return {
    version,
    module: `${lines.join('\n')}\n`,
    input: documentOf(dice, writer),
    data: `{"stored": ${documentOf(dice, writer)}}`,
  };
}

function documentOf(dice: Dice, writer: BodyWriter): string {
  const list = () => `[${dice.several(0, 4, () => writer.scalar()).join(', ')}]`;
  const map = (keys: string[]) =>
    `{${keys.map((key) => `"${key}": ${dice.chance(20) ? list() : writer.scalar()}`).join(', ')}}`;
  const rows = dice.several(1, 3, () => map(['a', 'b'])).join(', ');
  return `{"number": ${dice.below(5)}, "list": ${list()}, "map": ${map(KEYS.filter(() => dice.chance(85)))}, "rows": [${rows}]}`;
}
