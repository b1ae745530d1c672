import { readFileSync } from 'node:fs';
import { fromXml } from 'callbyname/xml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
function read(inner, shape, attributes = '') {
  const result = fromXml(`<r ${XSI} ${attributes}>${inner}</r>`, z.object(shape));
  return result.success ? result.data : result.issues.map(({ path, code }) => `${path} ${code}`);
}

describe('names', () => {
  test('match attributes and elements in any case, prefix or namespace', () => {
    const shape = { id: z.int(), firstName: z.string(), zip: z.string().meta({ aliases: ['postcode'] }) };
    expect(
      read(
        '<x:First-Name>Ada</x:First-Name><POSTCODE>007</POSTCODE><other/>',
        shape,
        'ID="1" xmlns="urn:a" xmlns:x="urn:b"',
      ),
    ).toEqual({ id: 1, firstName: 'Ada', zip: '007' });
    expect(
      read('<a>1</a>', { a: z.int().meta({ xml: { namespace: 'urn:expected' } }) }, 'xmlns="urn:wrong"'),
    ).toEqual({ a: 1 });
  });

  test('are told apart by namespace, kind and case where they clash', () => {
    const shape = {
      link: z.string(),
      self: z.string().meta({ xml: { name: 'link', namespace: 'urn:b' } }),
      Link: z.string(),
      ref: z.string().meta({ xml: { name: 'link', attribute: true } }),
    };
    expect(read('<b:link>2</b:link><Link>3</Link><link>1</link>', shape, 'xmlns:b="urn:b" link="4"')).toEqual(
      { link: '1', self: '2', Link: '3', ref: '4' },
    );
    expect(read('<a>1</a><a>2</a>', { a: z.int() })).toEqual(['a ambiguous']);
  });

  test('that all miss are an issue, never an empty object', () => {
    expect(
      fromXml('<Envelope><Body/></Envelope>', z.object({ a: z.int().optional() })).issues[0].message,
    ).toMatch(/Nothing in the root element "Envelope".*"Body"/);
  });

  test('that are unknown fill a record', () => {
    expect(
      read('<rates><EUR>1</EUR><usd>1.1</usd><__proto__>2</__proto__></rates>', {
        rates: z.record(z.string(), z.number()),
      }),
    ).toStrictEqual({ rates: { EUR: 1, usd: 1.1 } });
    expect(read('<any k="v"><a>1</a><a>2</a></any>', { any: z.unknown() })).toEqual({
      any: { k: 'v', a: ['1', '2'] },
    });
  });
});

describe('lists', () => {
  test.each([
    ['', []],
    ['<tags/>', []],
    ['<tags>\n</tags>', []],
    ['<tags>a</tags>', ['a']],
    ['<tags>b</tags><x/><tags>a</tags>', ['b', 'a']],
    ['<tag>a</tag>', ['a']],
    ['<tags><string>a</string></tags>', ['a']],
    ['<tags count="3"><I1>b</I1><I0>a</I0><I1>c</I1></tags>', ['b', 'a', 'c']],
  ])('of text: %j', (xml, tags) => expect(read(xml, { tags: z.array(z.string()) })).toEqual({ tags }));

  test.each([
    ['<lines/>', []],
    ['<lines><line>1</line></lines>', [1]],
    ['<lines line="1"/>', [1]],
    ['<lines><total>9</total><I0 line="1"/></lines>', [1]],
    ['<lines line="2"/><lines line="1"/>', [2, 1]],
    ['<lines><line><line>1</line></line></lines>', [1]],
    ['<lines><line line="1"/></lines>', [1]],
    ['<lines><I0 line="1"/><I1><line>2</line></I1></lines>', [1, 2]],
  ])('of objects: %j', (xml, numbers) =>
    expect(read(xml, { lines: z.array(z.object({ line: z.int() })) })).toEqual({
      lines: numbers.map((line) => ({ line })),
    }),
  );

  test('at the root, in an attribute, and with a blank item', () => {
    expect(fromXml('<ArrayOfInt><int>1</int></ArrayOfInt>', z.array(z.int())).data).toEqual([1]);
    expect(read('', { at: z.tuple([z.number(), z.number()]) }, 'at="1.5 2"')).toEqual({ at: [1.5, 2] });
    expect(read('<n>1</n><n/>', { n: z.array(z.int()) })).toEqual(['n[1] required']);
  });
});

