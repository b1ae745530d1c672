import { PathError } from 'callbyname';
import { diff, patch } from 'callbyname/reflect';
import fc from 'fast-check';
import { sortBy } from 'lodash';
import { expect, it } from 'vitest';
import { expectPathError } from '../../support/errors.js';
import { seeded } from '../../support/seeded.js';

const stored = (a, b) => JSON.parse(JSON.stringify(diff(a, b, { keyBy: 'id' })));
const item = (id, n = 0, parts = []) => ({ id, n, parts });

it('edits and removes the item with the id, wherever it stands', () => {
  const changes = stored(
    [item(1), item(2, 0, [item(7), item(8)]), item(3)],
    [item(1), item(2, 5, [item(7), item(8, 6)])],
  );
  expect(patch([item(2, 0, [item(8), item(7)]), item(3), item(4), item(1)], changes)).toEqual([
    item(2, 5, [item(8, 6), item(7)]),
    item(4),
    item(1),
  ]);
});

it.each([
  ['an edit of an item that has gone', [item(1, 5), item(2)], [item(2)]],
  ['a removal of an item that has gone', [item(2)], [item(3), item(2)]],
  ['an addition of an id that is there', [item(1), item(2), item(3)], [item(3), item(1)]],
  ['a move in a list of another order', [item(2), item(1)], [item(2), item(1)]],
])('calls %s a conflict', (_, after, target) => {
  expectPathError(() => patch(target, stored([item(1), item(2)], after)), 'conflict');
});

it('never edits the item that has taken the place of another', () => {
  const ids = [1, 2, 3, 4, 5];
  const orders = fc.shuffledSubarray(ids, { minLength: ids.length });
  fc.assert(
    fc.property(fc.shuffledSubarray([...ids, 6]), fc.subarray(ids), orders, (kept, edited, order) => {
      const after = kept.map((id) => item(id, Number(edited.includes(id))));
      const changes = stored(
        ids.map((id) => item(id)),
        after,
      );
      let result = after;
      try {
        result = patch(
          order.map((id) => item(id)),
          changes,
        );
      } catch (error) {
        if (
          !(
            error instanceof PathError &&
            error.code === 'conflict' &&
            changes.some(({ op }) => op === 'move')
          )
        )
          throw error;
      }
      expect(sortBy(result, 'id')).toEqual(sortBy(after, 'id'));
    }),
    seeded,
  );
});
