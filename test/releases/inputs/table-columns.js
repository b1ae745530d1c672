// The ways to name an export's columns, and the options that all exports share.
import fc from 'fast-check';
import { pathsOf, schemaOf } from './zod-shapes.js';

const STYLES = {
  paths: (paths) => paths,
  headers: (paths) => paths.map((path, index) => ({ path, header: `Column ${'ABCDEFGHIJKLMNOP'[index]}` })),
  formats: (paths) => paths.map((path) => ({ path, format: (value) => `${typeof value} value` })),
  values: (paths) => [paths[0], { header: 'Members', value: (row) => Object.keys(row).length }],
  members: (_paths, { members }) => Object.keys(members),
  selectors: (_paths, { members }) => Object.keys(members).map((key) => (row) => row[key]),
  fields: (_paths, shape, { fields }) => fields(schemaOf(shape)),
  inferred: () => undefined,
};

export const anyStyle = fc.constantFrom(...Object.keys(STYLES));
export const namedStyle = anyStyle.filter((style) => style !== 'inferred');
/** Those whose headers an import matches unaided. */
export const readableStyle = fc.constantFrom('paths', 'members', 'fields', 'inferred');

export const columnsOf = (library, { shape, style }) => STYLES[style](pathsOf(shape), shape, library);

export const TABLE_OPTIONS = {
  lists: ['join', 'rows', 'columns'],
  separator: ['; ', '|'],
  locale: ['en-US', 'de-DE', 'fr-FR'],
};
export const TIME_ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Asia/Kolkata'];

/** Widths in a list of columns that a grid shares, which mean nothing to a workbook. */
export const gridWidth = fc.constantFrom(320, 1000, '20%', '8rem', 'auto', 0, null);

export const isAborted = fc.constantFrom(false, false, false, false, true);
