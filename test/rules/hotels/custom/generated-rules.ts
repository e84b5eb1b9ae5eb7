/** Rules and hotels for the property that holds three-valued rules to plain Rego. */
import fc from 'fast-check';

const A = 'input.hotel.attributes';
const pick = <T>(...choices: T[]) => fc.constantFrom(...choices);

/** Fills each `<name>` of one of the forms with a value of that kind. */
function fromForms(kinds: (name: string) => fc.Arbitrary<unknown>, forms: string[]) {
  return pick(...forms).chain((form) =>
    fc
      .tuple(
        ...form
          .split(/<(\w+)>/)
          .map((part, index) => (index % 2 ? kinds(part) : fc.constant(part))),
      )
      .map((parts) => parts.join('')),
  );
}

/** For each kind of term, those that hold no other and those that do. `$` is a variable of its own. */
const GRAMMAR: Record<string, [plain: string[], compound: string[]]> = {
  order: [['<', '<=', '>', '>=', '==', '!='], []],
  text: [
    ['"x"', '"y"', `${A}.s`, `${A}.t`],
    ['lower(<text>)', 'concat("", [<text>, ""])'],
  ],
  number: [
    ['0', '1', '2', `${A}.a`, `${A}.b`, `${A}.room.floor`, `${A}.pair[1]`, 'input.hotel.stars'],
    [
      '(<number> + <number>)',
      '(<number> - <number>)',
      'count(<list>)',
      'count(<set>)',
      'sum(<list>)',
      'max(<list>)',
      `${A}.fees[<text>]`,
      '{"x": <number>, "z": 1}[<text>]',
      '[<number>, <number>][<number>]',
      'count({$: 1 | some $ in <list>})',
      'object.get({"x": <number>}, <text>, 0)',
    ],
  ],
  list: [
    [`${A}.list`, `${A}.pair`, '[]', '[0, 1]'],
    [
      '[<number>, <number>]',
      '[$ | some $ in <list>; $ <order> <number>]',
      '[$ | some $ in <set>]',
      '[<number> | <body>]',
      `[$.floor | some $ in ${A}.rooms; not $.closed]`,
      `[$ | ${A}.rooms[$].floor <order> <number>]`,
      `[$ | some $ in ${A}.fees]`,
      'sort(<set>)',
      'array.concat(<list>, <list>)',
    ],
  ],
  set: [
    ['{0, 1}', 'set()'],
    [
      '{<number>, <number>}',
      '{$ | some $ in <list>}',
      '(<set> & <set>)',
      '((<set>) | (<set>))',
      '(<set> - <set>)',
    ],
  ],
  truth: [
    [`${A}.p`, `${A}.q`, '("GYM" in input.hotel.amenities)', `(${A}.a > 0)`],
    [
      '(<number> <order> <number>)',
      '(<number> <order> <number>)',
      '(<text> <order> <text>)',
      '(<number> in <list>)',
      '(<number> in <set>)',
      '(<list> == <list>)',
      '(<set> != <set>)',
      '(true in [<truth>, <truth>])',
      '(true in {<truth>, <truth>})',
      '(<truth> == <truth>)',
      'startswith(<text>, <text>)',
    ],
  ],
  body: [
    [`${A}.p`, `not ${A}.q`],
    [
      '<truth>',
      'not <truth>',
      'not <number> = <number>',
      '<body>; <body>',
      '$ := <number>; not $ <order> <number>',
      '$ := <list>; $[_] == <number>',
      '$ := [w$ | some w$ in <list>]; $[0] <order> <number>',
      '$ := <set>; not $[<number>]',
      '[$, _] := <list>; $ <order> <number>',
      'some $ in <list>; $ <order> <number>',
      'every $ in <list> { $ <order> <number>; <body> }',
      'every $ in <set> { $ <order> <number> }',
      `every $ in ${A}.rooms { true in [$.closed, $.floor <order> <number>] }`,
    ],
  ],
};

function termOf(kind: string, depth: number): fc.Arbitrary<string> {
  const [plain, compound] = GRAMMAR[kind]!;
  const forms = depth === 0 || compound.length === 0 ? plain : compound;
  const inner = (name: string) =>
    depth > 1
      ? pick(0, depth - 1, depth - 1).chain((below) => termOf(name, below))
      : termOf(name, 0);
  return fc.noBias(fc.integer({ min: 0, max: 1e9 })).chain((id) =>
    fromForms(
      inner,
      forms.map((form) => form.replaceAll('$', `v${id}`)),
    ),
  );
}

export const expression = termOf('body', 4);

const number = fc.integer({ min: 0, max: 2 });
const text = pick('x', 'y');
const room = fc.record({ floor: number, closed: fc.boolean() });

/** A hotel with every fact that a rule can ask for. */
export const completeHotel = fc.record({
  stars: fc.integer({ min: 1, max: 3 }),
  amenities: fc.subarray(['WIFI', 'GYM']),
  attributes: fc.record({
    a: number,
    b: number,
    p: fc.boolean(),
    q: fc.boolean(),
    s: text,
    t: text,
    list: fc.array(number, { maxLength: 3 }),
    pair: fc.tuple(number, number),
    fees: fc.record({ x: number, y: number }),
    room,
    rooms: fc.array(room, { maxLength: 3 }),
  }),
});

/** The same value with some facts absent or null. The fees keep their keys, since rules walk them. */
export function withGaps(value: unknown, roll: () => number, keepsKeys = false): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const isList = Array.isArray(value);
  const entries = Object.entries(value).flatMap(([key, item]) => {
    const fate = roll();
    if (fate > 1) return [[key, withGaps(item, roll, key === 'fees')]];
    return fate === 0 || isList || keepsKeys ? [[key, null]] : [];
  });
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Fills the gaps of a value from a complete one. A list that is there keeps its length. */
export function filledFrom(partial: any, complete: any, original: any): unknown {
  if (partial === undefined || partial === null) return complete ?? original;
  if (typeof partial !== 'object') return partial;
  const fill = (key: string | number) => filledFrom(partial[key], complete?.[key], original[key]);
  return Array.isArray(partial)
    ? partial.map((_item, index) => fill(index))
    : Object.fromEntries(Object.keys(original).map((key) => [key, fill(key)]));
}
