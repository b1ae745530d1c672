import { expect, test } from 'vitest';
import { choose, download } from '../support/demo.js';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('examples/demo');
const shows = (page, text) => page.getByText(text).first().waitFor();

async function openJson(json, options) {
  const page = await open(options);
  await choose(page, '#json-file', 'x.json', typeof json === 'string' ? json : JSON.stringify(json));
  await page.locator('#source-name', { hasText: 'x.json' }).waitFor();
  return page;
}

test('the default export comes back whole, in each layout and format', { timeout: 120_000 }, async () => {
  const page = await open();
  const imported = new Set();
  for (const [lists, noun] of [
    ['join', 'rows'],
    ['rows', 'records'],
    ['columns', 'rows'],
  ]) {
    await page.selectOption('#lists', lists);
    for (const format of ['CSV', 'XLSX']) {
      await choose(page, '#csv-file', `${lists}.${format}`, await download(page, format));
      await shows(page, `${lists}.${format}: 250 ${noun}, 0 issues.`);
      expect(await page.textContent('#mapping-status')).toBe('Every column is settled.');
      // A blank cell cannot tell an empty list from none.
      imported.add((await page.textContent('#imported')).replace(/\n *\w+: Array\(0\)/g, ''));
    }
  }
  expect(imported.size).toBe(1);
  expect([...imported][0]).toMatch(/\[0\]: "IRN"\s+\[1\]: "PAK"/);
});

test('a count that is in doubt is explained, on both sides', async () => {
  const page = await openJson([
    { team: 'a', tags: ['x', 'y'] },
    { team: 'a', tags: ['z'] },
    { team: 'b', tags: [] },
  ]);
  expect(await page.textContent('#export-limit')).toBe('');
  await page.selectOption('#lists', 'rows');
  await shows(page, 'do not show where each record ends');
  await choose(page, '#csv-file', 'back.csv', await download(page, 'CSV'));
  await shows(page, 'rows that agree on Team were gathered');
  await page.selectOption('#layout', 'single');
  await shows(page, 'back.csv: 4 rows, 0 issues.');
  await page.getByLabel('Remove Team').click();
  await shows(page, 'These columns are blank in 1 record');
});

test('a file with no header keeps its first record', async () => {
  const page = await open();
  await choose(page, '#csv-file', 'bare.csv', 'Monaco,2\nMalta,316');
  await page.locator('#mapping select').first().waitFor();
  await page.locator('#mapping').getByLabel('Monaco').selectOption({ label: 'Common name' });
  await shows(page, 'bare.csv: 1 row, 0 issues.');
  await shows(page, 'If it is really a record');
  await page.selectOption('#header-row', 'none');
  await page.getByLabel('Column A').selectOption({ label: 'Common name' });
  await shows(page, 'bare.csv: 2 rows, 0 issues.');
  expect(await page.textContent('#imported')).toMatch(/Monaco.*Malta/s);
});

test('each message names a control, and that control mends the import', async () => {
  const page = await open();
  const advises = async (name, content, advice) => {
    await choose(page, '#csv-file', name, content);
    await shows(page, `${name}: `);
    expect(await page.textContent('#issues')).toMatch(advice);
    expect(await page.textContent('#issues')).not.toMatch(/pass |option|fromXlsx/i);
  };
  await advises('number.csv', 'Country;Area\nA;1,234', '"Numbers and dates"');
  await page.selectOption('#locale', 'de-DE');
  await page.locator('#imported', { hasText: '1.234' }).waitFor();
  await advises(
    'russian.csv',
    Buffer.from('Country,Area\n\xd0\xee\xf1\xf1\xe8\xff,1', 'latin1'),
    '"Encoding"',
  );
  await page.selectOption('#encoding', 'windows-1251');
  await page.locator('#imported', { hasText: 'Россия' }).waitFor();
  await advises('two.csv', `Country,Area\n${'A,1\n'.repeat(8)}\nCode,Region\nBBB,Asia`, '"Header row"');
  await page.selectOption('#header-row', '11');
  await page.locator('#imported', { hasText: 'BBB' }).waitFor();
  await advises('wide.csv', 'Country,Area\nA,1\nB,2,3\nC,4', 'more cells');
  await advises('other.csv', 'foo,bar\n1,2', 'No column has a field');
  await advises('json.csv', '[{"a":1}]', 'looks like JSON');
  await advises('book.csv', await download(page, 'XLSX'), 'the ending .xlsx');
});

