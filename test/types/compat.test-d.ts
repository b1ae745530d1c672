import _, * as compat from 'callbyname/compat';
import type { LoDashStatic } from 'lodash';
import { expectTypeOf, test } from 'vitest';

test("each function has lodash's type, by name and on the default export", () => {
  type Name = Exclude<keyof typeof compat, 'default'>;
  expectTypeOf<keyof typeof _>().toEqualTypeOf<Name>();
  const same: Pick<LoDashStatic, Name> = compat;
  const order = { id: 1, lines: [{ sku: 'A-1' }] };
  expectTypeOf(compat.get(order, 'lines[0].sku')).toEqualTypeOf(same.get(order, 'lines[0].sku'));
  expectTypeOf(compat.get(order, 'id')).toEqualTypeOf<number>();
  expectTypeOf(_.omit(order, 'lines')).toEqualTypeOf<Omit<typeof order, 'lines'>>();
  expectTypeOf(compat.result<string>(order, 'label')).toEqualTypeOf<string>();
});
