import { inspect } from 'node:util';
import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { describe, expect, test } from 'vitest';
import { omit } from '../../src/index.js';
import { clone, copyProperties, redact } from '../../src/reflect/index.js';

const GONE = '[redacted]';
const jsonOf = (value) => JSON.parse(JSON.stringify(value));
const copiers = {
  omit,
  clone: (source, ignore) => clone(source, { ignore }),
  copyProperties(source, ignore) {
    const target = { it: null };
    copyProperties(source, target, { ignore, deep: true });
    return target;
  },
};

// Each value, and a field that it is made of.
const values = [
  ['decimal.js', () => new Decimal('12345678.5'), 'd'],
  ['dayjs', () => dayjs(1e12), '$d'],
  ['luxon', () => DateTime.fromMillis(1e12), 'c'],
  ['moment', () => moment(1e12), '_d'],
  ['ObjectId', () => new ObjectId('a'.repeat(24)), 'buffer'],
];

describe.each(values)('%s', (_, make, field) => {
  const holders = {
    'a member': (it) => ({ it }),
    'a field that no walk lists': (it) => ({ list: Object.assign([], { it }) }),
    'a member of what has a toJSON': (it) => ({
      row: {
        it,
        toJSON() {
          return { text: JSON.stringify(this.it) };
        },
      },
    }),
  };

  test('redact replaces it whole when what it is made of matches', () => {
    expect(redact({ it: make() }, [['it', field]])).toEqual({ it: GONE });
    expect(redact({ it: make() }, [/./], { with: null })).toEqual({ it: null });
    expect(redact(make(), [/./], { with: 0 })).toBe(0);
  });

  test.each(Object.keys(copiers))('%s gives a plain object for it then', (name) => {
    const { it } = copiers[name]({ it: make() }, [['it', field]]);
    expect(Object.getPrototypeOf(it)).toBe(Object.prototype);
    expect([it[field], jsonOf(it)]).toEqual([undefined, {}]);
  });

  test('a final wildcard leaves it whole', () => {
    for (const run of [redact, ...Object.values(copiers)])
      expect(jsonOf(run({ it: make() }, ['it.*']))).toEqual(jsonOf({ it: make() }));
  });

  test('a pattern that matches nothing does not change that', () => {
    expect(jsonOf(omit(make(), ['*', 'nope.deep']))).toEqual(jsonOf(make()));
  });

  test.each(Object.keys(holders))('as %s, it can be printed whichever field is left out', (place) => {
    const source = holders[place](make());
    const before = jsonOf(source);
    const patterns = Object.keys(make()).flatMap((key) => [`..["${key}"]`, `..["${key}"][0]`]);
    for (const pattern of [...patterns, '*.*.*', '*.it.*', '*.*.*.*'])
      for (const run of [redact, omit, copiers.clone]) {
        const copy = run(source, [pattern]);
        expect(() => JSON.stringify(copy) + inspect(copy, { depth: 4 })).not.toThrow();
      }
    expect(jsonOf(source)).toEqual(before);
  });
});

test('redact ends on a decimal whose every field matches', () => {
  expect(redact({ price: new Decimal(1) }, [/^[des]$/])).toEqual({ price: GONE });
});

test('a value that is not made of the match keeps its class and its JSON', () => {
  class Handle {
    name = 'ada';
    pin = 1234;
    toJSON() {
      return this.name;
    }
  }
  expect(redact([new Handle()], ['..pin'])).toEqual(['ada']);
  for (const copy of Object.values(copiers)) {
    const { it } = copy({ it: new Handle() }, ['..pin']);
    expect([it instanceof Handle, it.pin, jsonOf(it)]).toEqual([true, undefined, 'ada']);
  }
});

test('omit of a method leaves a value as it is', () => {
  expect(jsonOf(omit(new Decimal('1.5'), ['toFixed']))).toBe('1.5');
});
