// Export chosen columns, and read them back: node examples/export.js [countries.xlsx]
// Data: world-countries, by Mohammed Le Doze and contributors (ODbL).
import { writeFile } from 'node:fs/promises';
import { fromCsv, toCsv } from 'callbyname/table';
import { toXlsx } from 'callbyname/xlsx';
import countries from 'world-countries';
import { z } from 'zod';

// This is what a <column-picker> gives, and what an app stores.
const columns = [
  { path: 'name.common', header: 'Country' },
  { path: 'area', header: 'Area' },
  { path: 'borders[*]', header: 'Neighbours' },
];

const csv = toCsv(countries.slice(0, 3), columns);
console.log(csv);

const Country = z.object({
  name: z.object({ common: z.string() }),
  area: z.number(),
  borders: z.array(z.string()),
});
console.log(fromCsv(csv, Country, { columns }).rows);

const [file] = process.argv.slice(2);
if (file) await writeFile(file, await toXlsx(countries, columns, { sheet: 'Countries' }));
