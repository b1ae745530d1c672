// The exports and options of a release that no scenario uses, as `name: 'reason'` or `'name.option': 'reason'`.
// Any other that is not used fails the check, and so does an entry for one that is.
export default {
  '*.keepEdits': 'An option of a method, which is not watched. The scenario of loading and saving passes it.',
  TableError: 'Only its type is exported. What readCsv and readXlsx throw is compared.',
};
