import { schemaOf } from 'callbyname/classes';
import { validate } from 'callbyname/schema';
import { fromCsv } from 'callbyname/table';
import { expect, test } from 'vitest';
import { z } from 'zod';

test('the column of a getter without a setter is unmapped', () => {
  class Sale {
    name = '';
    get total() {
      return 0;
    }
  }
  const schema = schemaOf(Sale, { name: z.string(), total: z.number() });
  expect(fromCsv('Name,Total\nAda,5', schema)).toMatchObject({ issues: [], unmapped: ['Total'] });
  expect(fromCsv('Name,Sum\nAda,5', schema, { columns: { Sum: 'total' } }).unmapped).toEqual(['Sum']);
});

test('a constructor that wants arguments is named', () => {
  class Sale {
    constructor(data) {
      this.name = data.name;
    }
  }
  const { issues } = validate(schemaOf(Sale, { name: z.string() }), { name: 'Ada' });
  expect(issues[0].message).toMatch(/Sale is made with no arguments/);
});
