// What toXml writes, and what fromXml reads: documents that the release wrote, and those of other programs.
import fc from 'fast-check';
import { z } from 'zod';
import { cell, cellSchema } from '../inputs/cell-texts.js';
import { cellResult, withoutWording } from '../inputs/file-results.js';
import { rowsOf, schemaOf, shape, someOf, tableOf } from '../inputs/zod-shapes.js';

/** What a schema may state of a member. */
const STATEMENTS = {
  nothing: () => undefined,
  attributes: ({ leaf }) => leaf && { attribute: true },
  names: (_member, key) => ({ name: `The-${key}` }),
  wrappers: ({ item }) => item && { item: 'entry' },
  namespaces: ({ leaf }, key) => leaf && { name: `p:${key}`, namespace: 'urn:parts' },
  cdata: ({ leaf }) => leaf === 'string' && { cdata: true },
};
const statedSchema = ({ shape, stated }) =>
  schemaOf(shape, (member, key) => {
    const xml = STATEMENTS[stated](member, key);
    return xml && { xml };
  });

const WRITING = {
  namespace: ['urn:shop', { '': 'urn:shop', p: 'urn:parts' }],
  indent: [2, '\t'],
  omit: [['defaults'], ['emptyStrings', 'emptyLists']],
};
const documents = tableOf(shape, {
  stated: fc.constantFrom(...Object.keys(STATEMENTS).filter((name) => name !== 'cdata')),
  options: someOf(WRITING),
});
const laterDocuments = tableOf(shape, {
  stated: fc.constantFrom(...Object.keys(STATEMENTS)),
  options: someOf({ declaration: [true, false], omit: [['nulls']] }),
  exact: fc.boolean(),
});
const write = ({ toXml }, input) =>
  toXml(rowsOf(input)[0], statedSchema(input), { root: 'order', ...input.options });

const Order = z.object({
  id: z.int().meta({ aliases: ['number'] }),
  note: z.string().nullable().default('none'),
  price: z
    .object({
      currency: z.string().meta({ xml: { attribute: true } }),
      amount: z.number().meta({ xml: { text: true } }),
    })
    .optional(),
  lines: z.array(z.object({ sku: z.string(), value: z.number() })),
  sizes: z.record(z.string(), z.int()).optional(),
  payment: z
    .discriminatedUnion('type', [
      z.object({ type: z.literal('card'), last4: z.string() }),
      z.object({ type: z.literal('cash') }),
    ])
    .optional(),
});

const order = fc
  .tuple(
    fc.constantFrom('', '<?xml version="1.0"?>\n', '<!-- sent --><!DOCTYPE Order>'),
    fc.constantFrom('', ' xmlns="urn:shop"'),
    fc.constantFrom(
      '<id>7</id>',
      '<ID> 7 </ID>',
      '<number>7</number>',
      '<id>x</id>',
      '<id>7</id><id>8</id>',
      '',
      '<id>7</id>',
      '<id>7',
    ),
    fc.constantFrom(
      '',
      '<note/>',
      '<note xsi:nil="true"/>',
      '<note>a &amp; <![CDATA[<b>]]></note>',
      '<note>a <b>c</b></note>',
    ),
    fc.constantFrom('', '<price currency="EUR">1.5E1</price>', '<other><id>9</id></other>'),
    fc.constantFrom(
      '',
      '<Lines/>',
      '<Lines><Line sku="007">2</Line></Lines>',
      '<line sku="a">1</line><line><sku>b</sku><value>2</value></line>',
    ),
    fc.constantFrom('', '<sizes s="1"><m>2</m></sizes>'),
    fc.constantFrom('', '<payment type="cash"/>', '<payment xsi:type="card"><last4>0042</last4></payment>'),
  )
  .map(
    ([prolog, namespace, ...children]) =>
      `${prolog}<Order${namespace} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">\n${children.join('\n')}</Order>`,
  );

const ENCODERS = {
  text: (text) => text,
  utf8: (text) => Buffer.from(text),
  utf16: (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
};
const Kept = z.object({
  id: z.int(),
  note: z
    .string()
    .meta({ xml: { raw: true } })
    .nullish(),
  rest: z.unknown().meta({ xml: { unknown: true } }),
});

export default [
  { name: 'toXml', runs: 500, input: documents, run: write },
  {
    name: 'toXml of one value',
    runs: 100,
    input: fc.record({
      cell: fc.constantFrom(
        1e21,
        1e-7,
        -0,
        Number.NaN,
        Number.POSITIVE_INFINITY,
        '',
        ' a ',
        'a\r\nb',
        ']]>',
        '\u0001',
        7,
        null,
      ),
      omit: fc.subarray(['defaults', 'emptyStrings']),
    }),
    run: ({ toXml }, { cell, omit }) =>
      toXml({ cell }, z.object({ cell: z.union([z.number(), z.string()]).nullable().default(7) }), {
        root: 'a',
        omit,
      }),
  },
  {
    name: 'fromXml of what toXml wrote',
    runs: 500,
    input: documents,
    run: ({ fromXml }, input, release) => withoutWording(fromXml(write(release, input), statedSchema(input))),
  },
  {
    name: 'toXml and fromXml with the later options',
    since: '0.2',
    input: laterDocuments,
    run: (library, input, release) => [
      write(library, input),
      withoutWording(library.fromXml(write(release, input), statedSchema(input), { exact: input.exact })),
    ],
  },
  {
    name: 'fromXml of one text',
    runs: 400,
    input: cell,
    run: ({ fromXml }, { type, text, locale }) =>
      cellResult(fromXml(`<a id="a"><cell>${text}</cell></a>`, cellSchema(type), { locale })),
  },
  {
    name: 'fromXml of an order',
    runs: 500,
    input: fc.record({ text: order, encoding: fc.constantFrom(...Object.keys(ENCODERS)) }),
    run: ({ fromXml }, { text, encoding }) => withoutWording(fromXml(ENCODERS[encoding](text), Order)),
  },
  {
    name: 'fromXml at a path',
    since: '0.2',
    input: fc.record({
      text: order,
      at: fc.constantFrom('Lines.Line', 'line[0]', 'line[*]', 'Lines.*', '..line', 'nowhere'),
    }),
    run: ({ fromXml }, { text, at }) => withoutWording(fromXml(text, Order.shape.lines.element, { at })),
  },
  {
    name: 'toXml of what the release kept of a document',
    since: '0.2',
    input: order,
    run({ fromXml, toXml }, text, release) {
      const kept = [release.fromXml(text, Kept), fromXml(text, Kept)];
      return kept.map((result) =>
        result.success ? toXml({ ...result.data, id: 8080 }, Kept) : withoutWording(result),
      );
    },
  },
];
