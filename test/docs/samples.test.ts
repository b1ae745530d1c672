import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'node:util';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { samples } from '../support/samples.js';

mkdirSync('.scratch', { recursive: true });
const folder = mkdtempSync(resolve('.scratch/samples-'));
afterAll(() => rmSync(folder, { recursive: true }));
// What one sample has told `defineKind` must not hold for the next.
afterEach(() => Reflect.deleteProperty(globalThis, Symbol.for('callbyname.kinds')));

test.each(samples.filter(({ isForBrowser }) => !isForBrowser))(
  '$name',
  async ({ name, language, checked, claims }) => {
    const claim = vi.fn((actual, expected) => expect(actual).toEqual(expected));
    vi.stubGlobal('claim', claim);
    const file = `${folder}/${name.replace(/\W/g, '-')}.${language}`;
    writeFileSync(file, checked);
    await import(file);
    expect(claim).toHaveBeenCalledTimes(claims);
  },
);

test.each([
  ['form', "sku: '007'"],
  ['export', 'Country,Area,Neighbours'],
])('examples/%s.js', async (name, output) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  vi.spyOn(process, 'argv', 'get').mockReturnValue([]);
  await import(`../../examples/${name}.js`);
  const printed = format(...log.mock.calls.flat());
  vi.restoreAllMocks();
  expect(printed).toContain(output);
});
