import { getAll, setAll } from 'callbyname';
import { fromXml, toXml } from 'callbyname/xml';
import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { seeded } from '../../support/seeded.js';
import { outcome, xml } from '../../support/xml.js';

const rest = xml(z.unknown(), { unknown: true });
const bare = { declaration: false };
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const { DOMParser } = new JSDOM().window;
const parse = (source) => new DOMParser().parseFromString(source, 'text/xml');

/** Every node of a document as another parser sees it. */
function outline(node) {
  if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE) return node.data;
  if (node.data !== undefined) return { [node.nodeName]: node.data };
  const attributes = [...(node.attributes ?? [])]
    .filter(({ name }) => !name.startsWith('xmlns'))
    .map(({ namespaceURI, name, value }) => [namespaceURI, name, value]);
  return [node.namespaceURI, node.nodeName, attributes, [...node.childNodes].map(outline)];
}

describe('a document that is read, changed in one member and written', () => {
  const attributes = fc
    .shuffledSubarray([' z="1"', " a:z='&lt;&quot;'", ' xml:lang="en"', ' b:y="&#10;"', ' y=""'])
    .map((some) => some.join(''));
  const { stranger } = fc.letrec((tie) => ({
    stranger: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('<!-- a -->', '<?keep it?>', '\n  ', '<a:port>0</a:port>', '<other xmlns=""/>'),
      fc
        .tuple(
          fc.constantFrom('x', 'a:x', 'b:y', 'x xmlns="urn:inner"', 'a:x xmlns:a="urn:again"'),
          attributes,
          fc.array(fc.oneof(tie('stranger'), fc.constantFrom('t &amp; u', '<![CDATA[<]]>')), {
            maxLength: 3,
          }),
        )
        .map(([tag, own, inner]) => `<${tag}${own}>${inner.join('')}</${tag.split(' ')[0]}>`),
    ),
  }));
  const among = (...known) =>
    fc
      .tuple(fc.tuple(...known), fc.array(stranger, { maxLength: 4 }))
      .map((groups) => groups.flat())
      .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }))
      .map((all) => all.join(''));
  const element = (name, content, own = '') =>
    fc.tuple(attributes, content).map(([more, inner]) => `<${name}${own}${more}>${String(inner)}</${name}>`);
  const user = element('user', among(element('role', fc.constant('guest'))));
  const server = element('server', among(element('port', fc.constant('080'))), ' host="old"');
  const documents = fc
    .tuple(
      fc.constantFrom('', '<!-- top -->'),
      fc.constantFrom('', ' xmlns="urn:main"'),
      attributes,
      among(server, user, user),
    )
    .map(
      ([top, main, own, inner]) =>
        `${top}<app${main} xmlns:a="urn:a" xmlns:b="urn:b"${own}>${inner}</app>${top}`,
    );

  const appWith = (inner) =>
    z.object({
      server: z.object({ host: z.string(), port: z.int(), ...inner }),
      user: z.array(z.object({ role: z.string(), ...inner })),
      rest,
    });
  const child = (parent, name, at = 0) =>
    [...parent.children].filter(({ nodeName }) => nodeName === name)[at];
  const edits = [
    ['server.port', 9, (app) => child(child(app, 'server'), 'port').replaceChildren('9')],
    ['server.host', '<"&', (app) => child(app, 'server').setAttribute('host', '<"&')],
    ['user[1].role', '</role>', (app) => child(child(app, 'user', 1), 'role').replaceChildren('</role>')],
  ];

  test.each([
    ['the root', appWith({})],
    ['each object', appWith({ rest })],
  ])('keeps every other node, with unknown on %s', (_name, App) => {
    fc.assert(
      fc.property(documents, fc.constantFrom(...edits), (source, [path, value, edit]) => {
        const app = viaJson(fromXml(source, App).data);
        setAll(app, path, value);
        const expected = parse(source);
        edit(expected.documentElement);
        expect(outline(parse(toXml(app, App, bare)))).toEqual(outline(expected));
      }),
      { ...seeded, numRuns: seeded.numRuns / 2 },
    );
  });
});