test('every member and issue can be reached, and a long header leaves room for its message', async () => {
  const long = 'very "long": header '.repeat(20).trim();
  const members = Object.fromEntries(Array.from({ length: 14 }, (_, at) => [`m${at}`, at]));
  const page = await openJson([{ ...members, [long]: 1, a: { b: { c: { last: 1 } } } }], {
    viewport: { width: 360, height: 800 },
  });
  expect(await page.locator('#form input').count()).toBe(16);
  expect(await page.locator('#path-next button').count()).toBe(16);
  await page.fill('#csv-text', `m13,"${long.replaceAll('"', '""')}"\n${'1,x\n'.repeat(60)}`);
  await shows(page, '0 rows, 60 issues.');
  expect(await page.locator('#column-0 option[value="a.b.c.last"]').count()).toBe(1);
  await page.getByText('Show more (10 issues left)').click();
  expect(await page.locator('#issues tr').count()).toBe(60);
  const message = page.locator('#issues td').last();
  expect(await message.textContent()).toBe('"x" is not a number.');
  const { x, width } = await message.boundingBox();
  expect(width).toBeGreaterThan(140);
  expect(x + width).toBeLessThan(360);
});

test('a change of source clears the status, and the sample can be had back', async () => {
  const page = await openJson([{ id: 1 }]);
  await download(page, 'CSV');
  await shows(page, 'Wrote 1 record');
  await expectAccessible(page);
  await page.getByText('Back to the sample').click();
  await shows(page, '250 records');
  expect(await page.textContent('#export-status')).toBe('');
  expect(await page.isVisible('#sample')).toBe(false);
});

test('after Back, the controls agree with the data', async () => {
  const page = await open();
  const state = () =>
    page
      .locator('input, select, textarea')
      .evaluateAll((all) => all.map(({ value, checked }) => [value, checked]));
  await shows(page, '3 rows, 2 issues.');
  const fresh = await state();
  await page.selectOption('#record', { index: 0 });
  await page.selectOption('#lists', 'rows');
  await page.selectOption('#locale', 'en-US');
  await page.fill('#csv-text', 'Country\nA');
  await page.locator('#form').getByLabel('Code').fill('XXX');
  await page.getByLabel('Header of name.common').fill('Land');
  await page.goto(`${page.url()}main.css`);
  await page.goBack();
  await shows(page, '3 rows, 2 issues.');
  expect(await state()).toEqual(fresh);
});

test('long ids stay exact in the path, the form, the file and the import', async () => {
  const page = await openJson(
    '[{"id":9007199254740993,"n":0.12345678901234567891,"v":1},{"id":7,"n":1,"v":"a"}]',
  );
  expect(await page.textContent('#source-notes')).toMatch(/Kept exact.*1 long.*Rounded: 1 number/);
  await page.fill('#path', '..id');
  expect(await page.textContent('#path-result')).toMatch('9007199254740993');
  const id = page.locator('#form').getByLabel('Id', { exact: true });
  expect(await id.inputValue()).toBe('9007199254740993');
  await id.fill('9007199254740995');
  await id.press('Enter');
  await page.getByText('Saved.', { exact: true }).waitFor();
  for (const format of ['CSV', 'XLSX']) {
    await choose(page, '#csv-file', `ids.${format}`, await download(page, format));
    await shows(page, `ids.${format}: 2 rows, 0 issues.`);
    expect(await page.textContent('#imported')).toMatch('9007199254740995');
  }
});

test('a list is found at any depth and named, and another can be chosen', async () => {
  const page = await openJson({
    links: [{ to: 'a' }],
    a: { b: { c: { orders: [{ lines: [{ n: 1 }, { n: 2 }] }, { lines: [{ n: 3 }] }] } } },
  });
  expect(await page.textContent('#source-notes')).toBe('The records are the list at a.b.c.orders.');
  await page.selectOption('#list', 'a.b.c.orders[*].lines (3 records)');
  expect(await page.textContent('#source-size')).toBe('3 records, 1 field');
});

test('the explorer takes any depth and filters, and mends a typo in a pattern', async () => {
  const page = await open();
  const result = async (path) => {
    await page.fill('#path', path);
    return page.textContent('#path-result');
  };
  expect(await result('..symbol')).toBe('currencies.CHF.symbol: "Fr."');
  expect(await result('name.native[?@.common=="Suisse"].common')).toBe('name.native.fra.common: "Suisse"');
  expect(await result('name.native[?@.common=="a.b"]')).toBe('Nothing matches.');
  expect(await result('captial[*]')).toMatch('Did you mean "capital"?');
  for (const typo of ['..comon', 'name.native[*].comon', 'name.native[?@.comon=="Suisse"]'])
    expect(await result(typo)).toMatch('Did you mean "common"?');
  await page.getByRole('button', { name: 'name.native[?@.common=="Suisse"]' }).click();
  expect(await page.textContent('#path-result')).toMatch(/^name.native.fra: /);
});
