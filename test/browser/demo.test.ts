import { csvParse } from 'd3-dsv';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { choose, download } from '../support/demo.js';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('examples/demo');

test('a path gives its value, its completions or its error', async () => {
  const page = await open();
  const result = async (path) => {
    await page.fill('#path', path);
    return page.textContent('#path-result');
  };
  expect(await result('capital[*]')).toBe('capital[0]: "Bern"');
  expect(await result('name.]x')).toMatch(/^name.]x\n {5}\^\n.*position 5/);
  expect(await result('name.comon')).toMatch('Did you mean "common"?');
  await result('name.of');
  await page.getByRole('button', { name: 'name.official' }).click();
  expect(await page.textContent('#path-result')).toBe('"Swiss Confederation"');
});

test('picked, reordered and renamed columns are what both files hold', async () => {
  const page = await open();
  await page.getByRole('searchbox').fill('landlocked');
  await page.getByRole('treeitem').click();
  await page.getByLabel('Move Landlocked', { exact: true }).press('Home');
  await page.getByLabel('Header of name.common').fill('=Name');
  await page.getByLabel('Remove Region').click();

  const rows = csvParse((await download(page, 'CSV')).toString().slice(1));
  expect([rows.length, rows.columns]).toEqual([
    250,
    ['Landlocked', "'=Name", 'Capital', 'Area (km²)', 'Neighbours'],
  ]);
  expect(Object.values(rows[1])).toEqual([
    'true',
    'Afghanistan',
    'Kabul',
    '652230',
    'IRN, PAK, TKM, UZB, TJK, CHN',
  ]);
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await download(page, 'XLSX'))).worksheets;
  expect([sheet.rowCount, sheet.getCell('B1').value]).toEqual([251, '=Name']);
  expect(sheet.getRow(3).values.slice(1)).toEqual([
    true,
    'Afghanistan',
    'Kabul',
    652_230,
    'IRN, PAK, TKM, UZB, TJK, CHN',
  ]);
});

test('a long export shows progress, and can be cancelled', async () => {
  const page = await open();
  await page.selectOption('#copies', '250000');
  await page.evaluate(() => {
    const cancelOnProgress = new MutationObserver(() => progress.value > 0 && cancel.click());
    cancelOnProgress.observe(progress, { attributeFilter: ['value'] });
  });
  await page.getByText('Download XLSX').click();
  await page.getByText('Cancelled.').waitFor();
  expect(await page.getByText('Download XLSX').isEnabled()).toBe(true);
});

test('the form shows its diff, and the import its issues', async () => {
  const page = await open();
  await page.locator('#form').getByLabel('Code').fill('SUI');
  expect(await page.textContent('#changes')).toBe('replace cca3: "CHE" → "SUI"');
  await choose(
    page,
    '#csv-file',
    'mine.csv',
    'Country,Code,Region,Area,Landlocked\nA,AAA,Asia,1,no\nB,BBB,Asia,big,no',
  );
  await page.getByText('mine.csv: 1 row, 1 issue.').waitFor();
  expect(await page.locator('#issues td').allTextContents()).toEqual([
    '3',
    'D: Area',
    '"big" is not a number.',
  ]);
});

test('a column that did not match is mapped by hand, and stays so while the text is edited', async () => {
  const page = await open();
  const mapping = page.locator('#mapping');
  await page.getByText('No field matches 1 column.').waitFor();
  expect(await mapping.locator('.unmatched span').textContent()).toBe(
    'Bern · Monaco · Pretoria, Bloemfontein, Cape Town',
  );
  expect(await page.textContent('#imported')).not.toMatch('Bern');
  await mapping.getByLabel('Seat of government').selectOption({ label: 'Capital' });
  await page.locator('#imported', { hasText: 'Bern' }).waitFor();
  await page.fill('#csv-text', (await page.inputValue('#csv-text')).replace('Bern', 'Berne'));
  await page.locator('#imported', { hasText: 'Berne' }).waitFor();
  expect(await page.textContent('#mapping-status')).toBe('Every column is settled.');
});

test('of two columns with one header, one is left out', async () => {
  const page = await open();
  await choose(
    page,
    '#csv-file',
    'twice.csv',
    'Country,Code,Region,Area,Landlocked,Area\nA,AAA,Asia,1,no,77',
  );
  await page.getByText('twice.csv: 0 rows, 1 issue.').waitFor();
  await page.locator('#mapping').getByLabel('Area').first().selectOption('Leave out');
  await page.getByText('twice.csv: 1 row, 0 issues.').waitFor();
  expect(await page.textContent('#imported')).toMatch('77');
});

