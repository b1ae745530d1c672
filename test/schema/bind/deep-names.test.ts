import { bind } from 'callbyname/schema';
import { expect, test } from 'vitest';
import { z } from 'zod';

const names = (length, steps) => Array.from({ length }, (_, at) => [`k${at}${steps}`, '1']);

test.each(['.a', '[0]', '[]'])('a flood of names with %s 250 times is refused', (step) => {
  for (const schema of [z.json(), z.unknown(), z.object({ id: z.int() })])
    expect(bind(schema, names(2000, step.repeat(250))).issues).toMatchObject([{ code: 'limit' }]);
});

test('a group counts once, however many names go through it', () => {
  const start = 'a.'.repeat(200);
  expect(
    bind(
      z.json(),
      names(500, '').map(([name, value]) => [start + name, value]),
    ).success,
  ).toBe(true);
});
