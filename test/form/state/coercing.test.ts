import { createForm } from 'callbyname/form';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

afterEach(() => vi.unstubAllEnvs());

describe.each(['Europe/Berlin', 'America/Los_Angeles', 'UTC'])('in %s', (zone) => {
  test.each([
    ['a time without a zone', z.coerce.date(), '2025-01-20T09:00'],
    ['a time as SQL writes it', z.coerce.date().nullable(), '2025-07-20 09:00:00.123456'],
    ['a time with a zone', z.coerce.date(), '2025-01-20T09:00+05:30'],
    ['a day', z.coerce.date(), '2025-01-20'],
    ['a time in a union', z.union([z.literal('never'), z.coerce.date()]), '2025-01-20T09:00'],
    ['a time that is piped on', z.coerce.date().transform((date) => date.getTime()), '2025-01-20T09:00'],
    ['a decimal', z.coerce.number(), '1.500'],
    ['a digit for a boolean', z.coerce.boolean(), '0'],
    ['a number for a boolean', z.coerce.boolean(), 0],
  ])('%s is submitted as zod reads it, however it came in', async (_, member, given) => {
    vi.stubEnv('TZ', zone);
    const schema = z.object({ one: member, many: z.array(member) });
    const values = { one: given, many: [given] };
    const [created, loaded, edited] = [
      createForm(schema, { values }),
      createForm(schema),
      createForm(schema),
    ];
    loaded.load(values);
    loaded.remove('many', 0);
    loaded.reset();
    edited.set('one', given);
    edited.insert('many', 0, given);
    for (const form of [created, loaded, edited])
      expect((await form.submit()).data).toEqual(schema.parse(values));
  });
});