describe('a list', () => {
  const source = '<r><u id="1" x="a"/><!--c--><u id="2" x="b"/><end/></r>';
  const listOf = (inner) => z.object({ u: z.array(z.object({ '@id': z.int(), ...inner })), rest });
  function edited(schema, edit) {
    const value = fromXml(source, schema).data;
    edit(value.u);
    return toXml(value, schema, bare);
  }

  test.each([
    ['is reversed', (u) => u.reverse(), '<r><u id="2" x="b"/><!--c--><u id="1" x="a"/><end/></r>'],
    ['loses an item', (u) => u.shift(), '<r><!--c--><u id="2" x="b"/><end/></r>'],
    ['gains an item', (u) => u.push({ '@id': 3 }), source.replace('<end', '<u id="3"/><end')],
  ])('that %s keeps what is unknown with its item', (_name, edit, expected) => {
    expect(edited(listOf({}), edit)).toBe(expected);
    expect(edited(listOf({ rest }), edit)).toBe(expected);
  });

  test('whose items cannot be told apart is refused, unless they keep their own', () => {
    const edit = (u) => {
      u.shift();
      u[0]['@id'] = 5;
    };
    expectPathError(() => edited(listOf({}), edit), 'unwritable', /unknown/);
    expect(edited(listOf({ rest }), edit)).toBe('<r><!--c--><u id="5" x="b"/><end/></r>');
  });
});

describe('items that keep nothing themselves', () => {
  const Item = z.object({ v: z.string(), o: z.string().optional(), i: z.array(z.string()), on: z.boolean() });
  const List = z.object({ u: z.array(Item), rest });
  const u = (key, inner) => `<u key="${key}">${inner}</u>`;
  function edited(items, edit) {
    const value = fromXml(`<r>${items.join('')}</r>`, List).data;
    edit(value.u);
    return toXml(value, List, bare).slice(3, -4);
  }

  test('stay in place when one takes the value of another', () => {
    const values = fc.array(fc.constantFrom('1', '2', '3'), { minLength: 1, maxLength: 5 });
    const itemsOf = (all) => all.map((v, at) => u(at, `<v>${v}</v>`));
    fc.assert(
      fc.property(values, fc.nat(), fc.constantFrom('1', '2', '4'), (all, place, v) => {
        const at = place % all.length;
        const written = edited(itemsOf(all), (list) => Object.assign(list[at], { v }));
        expect(written).toBe(itemsOf(all.with(at, v)).join(''));
      }),
      seeded,
    );
  });

  test.each([
    ['an optional member', '<o>a</o>', ''],
    ['a list', '<i>a</i>', '<i>b</i><i>c</i>'],
    ['a list in a wrapper', '<i><x>a</x><x>b</x></i>', '<i><x>b</x><x>a</x></i>'],
    ['a flag', '<on>1</on>', '<on>false</on>'],
  ])('are told apart by %s', (_name, one, other) => {
    const items = [u('a', `<v>1</v>${one}`), u('b', `<v>1</v>${other}`)];
    expect(edited(items, (list) => list.shift())).toBe(items[1]);
    expect(edited(items, (list) => list.reverse())).toBe(items[1] + items[0]);
  });

  test('are found by most of their values', () => {
    const items = [u('a', '<v>1</v><o>x</o><i>p</i>'), u('b', '<v>2</v><o>y</o><i>q</i>')];
    expect(edited(items, (list) => Object.assign(list.reverse()[0], { o: 'z' }))).toBe(
      items[1].replace('>y<', '>z<') + items[0],
    );
  });

  test('are found although their text is empty', () => {
    const Texts = z.object({ u: z.array(z.object({ '@n': z.int(), '#text': z.string().optional() })), rest });
    const value = fromXml('<r><u n="1" key="a"/></r>', Texts).data;
    value.u.unshift({ '@n': 0 });
    expect(toXml(value, Texts, bare)).toBe('<r><u n="0"/><u n="1" key="a"/></r>');
  });

  test('are refused when one of two twins goes', () => {
    const twins = [u('a', '<v>1</v>'), u('b', '<v>1</v>')];
    expectPathError(() => edited(twins, (list) => list.shift()), 'unwritable', /told apart/);
  });
});

