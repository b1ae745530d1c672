import { callByName } from 'callbyname';
import { describe, expect, it, vi } from 'vitest';
import { expectPathError } from '../support/errors.js';

const make = () => ({
  lines: [{ sku: 'A-1', total: (factor) => 2 * factor }, { sku: 'B-2' }],
  grid: [
    [1, 2],
    [3, 4],
  ],
  hosts: new Map([
    ['a.io', 443],
    ['EU', 1],
    ['say "hi"', 2],
  ]),
  handlers: [() => 'ran'],
  'Size(0)': 'literal',
  size: ['indexed'],
});

describe('indexes in parentheses', () => {
  it.each([
    ['Lines(0).Sku', 'A-1'],
    ['lines(-1).sku', 'B-2'],
    ['Lines.Item(1).Sku', 'B-2'],
    ['Grid(1, 0)', 3],
    ['Grid(1)(0)', 3],
    ['Grid[1].(0)', 3],
    ['Hosts("a.io")', 443],
    ["Hosts.Item('EU')", 1],
    ['Hosts("say ""hi""")', 2],
    ['SIZE(0)', 'literal'],
  ])('%s reads %j', (name, value) => {
    expect(callByName(make(), name, 'get')).toBe(value);
  });

  it.each([
    ['Lines(2).Sku', /"lines" has no item 2/],
    ['Lnies(0)', /Did you mean "lines"/],
    ['Hosts("eu")', /no member "eu"/],
    ['Lines(first)', /no member "Lines\(first\)"/],
    ['Lines(#)', /no member "Lines\(#\)"/],
    ['Lines(0', /no member "Lines\(0"/],
    [['Lines(0)'], /no member "Lines\(0\)"/],
    ['Lines("constructor")', /no member "constructor"/],
  ])('%j is missing', (name, message) => {
    expectPathError(() => callByName(make(), name, 'get'), 'missing', message);
  });

  it('write, and add what an index names', () => {
    const order = make();
    callByName(order, 'Lines(1).Sku', 'set', 'C-3');
    callByName(order, 'Hosts("eu")', 'let', 5);
    callByName(order, 'Grid(0)', 'set', 2, 9);
    expect([order.lines[1].sku, order.hosts.get('EU'), order.hosts.get('eu'), order.grid[0]]).toEqual([
      'C-3',
      1,
      5,
      [1, 2, 9],
    ]);
    expectPathError(() => callByName(order, 'Lines(1).Nmae', 'set', 1), 'missing');
    expectPathError(() => callByName(order, 'Nmae()', 'set', 1), 'missing');
    expectPathError(() => callByName(order, 'Lines("__proto__")("x")', 'set', 1), 'unsafe');
  });

  it('lead to a method', () => {
    expect(
      ['Lines(0).Total', 'Lines(0).Total()', 'Handlers(0)'].map((name) =>
        callByName(make(), name, 'method', 3),
      ),
    ).toEqual([6, 6, 'ran']);
  });

  it('run each getter once', () => {
    const get = vi.fn(() => [{ sku: 'A-1' }]);
    callByName(Object.defineProperty({}, 'lines', { get }), 'Lines(0).Sku', 'get');
    expect(get).toHaveBeenCalledOnce();
  });
});
