import { createRequire } from 'node:module';
import { createForm } from 'callbyname/form';
import { bind, validate } from 'callbyname/schema';
import { fromCsv } from 'callbyname/table';
import { toXml } from 'callbyname/xml';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const cjs = createRequire(import.meta.url)('zod');
const fail = () => Promise.reject(new Error('lookup failed'));
const same = (value) => value;
const tick = () => new Promise((done) => setTimeout(done));
const later = async (a, text) => {
  const result = await bind(z.object({ a }), { a: text }, { async: true });
  return result.success ? result.data.a : result.issues[0].code;
};

// Vitest fails the run on a rejection that nobody handles.
describe.each([
  ['a refinement', z.string().refine(fail)],
  ['a superRefine', z.string().superRefine(fail)],
  ['a transform', z.string().transform(fail)],
  ['a preprocessor', z.preprocess(fail, z.string())],
  ['a check behind a preprocessor', z.preprocess(same, z.number().refine(fail))],
  ['an arm', z.union([z.number().refine(fail), z.string()])],
  ['a codec', z.codec(z.string(), z.string(), { decode: fail, encode: same })],
  [
    'a zod/mini transform',
    mini.pipe(
      mini.string(),
      mini.transform(async () => fail()),
    ),
  ],
  ['the CommonJS build', cjs.string().refine(fail)],
])('a rejection in %s', (_, a) => {
  const Row = z.object({ a });

  test('reaches the caller who waits', async () => {
    await expect(bind(Row, { a: '5' }, { async: true })).rejects.toThrow('lookup failed');
    await tick();
  });

  test('is not left loose for one who does not', async () => {
    expect(() => bind(Row, { a: '5' })).toThrow(/async: true/);
    expect(() => fromCsv('a\n5', Row)).toThrow(/async: true/);
    await tick();
  });

  test('is not left loose by a form', async () => {
    const form = createForm(Row);
    form.input('a', '5');
    await expect(form.submit()).rejects.toThrow('lookup failed');
    await tick();
  });
});

test('nor by validate, or by writing through a codec', async () => {
  expect(() => validate(z.string().refine(fail), 'x')).toThrow(/async: true/);
  for (const a of [
    z.codec(z.string(), z.string().refine(fail), { decode: same, encode: same }),
    z.codec(z.string(), z.string(), { decode: same, encode: fail }),
  ])
    expect(() => toXml({ a: 'x' }, z.object({ a }), { root: 'r' })).toThrow(/async check/);
  await tick();
});

test('async preprocessors and checks choose as others do', async () => {
  const strip = async (text) => (typeof text === 'string' ? text.replace('kg', '') : text);
  expect(
    await later(
      z.preprocess(async (text) => text.length, z.number()),
      'abc',
    ),
  ).toBe(3);
  expect(await later(z.preprocess(strip, z.number()), '5kg')).toBe(5);
  expect(await later(z.preprocess(strip, z.date()), '2024-01-02')).toEqual(new Date('2024-01-02'));
  expect(
    await later(
      z.preprocess(async (text) => text || 7, z.number()),
      '',
    ),
  ).toBe(7);
  const EvenOrText = z.union([z.number().refine(async (n) => n % 2 === 0), z.string()]);
  expect([await later(EvenOrText, '4'), await later(EvenOrText, '5')]).toEqual([4, '5']);
});

test.each([
  ['behind a preprocessor', (check) => z.preprocess(same, z.number().refine(check))],
  ['in the only arm that fits', (check) => z.union([z.number().refine(check), z.date()])],
])('a check %s runs once', async (_, make) => {
  const check = vi.fn(async () => true);
  expect(await later(make(check), '5')).toBe(5);
  expect(check).toHaveBeenCalledTimes(1);
});
