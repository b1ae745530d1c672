import { fromXlsx } from 'callbyname/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { seeded } from '../../support/seeded.js';
import { partsOf, zipped } from './books.js';

const Row = z.object({ a: z.unknown().optional(), b: z.unknown().optional() });
const options = { header: false, columns: { $A: 'a', $B: 'b' } };
const FALSE_ROW = '</row><row r="99"><c r="A99"><v>9</v></c></row>';
const strings = ['<t>a</t>', '<t xml:space="preserve"> b </t>', '<t>c</t><r><t>&lt;</t></r>', '<t>d\r\n</t>'];

const cell = fc.constantFrom(
  ' s="1"/>',
  '><v>1.5</v></c>',
  ' s="1"><v>45355</v></c>',
  ' t="b"><v>1</v></c>',
  ...strings.map((_, at) => ` t="s"><v>${at}</v></c>`),
  '><f>1.1*100</f><v>110.00000000000001</v></c>',
  '><f>A1</f></c>',
  ' t="str"><f>A1&amp;B1</f><v>x_x000A_</v></c>',
  ' t="inlineStr"><is><t> é > </t></is></c>',
  ' t="inlineStr"><is><t>&#65;\r\n</t></is></c>',
  ` t="inlineStr"><is><t><![CDATA[${FALSE_ROW}]]></t></is></c>`,
  `/><!--${FALSE_ROW}-->`,
);

test('plain XML reads as the same XML does with a prefix, which only saxes takes', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 2 }), async (pairs) => {
      const rows = pairs.map(
        ([a, b], at) => `<row r="${at + 1}" spans="1:2"><c r="A${at + 1}"${a}<c r="B${at + 1}"${b}</row>`,
      );
      const read = (rows, stringsXml) => {
        const parts = partsOf([{ rows }], { format: 14, strings });
        parts['xl/strings.xml'] = stringsXml(parts['xl/strings.xml']);
        return fromXlsx(zipped(parts, { level: 0 }), Row, options);
      };
      const prefixed = rows.map((row) => row.replace(/^<row(.*)<\/row>$/s, '<x:row$1</x:row>'));
      expect(await read(rows, String)).toEqual(await read(prefixed, (xml) => xml.replaceAll('si>', 'x:si>')));
    }),
    seeded,
  );
});
