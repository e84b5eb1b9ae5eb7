import { expect, it } from 'vitest';
import { readTypedNumber } from '../../console/format/typed-numbers.js';

it.each([
  ['160', 160],
  [' 160,50 ', 160.5],
  ['160.50', 160.5],
  ['1 600', 1600],
  ['1.600,50', 1600.5],
  ['1,250,000', 1_250_000],
  ['-2,5', -2.5],
  ['45.1250', 45.125],
])('reads a typed %j as %d', (typed, value) => {
  expect(readTypedNumber(typed)).toEqual({ value });
});

it.each([
  ['1.600', 'Type 1600, or 1.6000 for decimals'],
  ['1,600', 'Type 1600, or 1,6000 for decimals'],
  ['16o', 'Type a number'],
  ['160 GBP', 'Type a number'],
  ['1,6,0', 'Type a number'],
])('refuses a typed %j', (typed, why) => {
  expect(readTypedNumber(typed)).toEqual({ error: expect.stringContaining(why) });
});
