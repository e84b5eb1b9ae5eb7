import { expect, it } from 'vitest';
import { readHotelFile, readHotelText } from '../../../shared/formats/files/hotel-file.js';
import { writeWorkbook } from '../../../shared/formats/workbooks/write.js';

it.for<[string, unknown]>([
  ['3', 3],
  ['-1', -1],
  ["'-1", -1],
  ['2,5', 2.5],
  ['Yes', true],
  ['FALSCH', false],
  ['ground', 'ground'],
  ['007', '007'],
  ['NO', 'NO'],
  ['[1, 2]', [1, 2]],
])('reads the attribute %s', ([cell, floor]) => {
  expect(readHotelText(`id;attributes.floor\nh;${cell}`)).toMatchObject({
    hotels: [{ id: 'h', attributes: { floor } }],
    warnings: [],
  });
});

it.for(['1,250', '#REF!', '[1, 2'])('warns of the attribute %s, and leaves it unknown', (cell) => {
  expect(readHotelText(`id;attributes.floor\nh;${cell}`)).toMatchObject({
    hotels: [{ attributes: { floor: null } }],
    warnings: [{ pointer: '/hotels/0/attributes/floor' }],
  });
});

it('gathers the columns, and takes none of them for a field', () => {
  const header = 'id;Attribute: currency;attributes.room.beds;attr.__proto__.x;Attributes';
  const { hotels } = readHotelText(`${header}\nh;USD;2;1;"{""room"":{""floor"":1}}"\nbare;;;;`);
  expect(JSON.stringify(hotels)).toBe(
    '[{"id":"h","attributes":{"room":{"floor":1,"beds":2},"currency":"USD","__proto__":{"x":1}}},{"id":"bare"}]',
  );
});

it.for(['attributes.a;attr.a', 'attributes.a;attributes.a.b'])(
  'refuses the columns %s',
  (header) => {
    expect(() => readHotelText(`id;${header}\nh;1;2`)).toThrow('already');
  },
);

it('reads them from a workbook', async () => {
  const columns = [
    { header: 'id', holds: 'text' },
    { header: 'attributes.area', holds: 'number' },
    { header: 'attributes.lift', holds: 'boolean' },
  ] as const;
  const { hotels } = await readHotelFile(
    await writeWorkbook('Hotels', [...columns], [['h', 1.125, true]]),
  );
  expect(hotels).toEqual([{ id: 'h', attributes: { area: 1.125, lift: true } }]);
});
