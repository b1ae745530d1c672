import { walk } from 'callbyname/reflect';
import { toCsv } from 'callbyname/table';
import countries from 'world-countries/countries.json';
import { z } from 'zod';

// A source is the rows, the schema of the part that can be edited, and what each section starts with.

const Country = z.object({
  name: z.object({ common: z.string().meta({ label: 'Common name', aliases: ['Country'] }) }),
  cca3: z
    .string()
    .regex(/^[A-Z]{3}$/, 'Use three capital letters.')
    .meta({ label: 'Code' }),
  region: z.enum(['Africa', 'Americas', 'Antarctic', 'Asia', 'Europe', 'Oceania']),
  area: z.number().positive().meta({ label: 'Area', description: 'In square kilometres.' }),
  landlocked: z.boolean(),
  capital: z.array(z.string()).max(3),
});

export const worldCountries = {
  name: 'world-countries',
  rows: countries,
  schema: Country,
  record: countries.findIndex(({ cca3 }) => cca3 === 'CHE'),
  path: 'name.native',
  columns: [
    { path: 'name.common', header: 'Country' },
    { path: 'capital[*]', header: 'Capital' },
    { path: 'region', header: 'Region' },
    { path: 'area', header: 'Area (km²)' },
    { path: 'borders[*]', header: 'Neighbours' },
  ],
  csv: `Country;Code;Region;Area;Landlocked;Seat of government
Switzerland;CHE;europe;41.284;yes;Bern
Monaco;MCO;Europe;2,02;no;Monaco
Atlantis;ATL;Ocean;unknown;no;
South Africa;ZAF;Africa;1.221.037;no;Pretoria, Bloemfontein, Cape Town`,
};

/** Reads the user's own file. It throws an error that is fit to show. */
export async function sourceFrom(file) {
  const rows = longestList(await parse(file));
  if (!rows)
    throw new Error(`${file.name} holds no list of records. Open a file such as [{ "id": 1 }, { "id": 2 }].`);
  const schema = schemaOf(rows.slice(0, 1000), 0);
  const csv = toCsv(
    rows.slice(0, 4),
    Object.keys(schema.shape).map((key) => [key]),
  );
  return { name: file.name, rows, schema, record: 0, path: '', csv };
}

async function parse(file) {
  try {
    return JSON.parse(await file.text());
  } catch (error) {
    throw new Error(`${file.name} is not JSON: ${error.message}`, { cause: error });
  }
}

const isRecord = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function longestList(json) {
  const isRows = (value) => Array.isArray(value) && value.length > 0 && value.every(isRecord);
  if (Array.isArray(json)) return isRows(json) ? json : undefined;
  const lists = Array.from(walk(json, { maxDepth: 2 }), ({ value }) => value).filter(isRows);
  return lists.sort((a, b) => b.length - a.length)[0];
}

const MEMBERS_AT_DEPTH = [12, 6, 4];

/** A schema for the first few members of some values, or `undefined` if they are of no one kind. */
function schemaOf(values, depth) {
  const present = values.filter((value) => value != null && value !== '');
  const kind = ['string', 'number', 'boolean'].find((type) =>
    present.every((value) => typeof value === type),
  );
  if (kind) return { string: z.string, number: z.number, boolean: z.boolean }[kind]();
  if (depth >= MEMBERS_AT_DEPTH.length) return undefined;
  if (present.every(Array.isArray)) return schemaOf(present.flat(), depth + 1)?.array();
  if (!present.every(isRecord)) return undefined;
  const keys = [...new Set(present.flatMap(Object.keys))].slice(0, MEMBERS_AT_DEPTH[depth]);
  const members = keys.map((key) => {
    const column = present.map((row) => (Object.hasOwn(row, key) ? row[key] : undefined));
    const schema = schemaOf(column, depth + 1);
    return [key, column.some((value) => value == null || value === '') ? schema?.nullish() : schema];
  });
  return z.object(Object.fromEntries(members.filter(([, schema]) => schema)));
}
