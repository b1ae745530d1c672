import { describe, expect, test } from 'vitest';
import { expectAccessible, usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');
const PICKER = '<column-picker></column-picker>';
const rows = [{ id: -7, customer: { name: 'Zoë' }, tags: ['a'], שורות: [{ שם: 'x' }] }];
const value = ['id', 'customer.name', 'tags[*]'].map((path) => ({ path, header: path }));
const phone = { viewport: { width: 320, height: 900 }, hasTouch: true, isMobile: true };

async function show({ html = PICKER, css = '', properties = {}, browser = {} } = {}) {
  const page = await open(browser);
  await page.evaluate(
    (given) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(given.css);
      document.adoptedStyleSheets = [sheet];
      defineColumnPicker();
      here.innerHTML = given.html;
      window.picker = Object.assign(here.querySelector('column-picker'), given.properties);
      here.querySelector('dialog')?.showModal();
      here.querySelector('[popover]')?.showPopover();
      window.events = [];
      for (const type of ['beforeinput', 'input', 'change', 'compositionstart', 'compositionend'])
        document.addEventListener(type, () => events.push(`${type} ${picker.value[0]?.header}`));
    },
    { html, css, properties: { rows, value, ...properties } },
  );
  return {
    page,
    paths: () => page.evaluate(() => picker.value.map(({ path }) => path)),
    newEvents: () => page.evaluate(() => events.splice(0)),
  };
}

