import { readdirSync, readFileSync } from 'node:fs';
import * as packs from 'callbyname/locales';
import { bind, validate } from 'callbyname/schema';
import { fromCsv } from 'callbyname/table';
import { fromXml } from 'callbyname/xml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const read = (file) => readFileSync(`src/${file}`, 'utf8');
const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);
const membersOf = (file, name) =>
  matches(read(file).split(`interface ${name} {`)[1].split('\n}')[0], /^ {2}(\w+)\??:/gm);
const CODES = matches(/type IssueCode =[^;]*/.exec(read('schema/wording.ts'))[0], /'([\w-]+)'/g);

const say = ({ messages }, schema, text) =>
  bind(z.object({ a: schema }), { a: text }, { messages }).issues[0].message;

test('each code in the source and in the manual is one that messages takes', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) =>
    /^(schema|form|table|xlsx|xml|io|text|classes)\b.*\.ts$/.test(file),
  );
  const inSource = matches(
    files.map(read).join('\n'),
    /(?:\bcode: |(?:ValueIssue|FileError|XmlError)\(\s*)'([\w-]+)'/g,
  );
  const table = readFileSync('docs/errors.md', 'utf8').split('## Issues')[1].split('\n## ')[0];
  const inManual = matches(matches(table, /^\|([^|]*)\|/gm).join(), /`(\w+)`/g);
  expect(inSource).toContain('too_many_cells');
  expect(inManual).toContain('no_sheet');
  expect([...inSource, ...inManual].filter((code) => !CODES.includes(code))).toEqual([]);
});

describe.each(Object.entries(packs))('%s', (_, pack) => {
  const { messages, formWords, pickerWords } = pack;

  test('has every code and every word', () => {
    expect(new Set(Object.keys(messages))).toEqual(new Set([...CODES, 'place']));
    expect(new Set(Object.keys(formWords))).toEqual(new Set(membersOf('form/render/words.ts', 'FormWords')));
    expect(new Set(Object.keys(pickerWords))).toEqual(new Set(membersOf('picker/words.ts', 'PickerWords')));
  });

  test('leaves no English, and no gap', () => {
    const day = new Date('2024-03-31');
    const cells = [
      ...[
        z.int(),
        z.bigint(),
        z.boolean(),
        z.date(),
        z.iso.time(),
        z.iso.datetime(),
        z.email(),
        z.url(),
        z.uuid(),
        z.file(),
      ].map((schema) => [schema, 'x']),
      ...[
        z.string().min(2),
        z.string().regex(/y/),
        z.string().startsWith('y'),
        z.enum(['y', 'z']),
        z.object({ b: z.int() }),
      ].map((schema) => [schema, 'x']),
      ...['', '1,234', '1e999', '3', '7'].map((text) => [z.number().gt(3).multipleOf(2), text]),
      ...['03/04/2024', '2020-01-01', '2030-01-01'].map((text) => [z.date().min(day).max(day), text]),
      [z.int(), ['1', '2']],
      [z.literal(true), 'false'],
      [z.string().refine(() => false), 'x'],
    ];
    const Row = z.object({ a: z.int(), b: z.int() });
    const files = ['', 'x,y\n1,2', 'a\n1', 'a,a,b\n1,2,3', 'a,b\n1,2\n1,2,3', 'a,b\n1,"2', 'a,b\nx,'];
    const Tagged = z.discriminatedUnion('t', [
      z.object({ t: z.literal('x') }),
      z.object({ t: z.literal('y') }),
    ]);
    const results = [
      ...files.map((text) => fromCsv(text, Row, { messages })),
      ...['<r>', '<r/>', '<r><a>1</a><a>2</a></r>'].map((text) => fromXml(text, Row, { messages })),
      ...[{}, { t: 'z' }].map((value) => validate(Tagged, value, { messages })),
      validate(z.strictObject({}), { x: 1 }, { messages }),
      validate(z.record(z.email(), z.int()), { x: 1 }, { messages }),
      validate(z.union([z.int(), z.boolean()]), 'x', { messages }),
    ];
    expect(results.filter(({ issues }) => !issues?.length)).toEqual([]);
    const all = [
      ...cells.map(([schema, text]) => say(pack, schema, text)),
      ...results.flatMap(({ issues }) => issues.map(({ message }) => message)),
    ];
    expect(
      all.filter((text) =>
        /\b(This|The|is|not|or|and|Row|Line|column|undefined|NaN|object)\b|[{}]/.test(text),
      ),
    ).toEqual([]);
  });

  test('the date that it gives as an example is read', () => {
    const [example] = /\d+[./-]\d+[./-]\d+/.exec(say(pack, z.date(), 'x'));
    expect(bind(z.object({ a: z.date() }), { a: example }).data).toEqual({ a: new Date('2024-03-31') });
  });
});

const { de, es, fr, zh } = packs;

test.each([
  [de, z.number().max(12_345.5), '20000', 'Der Wert darf höchstens 12.345,5 sein.'],
  [de, z.int().min(1900), '5', 'Der Wert muss mindestens 1900 sein.'],
  [de, z.number().min(0.00001), '0', 'Der Wert muss mindestens 0,00001 sein.'],
  [de, z.array(z.int()).max(1), ['1', '2'], 'Dieses Feld darf höchstens 1 Eintrag enthalten.'],
  [de, z.array(z.int()).min(3), ['1', '2'], 'Dieses Feld muss mindestens 3 Einträge enthalten.'],
  [
    de,
    z.date().min(new Date('2024-03-31')),
    '2020-01-01',
    'Das Datum darf nicht vor dem 31. März 2024 liegen.',
  ],
  [de, z.number(), '1,234', '„1,234“ ist nicht eindeutig. Gemeint sein kann 1234 oder 1,234.'],
  [es, z.string().max(1), 'ab', 'Debe tener como máximo 1 carácter.'],
  [es, z.enum(['a', 'b', 'c']), 'x', '«x» no es válido. Debe ser «a», «b» o «c».'],
  [fr, z.string().length(3), 'ab', 'Ce champ doit contenir exactement 3 caractères.'],
  [fr, z.number().lt(0.5), '1', 'La valeur doit être inférieure à 0,5.'],
  [zh, z.date().max(new Date('2024-03-31')), '2030-01-01', '日期不能晚于2024年3月31日。'],
  [zh, z.string().min(3), 'ab', '不能少于 3 个字符。'],
])('limits and plurals are in the locale: %#', (pack, schema, text, message) => {
  expect(say(pack, schema, text)).toBe(message);
});
