// Has xmllint validate what toXml writes. It needs that program, so it is not part of `npm test`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { toXml } from 'callbyname/xml';
import fc from 'fast-check';
import { z } from 'zod';

const xml = (schema, meta) => schema.meta({ xml: meta });
const Invoice = xml(
  z.object({
    '@id': z.int(),
    issued: z.date(),
    due: z.iso.date().nullable(),
    buyer: xml(z.object({ name: z.string().nullable() }), { namespace: 'urn:example:party' }),
    rate: z.number().optional(),
    notes: xml(z.array(z.string()).optional(), { name: 'note' }),
    readings: xml(z.array(z.number().nullable()), { name: 'reading' }),
    lines: xml(z.array(z.object({ '@currency': z.string().nullish(), '#text': z.number() })), {
      item: 'line',
    }),
    stamps: xml(z.array(z.object({ by: z.string().optional() })), { name: 'stamp' }),
    payments: z.array(
      z.discriminatedUnion('kind', [
        xml(z.object({ kind: z.literal('cash'), '@amount': z.number() }), { name: 'cash' }),
        xml(z.object({ kind: z.literal('card'), '@ok': z.boolean() }), { name: 'card' }),
      ]),
    ),
  }),
  { name: 'invoice', namespace: 'urn:example:invoice' },
);

// libxml2 takes at most 24 digits in a decimal.
const decimal = fc
  .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -12, max: 20 }))
  .map(([digits, power]) => Number(`${digits}e${power}`));
const text = fc.constantFrom('', ' ', 'a < b & c', 'two\r\nlines');
const date = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
const few = (item) => fc.array(item, { maxLength: 2 });
const optional = (value) => fc.option(value, { nil: undefined, freq: 2 });
const invoices = fc.record({
  '@id': fc.maxSafeInteger(),
  issued: date,
  due: fc.option(date.map((day) => day.toISOString().slice(0, 10))),
  buyer: fc.record({ name: fc.option(text) }),
  rate: optional(decimal),
  notes: optional(few(text)),
  readings: few(fc.option(decimal)),
  lines: few(fc.record({ '@currency': fc.option(text), '#text': decimal })),
  stamps: few(fc.record({ by: optional(text) })),
  payments: few(
    fc.oneof(
      fc.record({ kind: fc.constant('cash'), '@amount': decimal }),
      fc.record({ kind: fc.constant('card'), '@ok': fc.boolean() }),
    ),
  ),
});

const folder = mkdtempSync(join(tmpdir(), 'callbyname-xsd-'));

function validate(documents) {
  const files = documents.map((document, at) => {
    const file = join(folder, `${at}.xml`);
    writeFileSync(file, document);
    return file;
  });
  const schema = join(import.meta.dirname, 'invoice.xsd');
  const result = spawnSync('xmllint', ['--noout', '--nonet', '--schema', schema, ...files], {
    encoding: 'utf8',
  });
  if (result.error)
    throw new Error('Could not run xmllint. Debian has it in libxml2-utils.', { cause: result.error });
  return result;
}

try {
  const samples = fc.sample(invoices, { seed: 1, numRuns: 500 });
  const { status, stderr } = validate(
    samples.map((invoice, at) => toXml(invoice, Invoice, { indent: at % 3 })),
  );
  assert.equal(status, 0, stderr.replace(/^.* validates\n/gm, ''));
  assert.match(validate([toXml({ ...samples[0], due: 'soon' }, Invoice)]).stderr, /not a valid value/);
  console.log(`ok xmllint accepts ${samples.length} invoices`);
} finally {
  rmSync(folder, { recursive: true });
}
