import { fromXml } from 'callbyname/xml';
import { expect, it } from 'vitest';
import { z } from 'zod';

const SHOP = `<shop>
  <item id="a/1" sold="1"><price>9.50</price><tag>x</tag><tag>y</tag></item>
  <item id="007" sold="false"><price>10</price></item>
</shop>`;

it.each([
  ['item[?@.price<10].@id', ['a/1']],
  ['item[?@.price==9.5].@id', ['a/1']],
  ['item[?@.id=="007"].@id', ['007']],
  ['item[?@["@id"]=="a/1"].price', ['9.50']],
  ['item[?@.sold==true].@id', ['a/1']],
  ['item[?!@.tag].@id', ['007']],
  ['..[?@.tag[1]=="y"].@id', ['a/1']],
  ['item[?@.price>10].@id', []],
])('reads at %s', (at, data) => {
  expect(fromXml(SHOP, z.string(), { at }).data).toEqual(data);
});

it('does not guess which of several elements to compare', () => {
  const { issues } = fromXml(SHOP, z.string(), { at: 'item[?@.tag=="y"].@id' });
  expect(issues).toMatchObject([{ code: 'ambiguous', message: expect.stringContaining('Add an index') }]);
});
