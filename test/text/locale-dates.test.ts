import { bind } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const Row = z.object({ x: z.date() });
const STYLES = ['short', 'medium', 'long', 'full'];

function read(x, locale?) {
  const result = bind(Row, { x }, { locale });
  return result.success ? result.data.x.toISOString() : `!${result.issues[0].code}`;
}

test.each([
  'en-US',
  'de-DE',
  'fi-FI',
  'fr-CA',
  'vi-VN',
  'ko-KR',
  'zh-CN',
  'zh-TW',
  'ar-EG',
  'bn-BD',
  'my-MM',
  'sr-Latn',
  'fa-IR',
  'ja-JP-u-ca-japanese',
  'zh-TW-u-ca-roc',
  'ar-SA-u-ca-islamic-umalqura',
])('reads back every style of %s', (locale) => {
  for (const date of [new Date('2024-12-05T15:04Z'), new Date('2019-05-11T00:30Z')])
    for (const dateStyle of STYLES)
      for (const timeStyle of STYLES) {
        const timeZone = timeStyle === 'long' ? 'Etc/GMT+5' : 'UTC';
        const text = date.toLocaleString(locale, { dateStyle, timeStyle, timeZone });
        expect([text, read(text, locale)]).toEqual([text, date.toISOString()]);
      }
});

test.each([
  ['5/12/2567', 'th-TH'],
  ['5 ธันวาคม 2567', 'th-TH'],
  ['5/12/2024', 'th-TH'],
  ['2024-12-05', 'th-TH'],
  ['5/12/24', 'th-TH-u-ca-gregory'],
  ['۱۴۰۳/۹/۱۵', 'fa-IR'],
  ['۱۴۰۳-۰۹-۱۵', 'fa-IR'],
  ['1403/09/15', 'fa-IR'],
  ['2024/12/05', 'fa-IR'],
  ['5 December 2024', 'fa-IR'],
  ['令和6年12月5日', 'ja-JP'],
  ['R6/12/5', 'ja-JP'],
])('%j in %s is 5 December 2024', (text, locale) =>
  expect(read(text, locale)).toBe('2024-12-05T00:00:00.000Z'),
);

test.each([
  'fa-IR',
  'th-TH',
  'ar-SA-u-ca-islamic',
  'zh-TW-u-ca-roc',
  'ja-JP-u-ca-japanese',
  'he-IL-u-ca-hebrew',
])('an English month with a short year is Gregorian in %s', (locale) => {
  for (const text of ['5 Mar 24', '05-Mar-24', 'March 5, 24'])
    expect(read(text, locale)).toMatch('2024-03-05');
});

test('a leap day is that of the calendar', () => {
  expect(read('29/2/2567', 'th-TH')).toMatch('2024-02-29');
  expect(read('1403/12/30', 'fa-IR')).toMatch('2025-03-20');
  expect(read('1402/12/30', 'fa-IR')).toBe('!invalid_type');
});

test.each([
  ['5/12/67', 'th-TH'],
  ['5 ธ.ค. 67', 'th-TH'],
  ['15/12/2567', undefined],
  ['۱۴۰۳/۹/۱۵', undefined],
  ['4/6/1446', 'ar-EG'],
  ['4/3/5785', 'he-IL-u-ca-hebrew'],
  ['2024/11/5', 'zh-CN-u-ca-chinese'],
])('%j in %s is not taken at face value', (text, locale) => expect(read(text, locale)).toBe('!ambiguous'));

test('the name of a zone is not guessed', () => {
  expect(read('December 5, 2024 at 3:04:00 PM EST', 'en-US')).toBe('!invalid_type');
});
