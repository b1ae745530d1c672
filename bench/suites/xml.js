import { z } from 'zod';
import { beats, each, within } from '../targets.js';

const schemaWith = ({ number, date }, boolean) =>
  z.object({
    order: z.array(
      z.object({
        id: number(),
        paid: boolean(),
        placed: date(),
        total: number(),
        customer: z.object({ name: z.string(), zip: z.string() }),
        tag: z.array(z.string()),
      }),
    ),
  });

const documentOf = (count) =>
  `<orders>${Array.from(
    { length: count },
    (_, i) => `
  <order id="${i}" paid="${i % 2 === 0}">
    <placed>2024-03-${10 + (i % 19)}T10:00:00Z</placed>
    <total>${(i * 37) / 100}</total>
    <customer><name>Customer ${i} &amp; Co</name><zip>0${i % 9999}</zip></customer>
    <tag>a</tag><tag>b${i % 7}</tag>
  </order>`,
  ).join('')}\n</orders>`;

const readers = {
  async callbyname() {
    const [{ fromXml }, schema] = [await import('callbyname/xml'), schemaWith(z, z.boolean)];
    return (xml) => fromXml(xml, schema).data;
  },
  async 'fast-xml-parser + zod'() {
    const { XMLParser } = await import('fast-xml-parser');
    const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', parseTagValue: false });
    const schema = schemaWith(z.coerce, z.stringbool);
    return (xml) => schema.parse(parser.parse(xml).orders);
  },
};

export default [
  {
    name: 'fromXml, 50,000 records',
    times: ['xml/fromXml'],
    unit: 'ms',
    rounds: 3,
    contenders: each(readers, async (load) => {
      const [read, xml] = [await load(), documentOf(50_000)];
      return { run: () => read(xml) };
    }),
    targets: [beats('fast-xml-parser + zod')],
  },
  {
    name: 'fromXml, at ten times the size',
    unit: 'µs per record',
    rounds: 2,
    contenders: each({ large: 50_000, small: 5000 }, async (count) => {
      const [read, xml] = [await readers.callbyname(), documentOf(count)];
      return { run: () => read(xml).order.length / count, count };
    }),
    targets: [within(2, 'small')],
  },
];
