import { fromXml, toXml } from 'callbyname/xml';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { seeded } from '../../support/seeded.js';
import { outcome, XSI, xml } from '../../support/xml.js';

const bare = { declaration: false };
const tags = [
  '<b>',
  '</b>',
  '<i/>',
  '</body>',
  '<body>',
  '</root>',
  '</markup>',
  '<markup>',
  '<after>1</after>',
];
const marks = ['<!--', '-->', '<![CDATA[', ']]>', '<?x ', '?>', '&', '&amp;', '"', '<', '>', 'a', ' ', '\r'];
const markup = fc.array(fc.constantFrom(...tags, ...marks), { maxLength: 6 }).map((all) => all.join(''));

describe('raw', () => {
  const Post = z.object({ body: xml(z.string(), { raw: true }), after: z.int() });

  test('is the inner XML as it was written, both ways', () => {
    const body = `One <b class='x'>two</b> &amp; <![CDATA[<3]]><!-- note --><br/>`;
    const source = `<root><body>${body}</body><after>7</after></root>`;
    expect(outcome(source, Post)).toEqual({ body, after: 7 });
    expect(toXml({ body, after: 7 }, Post, bare)).toBe(source);
  });

  test('brings the prefixes that it borrows', () => {
    const { body } = outcome('<r xmlns:h="urn:h"><body><h:p>a</h:p></body><after>7</after></r>', Post);
    expect(body).toBe('<h:p xmlns:h="urn:h">a</h:p>');
  });

  test('brings the namespace of a type, and a default one that is not its own', () => {
    const source = `<s:r xmlns:s="urn:s" xmlns="urn:d" xmlns:i="${XSI}" xmlns:t="urn:t"><s:body><v i:type="t:int"/></s:body><s:after>7</s:after></s:r>`;
    expect(outcome(source, Post).body).toBe(
      `<v xmlns="urn:d" xmlns:i="${XSI}" xmlns:t="urn:t" i:type="t:int"/>`,
    );
  });

  test('serves the items of a list, and the text of an object', () => {
    const Page = z.object({
      p: xml(z.array(z.string()), { raw: true }),
      title: z.object({ '@type': z.string(), html: xml(z.string(), { raw: true, text: true }) }),
    });
    const source = '<root><p><i>a</i><i>b</i></p><title type="x"><i>c</i></title></root>';
    const page = { p: ['<i>a</i><i>b</i>'], title: { '@type': 'x', html: '<i>c</i>' } };
    expect(outcome(source, Page)).toEqual(page);
    expect(outcome(toXml(page, Page), Page)).toEqual(page);
  });

  test.each(['<b>', '</body><body>', 'a & b', '&nbsp;', '<x:b/>', '<!DOCTYPE a>', '<?xml version="1.0"?>'])(
    'refuses %s',
    (body) => {
      expect(expectPathError(() => toXml({ body, after: 7 }, Post), 'unwritable').path).toBe('body');
    },
  );

  test('stays inside its element, or is refused', () => {
    fc.assert(
      fc.property(markup, (body) => {
        let written;
        try {
          written = toXml({ body, after: 7 }, Post);
        } catch (error) {
          return error.code === 'unwritable';
        }
        expect(outcome(written, Post, { exact: true })).toEqual({ body, after: 7 });
        return true;
      }),
      seeded,
    );
  });

  test('is held to the limit of nesting', () => {
    const body = '<a>'.repeat(300) + '</a>'.repeat(300);
    expect(outcome(`<r><body>${body}</body></r>`, Post)).toEqual(['limit']);
    expectPathError(() => toXml({ body, after: 7 }, Post), 'limit');
  });

  test('lets no declared entity through', () => {
    expect(outcome('<!DOCTYPE r [<!ENTITY e "x">]><r><body>&e;</body></r>', Post)).toEqual(['syntax']);
  });
});

describe('cdata', () => {
  const Post = z.object({ body: xml(z.string(), { cdata: true }) });

  test('writes a section', () => {
    expect(toXml({ body: '<b> & ' }, Post, bare)).toBe('<root><body><![CDATA[<b> & ]]></body></root>');
  });

  test('holds any text', () => {
    fc.assert(
      fc.property(markup, (body) => {
        expect(fromXml(toXml({ body }, Post), Post).data).toEqual({ body });
      }),
      seeded,
    );
  });
});
