import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { bundleWith, VERSIONS } from './versions.js';

afterEach(() => vi.restoreAllMocks());

describe.each(VERSIONS)('React %s on a server', async (version) => {
  const load = compileFunction(`${await bundleWith(version, 'node')}; return kit;`, ['require']);
  const kit = load(createRequire(import.meta.url));
  const { h, z, renderToString, createForm, useField, useForm, useList, useStatus } = kit;
  const Order = z.object({
    total: z.number(),
    isPaid: z.boolean(),
    due: z.date(),
    size: z.enum(['S', 'M']),
    lines: z.array(z.object({ sku: z.string() })),
  });
  const values = { total: 1.5, isPaid: true, due: '2026-03-02T09:30:00Z', size: 'M', lines: [{ sku: 'a' }] };
  const render = (use) => renderToString(h(() => use(useForm(Order, { values }))));

  test('is the version that is meant', () => {
    expect(kit.version).toMatch(new RegExp(`^${version}\\.`));
  });

  test.each([
    ['total', ['type="number"', 'name="total"', 'value="1.5"']],
    ['isPaid', ['type="checkbox"', 'checked=""', 'value="true"']],
    ['due', ['type="date"', 'value="2026-03-02"']],
    ['lines[0].sku', ['name="lines[0].sku"', 'value="a"']],
  ])('renders %s with no warning', (path, attributes) => {
    const warn = vi.spyOn(console, 'error');
    const html = render((form) => h('input', useField(form, path).props));
    for (const attribute of attributes) expect(html).toContain(attribute);
    expect(warn).not.toHaveBeenCalled();
  });

  test('renders choices, lists and the status', () => {
    expect(render((form) => h('input', useField(form, 'size').choice('M')))).toContain('checked=""');
    expect(render((form) => `${useList(form, 'lines').keys.length} ${useStatus(form).dirty}`)).toBe(
      '1 false',
    );
  });

  test('renders <Fields> with no warning', () => {
    const warn = vi.spyOn(console, 'error');
    const html = render((form) => h(kit.Fields, { form }));
    for (const part of ['value="1.5"', 'value="M" selected=""', 'name="lines[0].sku"', '<legend>Line 1'])
      expect(html).toContain(part);
    expect(warn).not.toHaveBeenCalled();
  });

  test('names a path that the schema lacks, and a form that is none', () => {
    expect(() => render((form) => useField(form, 'totl'))).toThrow('Did you mean "total"?');
    expect(() => render(() => useField({ ...createForm(Order) }, 'total'))).toThrow(
      'Expected a form made by',
    );
  });
});
