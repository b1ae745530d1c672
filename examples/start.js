// npm start                                   reads, writes and calls by path on the world's countries
// npm start -- data.json name.common 'a[0]'   prints those columns of your own file
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { accessor, get, getAll, getOrThrow, invoke, PathError, set } from 'callbyname';
import countries from 'world-countries';

const [file, ...paths] = process.argv.slice(2);
try {
  if (file) printColumns(readRows(file), paths);
  else tour();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

function tour() {
  const norway = countries.find((country) => country.cca3 === 'NOR');
  console.log('get     capital[0]           ', get(norway, 'capital[0]'));
  console.log('getAll  currencies.*.name    ', getAll(norway, 'currencies.*.name'));
  console.log('invoke  borders.join         ', invoke(norway, 'borders.join', ' + '));
  console.log('set     trips[0].year        ', set(norway, 'trips[0].year', 2027).trips);

  const largest = countries.toSorted((a, b) => b.area - a.area).slice(0, 8);
  printColumns(largest, ['name.common', 'capital[0]', 'area', 'translations.fra.common']);
  console.log('Data: world-countries, by Mohammed Le Doze and contributors (ODbL).');
}

function printColumns(rows, paths) {
  const columns = (paths.length > 0 ? paths : Object.keys(rows[0] ?? {}).map((key) => [key])).map((path) =>
    accessor(path),
  );
  for (const column of columns)
    if (rows.length > 0 && !rows.some(column.has)) throw explain(rows, column.path);
  console.table(
    rows.map((row) => Object.fromEntries(columns.map((column) => [column.path, column.get(row)]))),
  );
}

/** No row has this path. Prefer the error of a row that has a name like it. */
function explain(rows, path) {
  const errors = rows.slice(0, 100).map((row) => {
    try {
      return getOrThrow(row, path);
    } catch (error) {
      return error;
    }
  });
  return (
    errors.find((error) => error instanceof PathError && error.message.includes('Did you mean')) ?? errors[0]
  );
}

function readRows(file) {
  try {
    // npm runs scripts from the package's folder, and keeps the caller's in INIT_CWD.
    const data = JSON.parse(
      new TextDecoder().decode(readFileSync(resolve(process.env.INIT_CWD ?? '', file))),
    );
    return Array.isArray(data) ? data : [data];
  } catch (error) {
    throw new Error(`Cannot read ${file} as JSON: ${error.message}`, { cause: error });
  }
}
