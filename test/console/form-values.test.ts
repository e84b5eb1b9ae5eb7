import { expect, test } from 'vitest';
import { toFormValues, toPolicyInput } from '../../console/editor/form-values.js';

const formWith = (maxNightlyRate?: number) =>
  toFormValues({ name: 'Any', tiers: ['CREW'], constraints: { maxNightlyRate } });
const capOf = (values: any) => toPolicyInput(values).constraints?.maxNightlyRate;
const typed = (text: string) => capOf({ ...formWith(), 'constraints.maxNightlyRate': text });

test('a typed cap is read with either decimal mark, and refused where it has two meanings', () => {
  expect(['160,50', '160.5', '1600', ''].map(typed)).toEqual([160.5, 160.5, 1600, undefined]);
  expect(() => typed('1.600')).toThrow('two ways');
});

test('a stored cap comes back from the form as it was', () => {
  for (const cap of [45.125, 1.6, 160, 2_500_000]) expect(capOf(formWith(cap))).toBe(cap);
});
