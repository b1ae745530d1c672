// The library's English tells a programmer which option to pass. These name the page's controls instead.
// A function that gives `undefined` keeps the library's words.

export const messages = {
  // The table of issues has columns for the place.
  place: '{message}',
  no_header({ message, options }) {
    const [otherFormat] = /The file looks like .*/.exec(message) ?? [];
    if (otherFormat) return otherFormat;
    return options.length > 0
      ? 'No column has a field yet. Choose the fields above.'
      : 'No column has a field yet.';
  },
  second_header: 'Another table starts here, and is not read. To read it, choose this row as "Header row".',
  missing_column: 'A column that is needed has no field. Choose it above.',
  duplicate_column: 'An earlier column fills the same field. Leave one of them out.',
  too_many_cells:
    'This row has more cells than the header. Put quotes around a cell that holds the delimiter.',
  encoding: 'The text of this file cannot be read. Choose its "Encoding", or save it as UTF-8.',
  no_sheet: 'This workbook has no sheet to read.',
  wrong_file: ({ message }) =>
    message.replace('read a workbook with fromXlsx', 'give a workbook the ending .xlsx'),
  ambiguous({ message }) {
    const [cause] = message.split(/ (?:Write it|Say which|Add one|Export with)\b/);
    if (message.includes('pass a locale')) return `${cause} Choose how "Numbers and dates" are written.`;
    if (message.includes('columns option')) return `${cause} Choose its field above.`;
    if (message.includes('lists: "join"')) return `${cause} Export such lists "in one cell".`;
    if (message.includes('lists: "columns"')) return `${cause} Export them with "a column each".`;
    return undefined;
  },
};