describe('width', () => {
  test.each([
    ['a dialog', `<dialog>${PICKER}</dialog>`, ''],
    ['a popover', `<div popover>${PICKER}</div>`, ''],
    ['a flex row', `${PICKER}<button>OK</button>`, '#here { display: flex }'],
    ['a centred flex column', PICKER, '#here { display: flex; flex-direction: column; align-items: center }'],
    ['a grid', PICKER, '#here { display: grid; grid-template-columns: auto 1fr }'],
    ['an inline block', PICKER, '#here { display: inline-block }'],
    ['a float', PICKER, 'column-picker { float: left }'],
    ['a table cell', `<table><tr><td>${PICKER}</table>`, ''],
  ])('in %s has room for both panes, and fits a phone', async (_, html, css) => {
    const { page } = await show({ html, css });
    const box = (part) => page.locator(`[part~=${part}]`).boundingBox();
    expect((await box('layout')).width).toBe(768);
    expect((await box('columns')).y).toBe((await box('fields')).y);

    await page.setViewportSize(phone.viewport);
    const { x, width } = await box('columns');
    expect(width).toBeGreaterThan(230);
    expect(x + width).toBeLessThanOrEqual(320);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test.each([200, 950])('fills a block of %d px', async (width) => {
    const { page } = await show({ css: `#here { width: ${width}px }` });
    expect(await page.evaluate(() => [picker.offsetWidth, here.scrollWidth])).toEqual([width, width]);
  });
});

describe('events', () => {
  test('each edit fires input and then change, and nothing else fires either', async () => {
    const { page, newEvents } = await show();
    await page.getByRole('searchbox').pressSequentially('i');
    const keyboard = await page.context().newCDPSession(page);
    await keyboard.send('Input.imeSetComposition', { text: 'd', selectionStart: 1, selectionEnd: 1 });
    await page.keyboard.insertText('d');
    await page.evaluate(() => (picker.value = picker.value.slice(0, 2)));
    await page.getByLabel('Header of id').press('End');
    expect(await newEvents()).toEqual([]);

    await page.keyboard.type('s');
    await page.keyboard.press('Tab');
    expect(await newEvents()).toEqual(['input ids', 'change ids']);
    await page.getByRole('treeitem', { name: 'Id' }).click();
    expect(await newEvents()).toEqual(['input customer.name', 'change customer.name']);
  });

  test('a drag outlasts an app that hands back the value it knows', async () => {
    const { page, paths, newEvents } = await show();
    const { x, y } = await page.getByLabel('Move tags[*]', { exact: true }).boundingBox();
    await page.getByLabel('Move id', { exact: true }).hover();
    await page.mouse.down();
    await page.mouse.move(x + 10, y + 10, { steps: 4 });
    await page.evaluate((known) => (picker.value = known), value);
    await page.mouse.up();
    expect(await paths()).toEqual(['customer.name', 'tags[*]', 'id']);
    expect(await newEvents()).toEqual(['input customer.name', 'change customer.name']);
  });
});

describe('right to left', () => {
  /** The characters of an element, in the order in which they stand from left to right. */
  const asSeen = (locator) =>
    locator.evaluate((node) => {
      const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
      const seen = [];
      while (walker.nextNode()) {
        const text = walker.currentNode;
        for (let at = 0; at < text.length; at++) {
          const range = new Range();
          range.setStart(text, at);
          range.setEnd(text, at + 1);
          seen.push({ character: text.data[at], x: range.getBoundingClientRect().x });
        }
      }
      seen.sort((a, b) => a.x - b.x);
      return seen.map(({ character }) => character).join('');
    });

  test.each([
    ['dir', `<div dir="rtl">${PICKER}</div>`, ''],
    ['CSS', PICKER, '#here { direction: rtl }'],
  ])('by %s, paths keep their order, and keys and indents mirror', async (_, html, css) => {
    const { page } = await show({ html, css });
    const field = (name) => page.getByRole('treeitem', { name });
    expect(await asSeen(field('Tags').locator('.detail'))).toBe('tags[*]');
    expect(await asSeen(page.getByRole('listitem').last().locator('.detail'))).toBe('tags[*]');
    const backwards = (name) => name.split('').toReversed().join('');
    expect(await asSeen(field('שם').locator('.detail'))).toBe(`${backwards('שורות')}[*].${backwards('שם')}`);
    expect(await asSeen(page.getByRole('cell').first())).toBe('-7');
    expect(await asSeen(page.locator('[part=count]'))).toBe('3 of 4 selected');

    const boxAt = async (name) => (await field(name).locator('.box').boundingBox()).x;
    expect(await boxAt('Name')).toBeLessThan(await boxAt('Customer'));
    await page.getByRole('tree').press('ArrowDown');
    await page.keyboard.press('ArrowRight');
    expect(await field('Name').count()).toBe(0);
    await page.keyboard.press('ArrowLeft');
    expect(await field('Name').count()).toBe(1);
    await expectAccessible(page);
  });
});

describe('without a drag', () => {
  test.each(['light', 'dark'])(
    'a finger sees how to rename, and moves by taps, in %s',
    async (colorScheme) => {
      const { page, paths, newEvents } = await show({ browser: { ...phone, colorScheme } });
      const header = page.getByLabel('Header of id');
      expect(await header.evaluate((node) => getComputedStyle(node).borderColor)).not.toBe(
        'rgba(0, 0, 0, 0)',
      );
      expect(await page.locator('[part=pencil]:visible').count()).toBe(3);
      const down = page.getByLabel('Move id down');
      expect(await down.evaluate((node) => getComputedStyle(node).opacity)).toBe('1');

      await down.tap();
      expect(await newEvents()).toEqual(['input customer.name', 'change customer.name']);
      await down.tap();
      await page.getByLabel('Move tags[*] up').tap();
      expect(await paths()).toEqual(['tags[*]', 'customer.name', 'id']);
      await page.getByText('tags[*] is column 1 of 3').waitFor();
      await newEvents();
      expect(await down.isDisabled()).toBe(true);
      await down.tap({ force: true });
      expect(await newEvents()).toEqual([]);
      await expectAccessible(page);
    },
  );

  test('a mouse moves by clicks, on buttons that speak the language of `move`', async () => {
    const { page, paths } = await show();
    await page.evaluate(() => (picker.words = { move: (header) => `${header} verschieben` }));
    await page.getByLabel('id verschieben ↓').click();
    await page.evaluate(
      () => (picker.words = { ...picker.words, moveUp: (header) => `${header} nach oben` }),
    );
    await page.getByLabel('tags[*] nach oben').click();
    expect(await paths()).toEqual(['customer.name', 'tags[*]', 'id']);
  });
});
