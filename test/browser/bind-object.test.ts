import { describe, expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const open = usePages('test/browser/pages');

/** Binds a form with these controls to what `create` gives in the page. */
async function bound(html, create, options = {}) {
  const page = await open({ timezoneId: 'Europe/Berlin' });
  await page.evaluate(`here.innerHTML = ${JSON.stringify(`<form id="f">${html}</form>`)};
    window.target = (${create})();
    window.binding = bindObject(document.forms[0], target, ${JSON.stringify(options)});`);
  const control = (name) => page.locator(`[name="${name}"]`).first();
  return {
    page,
    control,
    fill: (name, text) => control(name).fill(text),
    text: (name) => control(name).evaluate((element) => element.value),
    issue: (name) => control(name).evaluate((element) => element.ariaInvalid && element.validationMessage),
    held: (path = '') => page.evaluate(`target${path}`),
  };
}

describe('what text converts to', () => {
  test.each([
    ['text', `'a'`, 'a', '007', '007'],
    ['text', '1.5', '1.5', '2.25', 2.25],
    ['text', '1n', '1', '9007199254740993', 9007199254740993n],
    ['text', 'true', 'true', 'no', false],
    ['text', `new Date('2024-03-01')`, '2024-03-01', '2 April 2024', new Date('2024-04-02')],
    ['text', 'null', '', '5', '5'],
    ['number', 'null', '', '5', 5],
    ['number', '1n', '1', '5', 5n],
    ['range', '10', '10', '20', 20],
    ['date', 'null', '', '2024-04-02', new Date('2024-04-02')],
    ['date', `new Date('2024-03-01T09:30Z')`, '2024-03-01', '2024-04-02', new Date('2024-04-02T09:30Z')],
    ['date', `'2024-03-01'`, '2024-03-01', '2024-04-02', '2024-04-02'],
    ['date', `'2024-03-01T00:00:00Z'`, '2024-03-01', '2024-04-02', '2024-04-02T00:00:00.000Z'],
    ['datetime-local', 'null', '', '2024-07-01T12:00', new Date('2024-07-01T10:00Z')],
    [
      'datetime-local',
      `'2024-03-01T09:30Z'`,
      '2024-03-01T10:30',
      '2024-03-01T11:00',
      '2024-03-01T10:00:00.000Z',
    ],
    ['datetime-local', `'2024-03-01T09:30'`, '2024-03-01T09:30', '2024-03-01T11:00', '2024-03-01T11:00'],
    ['time', `new Date('2024-03-01T09:30Z')`, '10:30', '11:00', new Date('2024-03-01T10:00Z')],
    ['time', 'null', '', '11:00', '11:00'],
  ])('a %s control for %s', async (type, value, shown, typed, expected) => {
    const { fill, text, held } = await bound(`<input name="a" type="${type}">`, `() => ({ a: ${value} })`);
    expect(await text('a')).toBe(shown);
    await fill('a', typed);
    expect(await held('.a')).toEqual(expected);
  });

  test('a blank is null, undefined, empty text or an issue, and the type is remembered', async () => {
    const { fill, issue, held } = await bound(
      '<input name="a"><input name="b" type="number"><input name="c"><input name="d" required>',
      () => ({ a: 1, b: undefined, c: 'x', d: 4 }),
    );
    await fill('b', '2');
    for (const name of 'abcd') await fill(name, '');
    expect(await held()).toStrictEqual({ a: null, b: undefined, c: '', d: 4 });
    expect(await issue('d')).toBe('A value is required.');
    await fill('a', '7');
    expect(await held('.a')).toBe(7);
  });

  test('a locale is used in text, in a number control and in an output', async () => {
    const { page, control, fill, text, held } = await bound(
      '<input name="a"><input name="b" type="number" step="any"><output name="b"></output>',
      () => ({ a: 1.5, b: null }),
      { locale: 'de-DE' },
    );
    expect(await text('a')).toBe('1,5');
    await fill('a', '1.234,5');
    await control('b').pressSequentially('2,5');
    expect(await held()).toEqual({ a: 1234.5, b: 2.5 });
    expect(await text('a')).toBe('1234,5');
    expect(await page.textContent('output')).toBe('2,5');
  });

  test('choices, lists, files and bracket names', async () => {
    const { page, fill, held } = await bound(
      `<input name="on" type="hidden" value="0"><input name="on" type="checkbox">
      <input name="size" type="radio" value="1"><input name="size" type="radio" value="2">
      <select name="days" multiple><option>1</option><option>2</option><option>3</option></select>
      <input name="set" type="checkbox" value="a"><input name="set" type="checkbox" value="b">
      <input name="one[]" type="checkbox" value="c"><input name="rows[0][n]"><input name="rows[].m">
      <input name="scores" id="first"><input name="scores" id="second"><input name="file" type="file">`,
      () => ({
        on: null,
        size: 1,
        days: [2],
        set: new Set(['a']),
        one: null,
        rows: [{ n: 1, m: 2 }],
        scores: [1, 2],
        file: null,
      }),
    );
    expect(await page.locator(':checked').evaluateAll((all) => all.map(({ value }) => value))).toEqual([
      '1',
      '2',
      'a',
    ]);
    for (const box of ['[name=on][type=checkbox]', '[name=size][value="2"]', '[value=b]', '[value=c]'])
      await page.check(box);
    await page.selectOption('select', []);
    await page.selectOption('select', ['1', '3']);
    await fill('rows[0][n]', '5');
    await fill('rows[].m', '6');
    await page.fill('#second', '9');
    await page.setInputFiles('[name=file]', {
      name: 'a.txt',
      mimeType: 'text/plain',
      buffer: Buffer.from('a'),
    });
    expect(
      await page.evaluate(() => ({
        ...target,
        set: target.set instanceof Set && [...target.set],
        file: target.file.name,
      })),
    ).toEqual({
      on: true,
      size: 2,
      days: [1, 3],
      set: ['a', 'b'],
      one: ['c'],
      rows: [{ n: 5, m: 6 }],
      scores: [1, 9],
      file: 'a.txt',
    });
    await page.uncheck('[value=c]');
    expect(await held('.one')).toEqual([]);
  });
});

describe('what is refused', () => {
  const create = () =>
    new (class {
      #age = 30;
      count = 1;
      url = new URL('https://example.com/');
      rates = new Map();
      get age() {
        return this.#age;
      }
      set age(age) {
        if (age < 18) throw new RangeError('Too young.');
        this.#age = age;
      }
      get fixed() {
        return 1;
      }
      get broken() {
        throw new Error('Not loaded.');
      }
      save() {}
    })();

  test.each([
    ['count', 'x', '"x" is not a number.'],
    ['age', '5', 'Too young.'],
    ['fixed', '2', 'Cannot set "fixed"'],
    ['broken', '2', 'Not loaded.'],
    ['url', 'https://example.org/', 'This holds an object'],
    ['save', 'x', '"save" is a method'],
    ['save.name', 'x', '"save" is a method'],
    ['toString', 'x', '"toString" is a method'],
    ['missing.valueOf', 'x', '"valueOf" is a method'],
    ['constructor.prototype.x', 'x', '"constructor" is a method'],
    ['__proto__.x', 'x', 'could reach a prototype'],
  ])('%s', async (name, typed, message) => {
    const { page, fill, text, issue } = await bound(`<input name="${name}">`, create);
    await fill(name, typed);
    await page.keyboard.press('Tab');
    expect(await issue(name)).toContain(message);
    expect(await text(name)).toBe(typed);
    expect(await page.evaluate(() => [JSON.stringify(target), target.age, 'x' in target])).toEqual([
      '{"count":1,"url":"https://example.com/","rates":{}}',
      30,
      false,
    ]);
  });

  test("a Map's entry may have the name of a method", async () => {
    const { fill, text, held } = await bound('<input name="rates.get"><input name="rates.toString">', create);
    expect(await text('rates.get')).toBe('');
    await fill('rates.get', 'a');
    await fill('rates.toString', 'b');
    expect(await held('.rates.entries().toArray()')).toEqual([
      ['get', 'a'],
      ['toString', 'b'],
    ]);
  });

  test('text that a number control withholds is not taken for a blank', async () => {
    const { control, issue, held } = await bound('<input name="count" type="number">', create);
    await control('count').press('End');
    await control('count').press('e');
    expect([await issue('count'), await held('.count')]).toEqual(['This is not a number.', 1]);
    await control('count').press('2');
    expect([await issue('count'), await held('.count')]).toEqual([null, 100]);
  });

  test('a refused entry is written once another edit allows it', async () => {
    const { fill, issue, held } = await bound('<input name="min"><input name="max">', () => ({
      low: 1,
      max: 5,
      get min() {
        return this.low;
      },
      set min(min) {
        if (min > this.max) throw new RangeError('Above the maximum.');
        this.low = min;
      },
    }));
    await fill('min', '7');
    await fill('max', '6');
    expect(await issue('min')).toBe('Above the maximum.');
    await fill('max', '9');
    expect([await issue('min'), await held('.min')]).toEqual([null, 7]);
  });

  test("a getter's message goes when it stops throwing", async () => {
    const { fill, text, issue } = await bound('<input name="n"><input name="share" readonly>', () => ({
      n: 2,
      get share() {
        if (this.n === 0) throw new RangeError('No one to share with.');
        return 10 / this.n;
      },
    }));
    await fill('n', '0');
    expect(await text('share')).toBe('5');
    expect(await issue('share')).not.toBe(null);
    await fill('n', '2');
    expect(await issue('share')).toBe(null);
  });

  test('wrong arguments', async () => {
    const { page } = await bound('', () => ({}));
    await expect(page.evaluate('bindObject(here, {})')).rejects.toThrow('needs a <form>');
    await expect(page.evaluate('bindObject(f, null)')).rejects.toThrow('needs the object');
    await expect(page.evaluate(`bindObject(f, {}, { locale: 'x' })`)).rejects.toThrow('is not known');
  });
});

describe('keeping in step', () => {
  const AB = '<input name="a"><input name="b"><input name="token" value="t"><button>Save</button>';
  const create = () => ({ a: 1, b: 2 });

  test('a name that the object lacks is left alone until it is edited', async () => {
    const { page, fill, text, held } = await bound(AB, create);
    await page.evaluate(() => binding.refresh());
    expect([await text('token'), await held()]).toEqual(['t', { a: 1, b: 2 }]);
    await fill('token', 'u');
    expect(await held('.token')).toBe('u');
  });

  test('refresh shows all anew, but for good text that is being typed', async () => {
    const { page, fill, text, issue } = await bound(AB, create);
    await fill('b', 'x');
    await fill('a', '3.50');
    await page.evaluate(() => binding.refresh());
    expect([await text('a'), await text('b'), await issue('b')]).toEqual(['3.50', '2', null]);
    await page.evaluate(() => {
      target.a = 4;
      delete target.b;
      binding.refresh();
    });
    expect([await text('a'), await text('b')]).toEqual(['4', '']);
  });

  test('a date that is typed key by key keeps its time', async () => {
    const { control, held } = await bound('<input name="a" type="date">', () => ({
      a: new Date('2024-03-01T09:30Z'),
    }));
    await control('a').pressSequentially('04022025');
    expect(await held('.a')).toEqual(new Date('2025-04-02T09:30Z'));
  });

  test("a script's change is read before submit, and stops it if it is refused", async () => {
    const { page, issue } = await bound(AB, create);
    await page.evaluate(() => {
      window.saved = [];
      f.onsubmit = (event) => {
        event.preventDefault();
        saved.push(target.a);
      };
      for (const text of ['5', 'x']) {
        f.a.value = text;
        f.requestSubmit();
      }
    });
    expect(await issue('a')).toBe('"x" is not a number.');
    await page.evaluate(() => {
      f.a.blur();
      f.a.value = '6';
      f.querySelector('button').click();
    });
    expect(await page.evaluate('saved')).toEqual([5, 6]);
  });

  test('reset shows the object, and unbind takes messages and listeners away', async () => {
    const { page, fill, text, issue, held } = await bound(AB, create);
    await fill('a', '5');
    await fill('b', 'x');
    await page.evaluate(() => {
      f.reset();
      return new Promise((resolve) => setTimeout(resolve));
    });
    expect([await text('a'), await text('b'), await issue('b')]).toEqual(['5', '2', null]);
    await fill('b', 'x');
    await page.evaluate(() => binding.unbind());
    await fill('a', '6');
    await page.evaluate(() => binding.refresh());
    expect([await text('a'), await issue('b'), await held()]).toEqual(['6', null, { a: 5, b: 2 }]);
    expect(await page.evaluate(() => f.checkValidity())).toBe(true);
  });

  test('controls, outputs and options that come and go', async () => {
    const { page, fill, text, held } = await bound('<select name="size"><option>1</option></select>', () => ({
      a: 1,
      b: 2,
      size: 2,
    }));
    await page.evaluate(() => {
      f.insertAdjacentHTML('beforeend', '<input name="a"><output name="b"></output>');
      f.size.add(new Option('2'));
    });
    expect([await text('a'), await text('b'), await text('size')]).toEqual(['1', '2', '2']);
    await fill('a', '3');
    await page.evaluate(() => f.size.options[1].remove());
    expect(await held()).toEqual({ a: 3, b: 2, size: null });
  });

  test('custom elements, defined later, hold text or the value itself', async () => {
    const { page, held } = await bound('<x-text name="n"></x-text><x-any name="user"></x-any>', () => ({
      n: 1,
      user: { id: 1 },
    }));
    await page.evaluate(() => {
      for (const [name, value] of [
        ['x-text', ''],
        ['x-any', null],
      ])
        customElements.define(
          name,
          class extends HTMLElement {
            static formAssociated = true;
            value = value;
          },
        );
    });
    const enter = (name, value) =>
      page.locator(name).evaluate((element, next) => {
        const before = element.value;
        element.value = next;
        element.dispatchEvent(new Event('change'));
        return before;
      }, value);
    expect([await enter('x-text', '2'), await enter('x-any', { id: 2 })]).toEqual(['1', { id: 1 }]);
    await enter('x-text', 'x');
    expect(await page.getAttribute('x-text', 'aria-invalid')).toBe('true');
    expect(await held()).toEqual({ n: 2, user: { id: 2 } });
  });

  test('a switch that fires change whenever it is set writes once, and shows what the setter kept', async () => {
    const { page, held } = await bound('<x-switch name="on"></x-switch>', () => {
      customElements.define(
        'x-switch',
        class extends HTMLElement {
          static formAssociated = true;
          #checked = false;
          get checked() {
            return this.#checked;
          }
          set checked(checked) {
            this.#checked = checked;
            this.dispatchEvent(new Event('change'));
          }
        },
      );
      return {
        writes: [],
        get on() {
          return true;
        },
        set on(on) {
          this.writes.push(on);
        },
      };
    });
    await page.evaluate(`document.querySelector('x-switch').checked = false`);
    expect(await held('.writes')).toEqual([false]);
    expect(await page.evaluate(`document.querySelector('x-switch').checked`)).toBe(true);
  });
});
