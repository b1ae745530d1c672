import { fromCsv, readCsv } from 'callbyname/table';
import { expect, test } from 'vitest';
import { z } from 'zod';

const Row = z.object({ name: z.string() });
const fileOf = (bytes) => Buffer.concat([Buffer.from('name\r\n'), bytes]);

async function readByteByByte(file) {
  const rows = [];
  const stream = ReadableStream.from(Array.from(file, (byte) => Uint8Array.of(byte)));
  for await (const { data } of readCsv(stream, Row)) rows.push(data);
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
