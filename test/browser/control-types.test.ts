import { describe, expect, test } from 'vitest';
import { BINDERS, useBinders } from '../support/binders.js';

const show = useBinders();

const keys = (edit, undo) => ({
  edit: ({ control }) => control.press(edit),
  undo: ({ control }) => control.press(undo),
});
const typing = {
  edit: async ({ control }) => {
    await control.press('Control+End');
    await control.press('7');
  },
  undo: async ({ control }) => {
    await control.press('Control+End');
    await control.press('Backspace');
  },
};
const filling = (other) => ({
  edit: ({ control }) => control.fill(other),
  undo: ({ control }, shown) => control.fill(shown),
});
const clicking = (edit, undo = edit) => ({
  edit: ({ page }) => page.click(edit),
  undo: ({ page }) => page.click(undo),
});
const picking = (edit, undo) => ({
  edit: ({ control }) => control.selectOption(edit),
  undo: ({ control }) => control.selectOption(undo),
});
const scripting = (other) => {
  const put = (control, text) => control.evaluate((input, value) => void (input.value = value), text);
  return { edit: ({ control }) => put(control, other), undo: ({ control }, shown) => put(control, shown) };
};
const attaching = {
  edit: ({ control }) =>
    control.setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') }),
  undo: ({ control }) => control.setInputFiles([]),
};
const sliding = keys('ArrowLeft', 'ArrowRight');
const box = clicking('[type=checkbox]');

const SLIDER = { attributes: { min: 0, max: 10 }, base: 'z.number()' };
const ABC = ['a', 'b', 'c'];
const LIST = { base: "z.array(z.enum(['a', 'b', 'c']))", options: ABC };
const ONE = { base: "z.enum(['a', 'b', 'c'])", options: ABC };
const DATE = { base: 'z.date()' };
const MOMENT = "new Date('2025-03-12T09:30:15.250Z')";

// The type, the value, what the control shows by the HTML standard's value sanitization, and an edit with its undoing.
// What a rendered control shows is given apart where its attributes come from the schema.
const TABLE = [
  ['text', "' a  b '", ' a  b ', typing],
  ['text', "'a\\r\\nb\\n'", 'ab', typing],
  ['text', "''", '', typing],
  ['text', 'null', '', typing, { base: 'z.string().nullable()' }],
  ['search', "'a\\nb'", 'ab', typing],
  ['tel', "'+49 30\\r1'", '+49 301', typing],
  ['password', "' a\\n'", ' a', typing],
  ['url', "' https://a.example/ \\n'", 'https://a.example/', typing],
  ['email', "' a@b.example '", 'a@b.example', typing],
  ['hidden', "' a\\r\\nb'", ' a\r\nb', scripting('c')],
  ['textarea', "'a\\r\\nb'", 'a\nb', typing],
  ['textarea', "'\\na\\rb\\r\\nc'", '\na\nb\nc', typing],
  ['number', '0.1 + 0.2', '0.30000000000000004', filling('1'), { base: 'z.number()' }],
  ['number', '1e21', '1e+21', filling('1'), { base: 'z.number()' }],
  ['number', 'null', '', typing, { base: 'z.number().nullable()' }],
  ['range', '4', '4', sliding, SLIDER],
  ['range', '7.4', '7', filling('3'), { ...SLIDER, rendered: '7.4' }],
  ['range', '150', '10', filling('3'), { ...SLIDER, rendered: '100' }],
  ['range', '-5', '0', filling('3'), SLIDER],
  ['color', "'#FF8800'", '#ff8800', filling('#112233')],
  ['color', "'#F80'", '#ff8800', filling('#112233')],
  ['color', "'none'", '#000000', filling('#112233')],
  ['date', MOMENT, '2025-03-12', filling('2026-01-01'), DATE],
  [
    'date',
    "'2025-03-12T09:30:15+02:00'",
    '2025-03-12',
    filling('2026-01-01'),
    { base: 'z.iso.datetime({ offset: true })' },
  ],
  ['time', "'09:30:00'", '09:30:00', filling('10:00'), { base: 'z.iso.time()' }],
  ['time', "'09:30:15.123456'", '09:30:15.123', filling('10:00'), { base: 'z.iso.time()' }],
  ['time', MOMENT, '10:30:15.250', filling('11:00'), DATE],
  ['datetime-local', MOMENT, '2025-03-12T10:30:15.25', filling('2026-01-01T10:00'), DATE],
  [
    'datetime-local',
    "'2025-03-12T09:30:00'",
    '2025-03-12T09:30',
    filling('2026-01-01T10:00'),
    { base: 'z.iso.datetime({ local: true })' },
  ],
  ['month', MOMENT, '2025-03', filling('2025-05'), DATE],
  ['month', "'2025-03-12'", '2025-03', filling('2025-05'), { base: 'z.iso.date()' }],
  ['month', "'2025-03'", '2025-03', filling('2025-05')],
  ['week', "new Date('2024-12-31')", '2025-W01', filling('2025-W20'), DATE],
  ['week', "'2021-01-03'", '2020-W53', filling('2025-W20'), { base: 'z.iso.date()' }],
  ['week', "'2025-W09'", '2025-W09', filling('2025-W20')],
  ['checkbox', 'true', [true], box, { base: 'z.boolean()' }],
  ['checkbox', 'null', [false], box, { base: 'z.boolean().nullable()' }],
  ['checkbox', "'YES'", [true], box, { base: 'z.stringbool()', needsSchema: true }],
  ['checkbox', "'0'", [false], box, { base: 'z.stringbool()', needsSchema: true }],
  ['checkbox', "['c', 'a']", [true, false, true], clicking('[value=b]'), LIST],
  ['radio', "'b'", [false, true, false], clicking('[value=a]', '[value=b]'), ONE],
  ['select', "'b'", 'b', picking('c', 'b'), ONE],
  ['select', "['c', 'a']", 'a', picking(['b'], ['a', 'c']), { ...LIST, attributes: { multiple: true } }],
  ['file', 'null', '', attaching, { base: 'z.file().nullable()' }],
];

function shownIn(page) {
  return page.evaluate(() => {
    const controls = [...document.querySelectorAll('[name=x]')];
    return /checkbox|radio/.test(controls[0].type)
      ? controls.map(({ checked }) => checked)
      : controls[0].value;
  });
}

describe.each(BINDERS)('%s gives the record back', (binder) => {
  const rows = TABLE.filter((row) => binder !== 'bindObject' || !row[4]?.needsSchema);
  test.each(rows.map((row) => [row[0], row[1], row]))('%s with %s', async (type, source, row) => {
    const [, , sanitized, { edit, undo }, { base = 'z.string()', rendered, attributes, options } = {}] = row;
    const schema = `${base}.meta({ control: '${type as string}' })`;
    const field = await show(binder, { type, schema, value: source, attributes, options });
    const loaded = await field.page.evaluate('loaded');
    const expectRecord = async () => {
      const { values, issue, dirty } = await field.submit();
      expect({ values, issue }).toEqual({ values: loaded, issue: undefined });
      expect(dirty).toEqual(binder === 'bindObject' ? undefined : [false, false, false]);
    };

    const shown = await shownIn(field.page);
    expect(shown).toEqual((binder === 'renderForm' && rendered) || sanitized);
    await expectRecord();

    await edit(field);
    await field.leave();
    expect((await field.submit()).values).not.toEqual(loaded);
    await undo(field, shown);
    await field.leave();
    await expectRecord();
  });
});
