import { fromCsv, previewCsv, readCsv } from 'callbyname/table';
import { expect, test } from 'vitest';
import { z } from 'zod';

const Row = z.object({ name: z.string() });
const fileOf = (bytes) => Buffer.concat([Buffer.from('name\r\n'), bytes]);

async function readByteByByte(file, options?) {
  const rows = [];
  const stream = ReadableStream.from(Array.from(file, (byte) => Uint8Array.of(byte)));
  for await (const { data } of readCsv(stream, Row, options)) rows.push(data);
  return rows;
}

test.each([
  ['shift_jis', '山田', '8e529363'],
  ['shift_jis', '田中', '93639286'],
  ['shift_jis', '男', '926a'],
  ['shift_jis', 'Tシャツ', '54835683838363'],
  ['gbk', '男', 'c4d0'],
  ['gbk', '是', 'cac7'],
  ['euc-kr', '김', 'b1e8'],
  ['big5', '台北', 'a578a55f'],
  ['big5', '女', 'a46b'],
  ['windows-1251', 'Да', 'c4e0'],
  ['windows-1251', 'Юля', 'deebff'],
  ['windows-1251', 'руб', 'f0f3e1'],
])('%s with only %j is not read as Windows-1252', async (encoding, name, hex) => {
  const file = fileOf(Buffer.from(hex, 'hex'));
  expect(fromCsv(file, Row).issues).toMatchObject([
    { code: 'encoding', message: expect.stringMatching(/encoding/) },
  ]);
  await expect(readByteByByte(file)).rejects.toThrow(/neither all UTF-8 nor Western/);
  expect(fromCsv(file, Row, { encoding }).rows).toEqual([{ name }]);
});

test.each([
  'é',
  'år',
  'þú',
  'öö',
  'äöü',
  'étés',
  '«Où»',
  '¿Qué?',
  '20 °C',
  'µg/m³',
  '§§ 5',
  '£m',
  '¼l',
  '1¾L',
  '¼×½m',
  '«½ Liter»',
  '1ºA',
  'Müller ñç',
])('%j in Windows-1252 is read', async (name) => {
  const file = fileOf(Buffer.from(name, 'latin1'));
  expect(fromCsv(file, Row).rows).toEqual([{ name }]);
  expect(await readByteByByte(file)).toEqual([{ name }]);
});

test.each([
  ['cs-CZ', 'Jiří', '4a69f8ed'],
  ['pl', 'Łódź', 'a3f3649f'],
  ['hu', 'Győr', '4779f572'],
  ['sr-Latn', 'Čačak', 'c861e8616b'],
  ['tr-TR', 'Işık', '49fefd6b'],
  ['lt', 'Šiaulių', 'd06961756c69f8'],
  ['ru', 'Юля', 'deebff'],
  ['sr', 'Да', 'c4e0'],
  ['el', 'Αθήνα', 'c1e8deede1'],
  ['he', 'שלום', 'f9ece5ed'],
  ['ar-EG', 'مصر', 'e3d5d1'],
  ['th', 'ไทย', 'e4b7c2'],
  ['ja', '山田', '8e529363'],
  ['ja', 'Tシャツ', '54835683838363'],
  ['zh-CN', '男', 'c4d0'],
  ['zh-TW', '台北', 'a578a55f'],
  ['ko', '김', 'b1e8'],
  ['cs', 'Jiří', '4a69c599c3ad'],
  ['de', 'Søren', '53f872656e'],
  ['ru', 'café', '636166e9'],
  ['ja', 'Müller', '4dfc6c6c6572'],
  ['et', 'Tšehhi', '549a65686869'],
])('the locale %s reads %j', async (locale, name, hex) => {
  const file = fileOf(Buffer.from(hex, 'hex'));
  expect(fromCsv(file, Row, { locale }).rows).toEqual([{ name }]);
  expect(await readByteByByte(file, { locale })).toEqual([{ name }]);
  expect(previewCsv(file, { locale }).rows).toEqual([[name]]);
});

test.each([
  ['ru', 'koi8-r', 'f0d2c9d7c5d4'],
  ['ru', 'ibm866', '8fe0a8a2a5e2'],
  ['ja', 'euc-jp', 'bbb3c5c4'],
  ['cs', 'windows-1251', 'cff0e8e2e5f2'],
])('the locale %s does not misread %s', (locale, _, hex) => {
  expect(fromCsv(fileOf(Buffer.from(hex, 'hex')), Row, { locale }).issues).toMatchObject([
    { code: 'encoding' },
  ]);
});

test.each([
  ['René', 'Ren\x8e'],
  ['Zürich', 'Z\x9frich'],
  ['Málaga', 'M\x87laga'],
  ['Köln', 'K\x9aln'],
  ['Straße', 'Stra\xa7e'],
  ['Émile', '\x83mile'],
  ['García', 'Garc\x92a'],
  ['España', 'Espa\x96a'],
  ['León', 'Le\x97n'],
])('%s in Mac Roman gets an issue that names the encoding', async (name, bytes) => {
  const file = fileOf(Buffer.from(bytes, 'latin1'));
  expect(fromCsv(file, Row).issues).toMatchObject([{ message: expect.stringContaining('"macintosh"') }]);
  await expect(readByteByByte(file)).rejects.toThrow(/macintosh/);
  expect(fromCsv(file, Row, { encoding: 'macintosh' }).rows).toEqual([{ name }]);
});

test.each([
  ['O’Brien', 'O\x92Brien'],
  ['don’t', 'don\x92t'],
  ['north–south', 'north\x96south'],
  ['Miloš Žák', 'Milo\x9a \x8e\xe1k'],
  ['sœur', 's\x9cur'],
])('%s is not taken for Mac Roman', (name, bytes) => {
  expect(fromCsv(fileOf(Buffer.from(bytes, 'latin1')), Row).rows).toEqual([{ name }]);
});

test('a dash within a word is Mac Roman where lines end as on an old Mac', async () => {
  const file = Buffer.from('name\rMu\x96oz\r', 'latin1');
  expect(fromCsv(file, Row).issues).toMatchObject([{ code: 'encoding' }]);
  await expect(readByteByByte(file)).rejects.toThrow(/macintosh/);
});
