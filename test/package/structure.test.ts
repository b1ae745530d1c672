import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const table = Array.from(
  readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `(\w+)\/` \|.*\|(.*)\|$/gm),
  ([, folder, outside]) => ({ folder, outside: outside.match(/\w+/g) ?? [] }),
);

test('the architecture page lists every folder', () => {
  expect(new Set(readdirSync('src'))).toEqual(new Set([...table.map(({ folder }) => folder), 'index.ts']));
});

test.each(table)(
  '$folder imports only from above it, and from its own dependencies',
  ({ folder, outside }) => {
    const above = table
      .slice(
        0,
        table.findIndex((row) => row.folder === folder),
      )
      .map((row) => `../${row.folder}`);
    const imported = readdirSync(`src/${folder}`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .flatMap((file) =>
        Array.from(
          readFileSync(`src/${folder}/${file}`, 'utf8')
            .replaceAll(`from '${file.includes('/') ? '../' : './'}`, "from './")
            .replaceAll("'./../", "'../")
            .matchAll(/^(?:(?:import|export) (?!type )|\} ).*?from '((?:\.\.\/)?[^/']+)/gm),
          ([, source]) => source,
        ),
      );
    expect(imported.filter((source) => !['.', ...above, ...outside].includes(source))).toEqual([]);
  },
);
