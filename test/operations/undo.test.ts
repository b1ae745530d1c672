import { setAll, updateAll } from 'callbyname';
import { copyProperties } from 'callbyname/reflect';
import { expect, it } from 'vitest';

const refusing = () => ({
  get length() {
    return 1;
  },
  set length(_) {
    throw new Error('no');
  },
});

it.each([
  ['setAll', (lists) => setAll(lists, '*.length', 1)],
  ['updateAll', (lists) => updateAll(lists, '*.length', () => 0)],
  [
    'copyProperties',
    (lists) => copyProperties({ n: 0 }, lists, { map: { 'a.length': 'n', 'b.length': 'n' } }),
  ],
])('%s gives a shortened array its items and holes back when a later write fails', (_, write) => {
  const withHole = () => Object.assign([1, 2], { 3: 4 });
  const lists = { a: withHole(), b: refusing() };
  expect(() => write(lists)).toThrow('no');
  expect(lists.a).toStrictEqual(withHole());
});
