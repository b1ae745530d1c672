import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';
import { seeded } from '../support/seeded.js';

const open = usePages('test/browser/pages');
const phone = { viewport: { width: 375, height: 900 }, hasTouch: true, isMobile: true };

async function show(setUp, { given, browser } = {}) {
  const page = await open(browser);
  await page.evaluate(() => {
    defineColumnPicker();
    window.picker = here.appendChild(document.createElement('column-picker'));
  });
  await page.evaluate(setUp, given);
  return {
    page,
    paths: () => page.evaluate(() => picker.value.map(({ path }) => path)),
    texts: (selector) => page.locator(selector).allTextContents(),
  };
}

describe('columns on offer', () => {
  test('a computed one goes by its name, whatever that is', async () => {
    const { page, paths, texts } = await show(() => {
      picker.rows = [{ net: 10, cost: 6, to: { name: 'Ada' } }];
      picker.fields = [
        { path: 'net', format: (net) => `${net} €` },
        { path: 'tax [20%', value: (row) => row.net / 5 },
        { path: 'to.*', label: 'Twice', value: (row) => row.net * 2 },
        { header: 'Half', value: (row) => row.net / 2 },
        { path: '', label: 'One', value: () => 1 },
        '..name',
        (row) => row.to.name,
      ];
    });
    await page.getByText('Select all').click();
    await page.evaluate(() => {
      const saved = picker.value;
      picker.value = null;
      picker.value = saved;
    });
    expect(await paths()).toEqual(['net', 'tax [20%', 'to.*', 'Half', 'One', '..name', 'to.name']);
    expect(await texts('td')).toEqual(['10 €', '2', '20', '5', '1', 'Ada', 'Ada']);
    expect(await texts('[part=count], [part~=unavailable]:visible')).toEqual(['7 of 7 selected']);
  });

  test('one that a release saved under the empty path opens, and gets its name', async () => {
    const given = JSON.parse(readFileSync('test/package/stored/0.2/picker-computed.json', 'utf8'));
    const { page, paths, texts } = await show(
      (value) => {
        picker.value = value;
        picker.rows = [{ net: 10, cost: 6 }];
        picker.fields = [
          { path: 'net', label: 'Net' },
          { path: 'tax', label: 'Tax', value: (row) => row.net / 5 },
        ];
      },
      { given },
    );
    expect(await paths()).toEqual(['net', 'tax']);
    expect(await texts('th, td, [part~=unavailable]:visible')).toEqual(['Net', 'Tax', '10', '2']);
    await page.getByRole('treeitem', { name: 'Tax' }).click();
    expect(await paths()).toEqual(['net']);
  });

  test("a group's label is in the tree, the search, the chosen columns and the headers that clash", async () => {
    const { page, texts } = await show(() => {
      const Address = z.object({ city: z.string().meta({ label: 'Ort' }) });
      const billing = Address.extend({ zip: z.string().meta({ label: 'PLZ' }) }).meta({ label: 'Rechnung' });
      picker.fields = fields(z.object({ billing, stops: z.array(Address).meta({ label: 'Route' }) }));
      picker.rows = [{}];
    });
    await page.getByText('Select all').click();
    expect(await texts('.name')).toEqual(['Rechnung', 'Ort', 'PLZ', 'Route', 'Ort']);
    expect(await texts('[part=group]')).toEqual(['Rechnung', 'Rechnung', 'Route']);
    expect(await texts('th')).toEqual(['Rechnung: Ort', 'PLZ', 'Route: Ort']);
    await page.getByRole('searchbox').fill('route');
    expect(await texts('.name')).toEqual(['Route', 'Ort']);
    await expectAccessible(page);
  });
});

