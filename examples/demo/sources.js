import { toCsv } from 'callbyname/table';
import countries from 'world-countries/countries.json';
import { z } from 'zod';
import { inferSchema } from './infer-schema.js';

// A source is the rows, a schema for the form and one for the import, and what each section starts with.
// An import needs no member in particular, so that it can read any choice of columns back.

const Country = z.object({
  name: z.object({ common: z.string().meta({ label: 'Common name', aliases: ['Country'] }) }),
  cca3: z
    .string()
    .regex(/^[A-Z]{3}$/, 'Use three capital letters.')
    .meta({ label: 'Code' }),
  region: z.enum(['Africa', 'Americas', 'Antarctic', 'Asia', 'Europe', 'Oceania']),
  area: z.number().min(-1).meta({ label: 'Area', description: 'In square kilometres, or -1 if unknown.' }),
  landlocked: z.boolean(),
  capital: z.array(z.string()).max(3),
});
const AllMembers = inferSchema(countries, { isPartial: true });
const AllNames = AllMembers.shape.name.unwrap().extend(Country.shape.name.partial().shape);

export const worldCountries = {
  name: 'world-countries',
  rows: countries,
  formSchema: Country,
  importSchema: AllMembers.extend({ ...Country.partial().shape, name: AllNames.optional() }),
  record: countries.findIndex(({ cca3 }) => cca3 === 'CHE'),
  path: 'name.native',
  examples: ['borders[*]', '..symbol', 'name.native[?@.common!="Suisse"].official', 'name.native[*].comon'],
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

/** The source for a list in the user's own file. */
export function sourceFrom(name, rows) {
  return {
    name,
    rows,
    formSchema: inferSchema(rows),
    importSchema: inferSchema(rows, { isPartial: true }),
    record: 0,
    path: '',
    examples: [],
    csv: toCsv(rows.slice(0, 4)),
  };
}
