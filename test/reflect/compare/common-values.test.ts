import { commonValues } from 'callbyname/reflect';
import { expect, it } from 'vitest';
import { family } from '../../support/graphs.js';
import { Person } from '../../support/models.js';

it('builds what several records agree on', () => {
  const records = [
    { size: 'M', at: new Date(0), maker: new Person('A'), tags: [1, 2], list: [1], only: 1 },
    { size: 'M', at: new Date(0), maker: new Person('B'), tags: [1, 3], list: [] },
  ];
  const no = 'No match';
  expect(commonValues(records, { otherwise: no })).toEqual({
    size: 'M',
    at: new Date(0),
    maker: { first: no, last: 'Byron', full: no, surname: 'Byron' },
    tags: [1, no],
    list: no,
    only: no,
  });
  const common = commonValues([family(), family('other')]);
  expect([common.name, common.children[0].parent === common]).toEqual([undefined, true]);
});