test('a member can come and go', () => {
  const Row = z.object({ a: z.int().optional(), b: z.int().optional(), c: z.int().optional(), rest });
  const row = fromXml('<r>\n  <a>1</a>\n  <x/>\n  <c>3</c>\n</r>', Row).data;
  expect(toXml({ ...row, a: undefined }, Row, bare)).toBe('<r>\n  <x/>\n  <c>3</c>\n</r>');
  expect(toXml({ ...row, b: 2 }, Row, bare)).toMatch(/^<r>\n {2}<a>1<\/a>\n {2}<b>2<\/b>\n {2}<x\/>/);
});

test.each([
  ['the root', {}],
  ['each object', { rest }],
])('a new node is spelled as its peers are, with unknown on %s', (_name, inner) => {
  const Stop = z.object({ lat: z.int(), name: z.string().optional(), tags: z.array(z.string()), ...inner });
  const Trip = z.object({ stops: z.array(Stop), rest });
  const stop = (lat, name) => `<Stop lat="${lat}"><g:Name>${name}</g:Name><Tags><T>${name}</T></Tags></Stop>`;
  const trip = (...stops) => `<trip xmlns:g="urn:g">${stops.join('')}</trip>`;
  const value = fromXml(trip(stop(1, 'a'), '<Stop lat="2"/>'), Trip).data;
  Object.assign(value.stops[1], { name: 'b', tags: ['b'] });
  value.stops.unshift({ lat: 0, name: 'c', tags: ['c'] });
  expect(toXml(value, Trip, bare)).toBe(trip(stop(0, 'c'), stop(1, 'a'), stop(2, 'b')));
});

test('an object that was never read is written from its members', () => {
  expect(toXml({ a: 1 }, z.object({ a: z.int(), rest }), bare)).toBe('<root><a>1</a></root>');
});

describe('kept nodes that were tampered with', () => {
  const Doc = z.object({ box: z.object({ n: z.int(), rest }), after: z.int() });
  const source = '<r><box xmlns:a="urn:a" a:k="v"><!--c--><n>1</n><a:x>t</a:x></box><after>7</after></r>';
  const read = fromXml(source, Doc).data;
  const textsIn = (value, path) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => textsIn(inner, [...path, key]))
      : [path];
  const places = textsIn(read.box.rest, ['box', 'rest']);
  const attempts = [
    '</box><after>0</after><box>',
    'x"/><after>0</after><box k="',
    'x></box><after>0</after><box><x',
    '<!--',
    '<![CDATA[',
    '--></box><after>0</after><box><!--',
  ];

  test.each(attempts)('cannot leave their element with %s', (attempt) => {
    expect(places.length).toBeGreaterThan(5);
    for (const path of places) {
      const doc = viaJson(read);
      setAll(doc, path, attempt);
      let written;
      try {
        written = toXml(doc, Doc);
      } catch (error) {
        if (error.code === 'unwritable') continue;
        throw error;
      }
      expect(getAll([...parse(written).documentElement.children], '[*].nodeName')).toEqual(['box', 'after']);
    }
  });

  test('are refused when they are not what was read', () => {
    expectPathError(() => toXml({ ...read, box: { n: 1, rest: [{ name: 7 }] } }, Doc), 'unwritable');
  });
});

test('unknown nodes are held to the limit of nesting', () => {
  const deep = '<a>'.repeat(300) + '</a>'.repeat(300);
  const Row = z.object({ rest });
  expect(outcome(`<r>${deep}</r>`, Row)).toEqual(['limit']);
  const stored = JSON.stringify(fromXml('<r><x/></r>', Row).data).replace('<x/>', deep);
  expectPathError(() => toXml(JSON.parse(stored), Row), 'limit');
});
