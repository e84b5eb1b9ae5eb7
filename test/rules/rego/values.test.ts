import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  add,
  compare,
  divide,
  equal,
  fromJson,
  JsonError,
  multiply,
  numberOf,
  numberText,
  subtract,
  toBigInt,
  parseJson,
  parseNumber,
  RegoSet,
  stringifyJson,
  toJson,
  toText,
  type RegoNumber,
} from '../../../shared/rules/rego/index.js';

const SEEDED = { seed: 3, numRuns: 300 };
const number = (text: string) => parseNumber(text) as RegoNumber;
const json = fc.jsonValue({ maxDepth: 3 }).map((each) => JSON.parse(JSON.stringify(each)));

test('JSON is read and written as JavaScript does it', () => {
  fc.assert(
    fc.property(json, (each) => {
      const value = parseJson(JSON.stringify(each, null, 1));
      expect(equal(value, fromJson(each))).toBe(true);
      expect(toJson(value)).toEqual(each);
      expect(JSON.parse(stringifyJson(value, '  '))).toEqual(each);
    }),
    SEEDED,
  );
});

test.each(['9007199254740993', '0.10000000000000000000001', '-1.5e+400', '1e-400'])(
  '%s keeps every digit',
  (text) => {
    expect(stringifyJson(parseJson(text))).toBe(text);
  },
);

test.each(['', '{"a":1,}', '[1 2]', '01', '"\n"', '{a:1}', '1e999999999', 'nul', '"a'])(
  '%j is not read',
  (text) => {
    expect(() => parseJson(text)).toThrow(JsonError);
  },
);

test('half of a surrogate pair is read as U+FFFD, and a whole pair as itself', () => {
  const text = String.raw`{"\ud800": "\udc80\ud83d\ude00"}`;
  for (const value of [parseJson(text), fromJson(JSON.parse(text))]) {
    expect(toJson(value)).toEqual({ '\uFFFD': '\uFFFD😀' });
  }
});

test('__proto__ is an ordinary key, going in and coming out', () => {
  const plain = toJson(fromJson(JSON.parse('{"__proto__":{"admin":true}}')));
  expect(Object.getPrototypeOf(plain)).toBe(Object.prototype);
  expect(JSON.stringify(plain)).toBe('{"__proto__":{"admin":true}}');
});

test.each([NaN, () => 1, new Date(0), new Map([['a', 1]])])(
  '%s is refused rather than misread',
  (value) => {
    expect(() => fromJson({ value })).toThrow(JsonError);
  },
);

test('a set has each value once, in an order that agrees with equality', () => {
  const items = fc.array(fc.oneof(json, fc.string({ minLength: 300, maxLength: 300 })), {
    maxLength: 20,
  });
  fc.assert(
    fc.property(items, (each) => {
      const [values, copies] = [each.map(fromJson), each.map(fromJson)];
      const set = new RegoSet([...values, ...copies]);
      expect(set.size).toBe(new Set(values.map(toText)).size);
      expect(equal(set, new RegoSet(copies.reverse()))).toBe(true);
      set
        .values()
        .slice(1)
        .forEach((value, index) => {
          expect(compare(set.values()[index]!, value)).toBeLessThan(0);
          expect(compare(value, set.values()[index]!)).toBeGreaterThan(0);
        });
    }),
    SEEDED,
  );
});

test('whole numbers are exact at any size', () => {
  const whole = fc.oneof(fc.bigInt(-(2n ** 60n), 2n ** 60n), fc.bigInt(-(2n ** 200n), 2n ** 200n));
  fc.assert(
    fc.property(whole, whole, (a, b) => {
      const [x, y] = [numberOf(a), numberOf(b)];
      const results = [add(x, y), subtract(x, y), multiply(x, y)];
      expect(results.map(toBigInt)).toEqual([a + b, a - b, a * b]);
    }),
    SEEDED,
  );
});

test.each([
  [divide, '2', '3', '0.6666666666666666667'],
  [divide, '1e21', '3', '333333333333333333340'],
  [subtract, '0.3', '0.1', '0.20000000000000000002'],
  [multiply, '1.1', '1.1', '1.21'],
])('%o of %s and %s is what OPA gives', (operate, a, b, result) => {
  expect(numberText(operate(number(a), number(b)))).toBe(result);
});