describe('values', () => {
  test('an element may have text and attributes', () => {
    for (const amount of [z.number(), z.number().meta({ xml: { text: true } })])
      expect(
        read('<price currency="EUR">9.5</price>', { price: z.object({ currency: z.string(), amount }) }),
      ).toEqual({ price: { currency: 'EUR', amount: 9.5 } });
    expect(read('<p>a <b>x</b></p><o>text</o>', { p: z.string(), o: z.object({}) })).toEqual([
      'p invalid_type',
      'o invalid_type',
    ]);
  });

  test('mixed content loses no words in silence, and a strict object no element', () => {
    expect(
      read('<p>Hi <b>you</b></p><s><fault/></s>', {
        p: z.object({ text: z.string() }),
        s: z.strictObject({ l: z.array(z.int()) }),
      }),
    ).toEqual(['p.text invalid_type', 's invalid_type']);
  });

  test('absent, empty and nil differ', () => {
    const [s, o] = [z.string().nullish(), z.object({ a: z.int().optional() }).nullish()];
    expect(
      read('<b/><c i:nil="true"/><e/><f i:nil="1"/>', { a: s, b: s, c: s, d: o, e: o, f: o }),
    ).toStrictEqual({ b: '', c: null, e: {}, f: null });
  });

  test('convert by the schema', () => {
    const shape = {
      n: z.number(),
      e: z.enum(['open']),
      d: z.date(),
      big: z.bigint(),
      s: z.string(),
      c: z.string(),
    };
    expect(
      read(
        '<n> 1.5E3 </n><e>\nOpen\n</e><d>2024-03-04T05:06:07</d><big>9007199254740993</big><s> 007 </s><c>&lt;&#x1F600;<!-- - --><![CDATA[<&>]]></c>',
        shape,
      ),
    ).toEqual({
      n: 1500,
      e: 'open',
      d: new Date('2024-03-04T05:06:07Z'),
      big: 9007199254740993n,
      s: ' 007 ',
      c: '<😀<&>',
    });
  });

  test('a union picks its arm from an attribute, a child, xsi:type or the name', () => {
    const Shape = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('circle'), size: z.number() }),
      z.object({ kind: z.literal('text'), size: z.string() }),
    ]);
    const xml =
      '<shapes><s kind="circle" size="01"/><s size="01"><kind>text</kind></s><s i:type="my:Circle" size="01"/><text size="01"/></shapes>';
    expect(read(xml, { shapes: z.array(Shape) }).shapes.map(({ size }) => size)).toEqual([1, '01', 1, '01']);
    expect(read('<s kind="blob"/>', { s: Shape })).toEqual(['s.kind invalid_value']);
  });

  test('the line is right far down a long list', () => {
    const xml = `<r>${'<row><n>1</n></row>\n'.repeat(500)}<row><n>1</n>\n<n>9</n></row></r>`;
    expect(fromXml(xml, z.array(z.object({ n: z.array(z.int().max(5)) }))).issues).toMatchObject([
      { path: '[500].n[1]', line: 502 },
    ]);
  });

  test('a bad one is an issue with its path and line, and the rest is in partial', () => {
    const Rows = z.object({ rows: z.array(z.object({ n: z.int().max(5) })) });
    expect(
      fromXml('<r>\n<row n="1"/>\n<row\n n="x"/>\n<row>\n<n>9</n></row>\n<row/></r>', Rows),
    ).toMatchObject({
      issues: [
        { path: 'rows[1].n', line: 3, message: 'Line 3, "rows[1].n": "x" is not a number.' },
        { path: 'rows[3].n', line: 7 },
        { path: 'rows[2].n', line: 6 },
      ],
      partial: { rows: [{ n: 1 }, {}, { n: 9 }, {}] },
    });
  });
});

describe('files', () => {
  const Note = z.object({ s: z.string() });
  const declared = (encoding, text = 'é€') =>
    `<?xml version="1.0" encoding="${encoding}"?><r><s>${text}</s></r>`;

  test.each([
    ['text with a byte-order mark', `\ufeff${declared('UTF-16')}`],
    ['UTF-8 with one', Buffer.from(`\ufeff${declared('UTF-8')}`)],
    ['UTF-16', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(declared('UTF-16'), 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(declared('windows-1252', 'é\x80'), 'latin1')],
    ['ISO-8859-15', Buffer.from(declared('ISO-8859-15', 'é\xa4'), 'latin1')],
    ['UTF-8 that says otherwise', Buffer.from(declared('utf-16'))],
  ])('%s', (_, file) => expect(fromXml(file, Note).data).toEqual({ s: 'é€' }));

  test.each([
    ['<r>\n<s>a</t></r>', { code: 'syntax', line: 2, column: 8 }],
    ['', { code: 'syntax' }],
    ['<r><!-- & -->\n<s>AT&T</s>\n</r>', { line: 2, column: 6, message: expect.stringMatching('&amp;') }],
    [
      '<!DOCTYPE r [<!ENTITY e "x">]><r><s>&e;</s></r>',
      { code: 'syntax', message: expect.stringMatching('not expanded') },
    ],
    ['<!DOCTYPE r [<!ENTITY e SYSTEM "package.json">]><r><s>&e;</s></r>', { code: 'syntax' }],
    [Buffer.from(declared('UTF-8', 'é'), 'latin1'), { code: 'encoding' }],
    [Buffer.from(declared('nonesuch', 'é'), 'latin1'), { code: 'encoding' }],
  ])('%j is one issue', (file, issue) => expect(fromXml(file, Note).issues).toMatchObject([issue]));

  test('nesting is limited', () => {
    const nested = (depth) => `<r><s>a</s>${'<a>'.repeat(depth - 1)}${'</a>'.repeat(depth - 1)}</r>`;
    expect(fromXml(nested(257), Note).success).toBe(true);
    for (const depth of [258, 1_000_000])
      expect(fromXml(nested(depth), Note).issues).toMatchObject([{ code: 'limit' }]);
  });

  test('world-countries', () => {
    const Country = z.object({ ccn3: z.string(), area: z.number(), region: z.string() });
    const { data } = fromXml(
      readFileSync('node_modules/world-countries/dist/countries.xml'),
      z.array(Country),
    );
    expect(data).toEqual(
      z
        .array(Country)
        .parse(JSON.parse(readFileSync('node_modules/world-countries/dist/countries.json', 'utf8'))),
    );
  });
});

test('an unknown element in a strict arm is an issue', () => {
  const Pay = z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('card') }),
    z.strictObject({ type: z.literal('cash') }),
  ]);
  expect(fromXml('<r type="card">\n<x/></r>', Pay).issues[0]).toMatchObject({
    code: 'invalid_type',
    line: 2,
  });
});

test('an ampersand in a DOCTYPE is not blamed for a later fault', () => {
  const xml = '<!DOCTYPE r SYSTEM "r.dtd?a=1&b=2">\n<r><a>1</b></r>';
  expect(fromXml(xml, z.object({ a: z.string() })).issues[0].line).toBe(2);
});