describe('the preview', () => {
  const word = fc.constantFrom('a', 'b', 'c');
  const few = (item) => fc.array(item, { maxLength: 3 });
  const plain = { noNullPrototype: true };
  const line = fc.record({ n: fc.nat(3), tags: few(word) }, plain);
  const members = {
    net: fc.nat(99),
    state: word,
    paid: fc.boolean(),
    at: fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true }),
    lines: few(line),
    stock: fc.dictionary(word, fc.nat(9), plain),
  };
  const paths = [
    'net',
    'tax %',
    'state',
    'paid',
    'at',
    '..n',
    'stock[*]',
    'lines[*].n',
    'lines[*].tags[*]',
    'lines[?(@.n > 1)].tags[*]',
  ];

  test.each(['join', 'rows', 'columns'])(
    'is the corner of the file, with lists: %s',
    async (lists) => {
      const { page } = await show(
        (all) => {
          const more = {
            net: { format: (net, row) => `${net}${row.state}` },
            'tax %': { value: (row) => (row.net ?? 0) / 8 },
            state: {
              kind: 'enum',
              options: ['a', 'b', 'c'],
              meta: { optionLabels: { a: 'Offen', b: 'Versandt' } },
            },
            'lines[*].n': { label: 'N', format: (n) => n / 2 },
          };
          picker.fields = all.map((path) => ({ path, ...more[path] }));
        },
        { given: paths },
      );
      const options = fc.record(
        {
          locale: fc.constant('de-DE'),
          labels: fc.boolean(),
          dateFormat: fc.constant('dd.MM.yyyy HH:mm'),
          timeZone: fc.constant('Asia/Tokyo'),
        },
        { ...plain, requiredKeys: [] },
      );
      const rows = fc.array(fc.record(members, { ...plain, requiredKeys: [] }), {
        minLength: 1,
        maxLength: 12,
      });
      const picks = fc.array(fc.shuffledSubarray(paths, { minLength: 1 }), { minLength: 2, maxLength: 2 });
      const compare = async (given) => {
        const seen = await page.evaluate(
          (input) => {
            Object.assign(picker, { value: null, rows: input.rows, options: input.options });
            return input.picks.map((picked) => {
              picker.value = picked.map((path) => ({ path }));
              const { data } = resolveColumns(picker.value, picker.fields);
              const file = toCsv(picker.rows, data, {
                ...picker.options,
                delimiter: '\t',
                escapeFormulas: false,
              });
              const all = (selector) => [...picker.shadowRoot.querySelectorAll(selector)];
              const shown = all('tr').map(({ cells }) => [...cells].map((cell) => cell.textContent));
              return {
                file,
                shown,
                notes: all('[part=note]')
                  .map((note) => note.textContent)
                  .join(),
              };
            });
          },
          { ...given, options: { ...given.options, lists } },
        );
        for (const { file, shown, notes } of seen) {
          const cellsOf = (text) =>
            text.split('\t').map((cell) => cell.replace(/^"(.*)"$/, '$1').replaceAll('""', '"'));
          const written = file.split('\r\n').slice(0, -1).map(cellsOf);
          expect(shown.length).toBeGreaterThan(Math.min(given.rows.length, 5));
          expect(shown).toEqual(written.slice(0, shown.length).map((cells) => cells.slice(0, 40)));
          expect(notes.includes('rows')).toBe(written.length > shown.length);
        }
      };
      await fc.assert(fc.asyncProperty(fc.record({ rows, picks, options }), compare), {
        ...seeded,
        numRuns: seeded.numRuns / 8,
      });
    },
    60_000,
  );

  test('says what it leaves out, and goes through the rows once, however much is typed', async () => {
    const { page, texts } = await show(() => {
      window.reads = 0;
      picker.rows = Array.from({ length: 1000 }, (_, id) => ({
        get tags() {
          reads++;
          return id === 999 ? Array(43).fill('x') : ['a'];
        },
      }));
      Object.assign(picker, { value: [{ path: 'tags[*]' }], options: { lists: 'columns' } });
      reads = 0;
    });
    expect(await texts('[part=note]')).toEqual(['First 5 of 1000 rows', 'Not shown: 3 more columns']);
    await page.getByLabel('Header of tags').fill('Tag');
    expect((await texts('th')).at(-1)).toBe('Tag 40');
    expect(await page.evaluate(() => reads)).toBeLessThan(1000);
    await page.evaluate(() => (picker.options = { lists: 'rows' }));
    expect(await texts('[part=note]')).toEqual(['First 5 rows only']);
    await page.evaluate(() =>
      Object.assign(picker, { rows: [{ tags: ['a', 'b'] }], options: { lists: 'columns' } }),
    );
    expect(await texts('th, [part=note]')).toEqual(['Tag 1', 'Tag 2']);
  });
});

describe('in the hand', () => {
  const six = () => {
    picker.rows = [{ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 }];
    picker.value = ['a', 'b', 'c', 'd', 'e', 'f'].map((path) => ({ path, header: path }));
  };
  const tapTwice = async (page, label) => {
    const button = page.getByLabel(label, { exact: true });
    await button.scrollIntoViewIfNeeded();
    const { x, y } = await button.boundingBox();
    await Promise.all([page.touchscreen.tap(x + 15, y + 15), page.touchscreen.tap(x + 15, y + 15)]);
  };

  test('a double click removes one column, and each key press one more', async () => {
    const { page, paths } = await show(six);
    await page.getByLabel('Remove b').dblclick();
    expect((await paths()).join('')).toBe('acdef');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
    expect((await paths()).join('')).toBe('aef');
    await page.getByLabel('Move f up').dblclick();
    expect((await paths()).join('')).toBe('fae');
  });

  test.each([
    ['Remove b', 'acdef'],
    ['Move d up', 'adbcef'],
    ['Move b up', 'bacdef'],
    ['Move a down', 'bcadef'],
  ])('two taps on "%s" leave %s', async (label, order) => {
    const { page, paths } = await show(six, { browser: phone });
    await tapTwice(page, label);
    await expect.poll(async () => (await paths()).join('')).toBe(order);
  });

  test('a phone shows that the list goes on, until its end', async () => {
    const { page } = await show(six, { browser: phone });
    const pane = page.locator('[part="pane columns"]');
    const arrow = () => pane.evaluate((node) => getComputedStyle(node, '::after').content);
    await expect.poll(arrow).toBe('""');
    const [frame, fifth] = [await pane.boundingBox(), await page.getByRole('listitem').nth(4).boundingBox()];
    expect((frame.y + frame.height - fifth.y) / fifth.height).toBeCloseTo(0.5, 1);
    await page.getByRole('list').evaluate((node) => node.scrollTo(0, 9999));
    await expect.poll(arrow).toBe('none');
  });

  test('a search ends when other fields are offered, and outlasts the same ones', async () => {
    const { page, texts } = await show(six);
    const search = page.getByRole('searchbox');
    await search.fill('b');
    await page.evaluate(() => (picker.rows = structuredClone(picker.rows)));
    expect(await texts('.name')).toEqual(['B']);
    await page.evaluate(() => (picker.rows = [{ x: 1 }]));
    expect([await search.inputValue(), await texts('.name')]).toEqual(['', ['X']]);
    await search.fill('x');
    await page.evaluate(() => (picker.fields = [{ path: 'y' }]));
    expect([await search.inputValue(), await texts('.name')]).toEqual(['', ['Y']]);
  });
});
