import { fields } from 'callbyname/schema';
import { toCsv, toTable } from 'callbyname/table';
import { csvParseRows } from 'd3-dsv';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { expectPathError } from '../../support/errors.js';
import { Order, orders } from '../../support/orders.js';

describe('columns', () => {
  test('may be paths, selectors, fields and computed values', () => {
    const columns = [
      'id',
      (o) => o.lines[1].sku,
      fields(Order)[1],
      { path: 'total', header: 'Sum', format: (n, o) => `${n}/${o.id}` },
      { value: (o) => o.lines.length * 2 },
    ];
    expect(toTable(orders, columns)).toEqual({
      columns: ['id', 'lines[1].sku', 'Customer Name', 'Sum', 'Column 5'],
      rows: [
        [1, 'B', 'Zoë €', '1234.5/1', 4],
        [2, null, '=Bo', '-1.234/2', 0],
      ],
    });
  });

  test('are inferred from objects, instances and Maps', () => {
    class Row {
      a = 2;
      get b() {
        return { c: new Map([['k', 1n]]) };
      }
    }
    expect(toCsv(new Set([{ a: 1 }, new Row(), new Map([['a', 3]])]))).toBe('a,b.c.k\r\n1,\r\n2,1\r\n3,\r\n');
    expect(toTable([new Row()], ['b']).rows).toEqual([['{"c":{"k":"1"}}']]);
    expect([toCsv([]), toCsv([], ['a'])]).toEqual(['', 'a\r\n']);
  });

  test('that share a label are told apart by path', () => {
    const Place = z.object({ city: z.string().meta({ label: 'City' }) });
    expect(toTable([], fields(z.object({ from: Place, to: Place }))).columns).toEqual([
      'from.city',
      'to.city',
    ]);
  });

  test('that make no sense get a clear error', () => {
    expectPathError(() => toTable(orders, [(o) => o.id + 1]), 'syntax', /column 1 .*value:/);
    expectPathError(() => toTable(orders, [{ header: 'x' }]), 'syntax', /needs a path/);
    expect(() => toTable(orders, { lists: 'rows' })).toThrow(/must be a list/);
    expect(() => toTable(orders, ['id'], { lists: 'row' })).toThrow(/"rows"/);
    const loop = {};
    loop.self = loop;
    expectPathError(() => toCsv([{ loop }], ['loop']), 'unwritable', /"loop".*cycles/);
    expect(() => toCsv(orders[0])).toThrow(/rows must be a list/);
    expect(() => toCsv(orders, ['id'], { delimiter: '"' })).toThrow(/delimiter/);
  });
});

describe('lists', () => {
  const rows = [
    {
      id: 1,
      lines: [
        { sku: 'a', tags: ['x', 'y'] },
        { n: 2, tags: [] },
      ],
      notes: new Set(['n']),
    },
    { id: 2, lines: [] },
  ];
  const columns = [
    'id',
    'lines[*].sku',
    'lines[*].n',
    'lines[*].tags[*]',
    { path: 'notes[*]', header: 'Note' },
  ];

  test('join keeps columns aligned', () => {
    expect(toTable(rows, columns).rows).toEqual([
      [1, 'a, ', ', 2', '"x, y", ', 'n'],
      [2, null, null, null, null],
    ]);
    expect(toTable(rows, ['lines[0].tags[*]'], { separator: ' | ' }).rows[0]).toEqual(['x | y']);
  });

  test('rows repeats the parent, and does not multiply lists', () => {
    expect(toTable(rows, columns, { lists: 'rows' }).rows).toEqual([
      [1, 'a', null, 'x', 'n'],
      [1, 'a', null, 'y', null],
      [1, null, 2, null, null],
      [2, null, null, null, null],
    ]);
  });

  test('columns keeps an item together', () => {
    expect(toCsv(rows, columns, { lists: 'columns' })).toBe(
      'id,lines[0].sku,lines[0].n,lines[0].tags[0],lines[0].tags[1],lines[1].sku,lines[1].n,lines[1].tags[0],Note 1\r\n1,a,,x,y,,2,,n\r\n2,,,,,,,,\r\n',
    );
    expect(toTable([{ p: { eur: 1 } }, { p: { usd: 2 } }], ['p.*'], { lists: 'columns' }).columns).toEqual([
      'p.eur',
      'p.usd',
    ]);
  });
});

describe('CSV', () => {
  const cellsOf = (values, options?) =>
    csvParseRows(
      toCsv(
        values.map((v) => ({ v })),
        ['v'],
        options,
      ),
    )
      .slice(1)
      .flat();

  test('another parser reads what was written', () => {
    const texts = ['a,b', 'say "hi"', 'two\nlines', 'cr\r\nlf', ' padded ', '', '😀'];
    expect(cellsOf(texts)).toEqual(texts);
    expect(cellsOf([1e21, 5n, true, null, new Date(0), new Date(1), [1]])).toEqual([
      '1e+21',
      '5',
      'true',
      '',
      '1970-01-01',
      '1970-01-01T00:00:00.001Z',
      '[1]',
    ]);
  });

  test('formulas are guarded, headers too, and negative numbers are not', () => {
    const formulas = ['=1+1', '+1', '-1+1', '@A1', '\t=1', ' =1', "'=1"];
    expect(cellsOf(formulas)).toEqual(formulas.map((text) => `'${text}`));
    expect(cellsOf(formulas, { escapeFormulas: false })).toEqual(formulas);
    expect(cellsOf([-1.5, -2n, '-3', "'tis"])).toEqual(['-1.5', '-2', '-3', "'tis"]);
    expect(toCsv([], [{ path: 'a', header: '=cmd' }])).toBe("'=cmd\r\n");
  });

  test('delimiter, locale and byte-order mark', () => {
    expect(toCsv(orders, ['id', 'total'], { delimiter: ';', locale: 'de-DE', bom: true })).toBe(
      '\ufeffid;total\r\n1;1234,5\r\n2;-1,234\r\n',
    );
    expect(cellsOf([1.5], { locale: 'fr-FR' })).toEqual(['1,5']);
  });
});
