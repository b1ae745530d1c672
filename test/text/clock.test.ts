import { bind } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const read = (type, at, options?) => bind(z.object({ at: type }), { at }, options).data?.at;

test.each([
  ['9:05', '09:05'],
  ['9:05:07', '09:05:07'],
  ['9:05:07,25', '09:05:07.25'],
  ['06:50 PM', '18:50'],
  ['6:50:00\u202fpm', '18:50:00'],
  ['12:00 a.m.', '00:00'],
  ['12:30PM', '12:30'],
  ['9 PM', '21:00'],
  ['오후 4:10', '16:10'],
  ['上午9:05', '09:05'],
  [' 09:30:00\n', '09:30:00'],
  ...['9', '9:5', '24:00', '25:00', '9:60', '13:00 PM', '9:05 CET'].map((text) => [text, undefined]),
])('the time %j is %s', (text, time) => {
  expect(read(z.iso.time(), text)).toBe(time);
});

test('a time gains or loses only zeros to meet a precision', () => {
  expect(read(z.iso.time({ precision: 0 }), '9:05')).toBe('09:05:00');
  expect(read(z.iso.time({ precision: 3 }), '9:05')).toBe('09:05:00.000');
  expect(read(z.iso.time({ precision: -1 }), '9:05:00')).toBe('09:05');
  expect(read(z.iso.time({ precision: -1 }), '9:05:07')).toBeUndefined();
});

test('a member that takes any text keeps a time as it is', () => {
  expect(read(z.iso.time().or(z.string()), '9:05')).toBe('9:05');
});

test.each([
  ['2025. 2. 7. 오후 4:10:00', '16:10'],
  ['2025. 2. 7. PM 4:10:00', '16:10'],
  ['25. 2. 7. 오전 12:10', '00:10'],
  ['2025-02-07 오후 4:10:00', '16:10'],
  ['2025년 2월 7일 금요일 오후 4:10', '16:10'],
  ['2025년 2월 7일 금요일 AM 4:10', '04:10'],
])('%s is read whichever runtime wrote it', (text, time) => {
  expect(read(z.date(), text, { locale: 'ko-KR' })).toEqual(new Date(`2025-02-07T${time}Z`));
});
