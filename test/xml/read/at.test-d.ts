import { fromXml } from 'callbyname/xml';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test('a pattern gives a list, and a path one value', () => {
  const Item = z.object({ n: z.int() });
  expectTypeOf(fromXml('', Item, { at: 'a.b[0]' }).data).toEqualTypeOf<{ n: number } | undefined>();
  expectTypeOf(fromXml('', Item, { at: 'a.b[*]' }).data).toEqualTypeOf<{ n: number }[] | undefined>();
  expectTypeOf(fromXml('', Item, { at: 'a.b[?@.n>1]' }).data).toEqualTypeOf<{ n: number }[] | undefined>();
  expectTypeOf(fromXml('', Item, { at: '..b' }).data).toEqualTypeOf<{ n: number }[] | undefined>();
});
