import { field, schemaOf } from 'callbyname/classes';
import { createForm } from 'callbyname/form';
import { validate } from 'callbyname/schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const Comment = z.object({
  text: z.string().default(''),
  get reply() {
    return Comment.optional();
  },
});
const Tree = z.object({
  get children() {
    return z.array(Tree);
  },
});
const Lazy = z.lazy(() => z.object({ next: Lazy.nullable() }));
const Json = z.json();

function nested(times, wrap, end) {
  let value = end;
  for (let at = 0; at < times; at++) value = wrap(value);
  return value;
}

describe.each([
  ['objects', Comment, (levels) => nested(levels, (reply) => ({ reply }), {})],
  ['lists', Tree, (levels) => nested(levels / 2, (child) => ({ children: [child] }), { children: [] })],
  ['a lazy schema', Lazy, (levels) => nested(levels, (next) => ({ next }), null)],
  ['any JSON', Json, (levels) => nested(levels, (a) => ({ a }), 1)],
])('deep data: %s', (_, schema, make) => {
  test('works within the limit', async () => {
    expect(validate(schema, make(996)).success).toBe(true);
    const form = createForm(schema);
    form.load(make(996));
    expect([form.issues, form.changes(), form.status.dirty]).toEqual([[], [], false]);
    expect((await form.submit()).success).toBe(true);
  });

  test.each([1004, 20_000])('gives limit at %i levels, and the form keeps its values', async (levels) => {
    const issues = [expect.objectContaining({ path: '', code: 'limit' })];
    expect(validate(schema, make(levels)).issues).toEqual(issues);
    expect((await validate(schema, make(levels), { async: true })).issues).toEqual(issues);
    const form = createForm(schema, { values: make(2) });
    const { values } = form;
    expect(() => form.load(make(levels))).toThrow(expect.objectContaining({ code: 'limit' }));
    expect(form.values).toBe(values);
  });
});

test('a chain of instances gives limit too', () => {
  class Link {
    @field(() => schemaOf(Link).optional()) next;
  }
  const chain = (levels) => nested(levels, (next) => Object.assign(new Link(), { next }), new Link());
  const form = createForm(schemaOf(Link), { values: chain(2) });
  expect(form.values).toEqual({ next: { next: {} } });
  expect(() => form.load(chain(20_000))).toThrow(expect.objectContaining({ code: 'limit' }));
});

test('depth that the schema does not look into is no issue', () => {
  const extra = nested(20_000, (a) => ({ a }), 1);
  expect(validate(Comment, { extra }).success).toBe(true);
  expect(validate(z.object({ extra: z.unknown() }), { extra }).success).toBe(true);
});

test('validate gives limit where zod runs out of stack within 1,000 levels', async () => {
  const Heavy = z.lazy(() => z.object({ next: nested(100, (inner) => inner.nullable(), Heavy) }));
  const value = nested(900, (next) => ({ next }), null);
  expect(validate(Heavy, value).issues.map(({ code }) => code)).toEqual(['limit']);
  expect((await validate(Heavy, value, { async: true })).issues.map(({ code }) => code)).toEqual(['limit']);
});
