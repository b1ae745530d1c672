import { bind } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const read = (at) => bind(z.object({ at: z.date() }), { at }).data?.at;

test.each(['UT', 'EST', 'EDT', 'CST', 'CDT', 'MST', 'MDT', 'PST', 'PDT'])('an RFC 822 date in %s', (zone) => {
  for (const text of [`Mon, 04 Mar 2024 09:00:00 ${zone}`, `4 Mar 24 9:00 ${zone}`])
    expect(read(text)).toEqual(new Date(text));
});

test('other names, and other forms of date, are still unclear', () => {
  expect(read('Mon, 04 Mar 2024 09:00:00 IST')).toBeUndefined();
  expect(read('2024-03-04 09:00 CST')).toBeUndefined();
});