test('a workbook in which nothing matches is mapped, on the sheet that is chosen', async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Notizen').addRows([
    ['Notiz', 'Von'],
    ['Entwurf', 'Ada'],
  ]);
  workbook
    .addWorksheet('Länder')
    .addRows([
      ['Länder der Welt'],
      [],
      ['Land', 'Kürzel', 'Erdteil', 'Fläche', '<b>Binnenland</b>'],
      ['Schweiz', 'CHE', 'Europe', 41_284, true],
    ]);
  const page = await open();
  await choose(page, '#csv-file', 'welt.xlsx', await workbook.xlsx.writeBuffer());
  await page.getByText('Entwurf').waitFor();
  await page.selectOption('#sheet', 'Länder');
  await page.getByText('No field matches 5 columns.').waitFor();
  const map = (header, label) =>
    page.locator('#mapping').getByLabel(header, { exact: true }).selectOption({ label });
  await map('Land', 'Common name');
  await map('Kürzel', 'Code');
  await map('Erdteil', 'Region');
  await page.getByText('No field matches 2 columns.').waitFor();
  await expectAccessible(page);
  await map('Fläche', 'Area');
  await map('<b>Binnenland</b>', 'Landlocked');
  await page.getByText('welt.xlsx: 1 row, 0 issues.').waitFor();
  expect(await page.textContent('#imported')).toMatch(/Schweiz.*41284/s);

  await choose(page, '#csv-file', 'broken.xlsx', 'PK');
  await page.getByText('broken.xlsx: 0 rows, 1 issue.').waitFor();
  expect(await page.isVisible('#mapping-step')).toBe(false);
  await page.getByText('Back to the text').click();
  await page.getByText('Seat of government', { exact: true }).waitFor();
});

test("the user's own file replaces the data, and a wrong one changes nothing", async () => {
  const page = await open();
  await page.locator('#form').getByLabel('Code').fill('SUI');
  for (const [text, message] of [
    ['a,b', 'x.json is not JSON'],
    ['{"a":1}', 'x.json holds no list'],
  ]) {
    await choose(page, '#json-file', 'x.json', text);
    await page.getByText(message).waitFor();
  }
  expect(await page.locator('#form').getByLabel('Code').inputValue()).toBe('SUI');
  page.once('dialog', (dialog) => dialog.accept());
  await choose(
    page,
    '#json-file',
    'x.json',
    JSON.stringify({ data: [{ id: 1, 'a.b': 'x', tags: ['t'], o: { p: true } }, { id: 2 }] }),
  );
  await page.getByText('2 rows, 0 issues.').waitFor();
  expect(await page.textContent('#source-error')).toBe('');
  expect((await download(page, 'CSV')).toString()).toBe('\ufeffId,A B,Tags,O P\r\n1,x,t,true\r\n2,,,\r\n');
  expect(await page.locator('#form').getByLabel('Id', { exact: true }).inputValue()).toBe('1');
});

test.each([
  ['light', 360],
  ['dark', 1200],
])('is accessible and fits in %s at %d px', async (colorScheme, width) => {
  const page = await open({ colorScheme, viewport: { width, height: 800 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  await expectAccessible(page);
});

test('a save empties Changes, and edits are dropped only with consent', async () => {
  const page = await open();
  const code = page.locator('#form').getByLabel('Code');
  const record = await page.inputValue('#record');
  await code.fill('SUI');
  page.once('dialog', (dialog) => dialog.dismiss());
  await page.selectOption('#record', { index: 0 });
  expect(await page.inputValue('#record')).toBe(record);
  expect(await code.inputValue()).toBe('SUI');

  await code.press('Enter');
  await page.getByText('Saved.', { exact: true }).waitFor();
  expect(await page.textContent('#changes')).toBe('None yet.');
  expect(await page.locator(':focus').inputValue()).toBe('SUI');

  await code.fill('XXX');
  page.once('dialog', (dialog) => dialog.accept());
  await page.selectOption('#record', { index: 0 });
  expect(await code.inputValue()).toBe('ABW');
  await page.selectOption('#record', record);
  expect(await code.inputValue()).toBe('SUI');
});
