/** For each entry point `m`, an expression that gives 1. It may use `z` and `Row`. */
export const USES = {
  callbyname: "m.get({ a: [1] }, 'a[0]')",
  'callbyname/reflect': 'm.diff({}, { a: 1 }).length',
  'callbyname/schema': "m.bind(Row, { n: '1' }).data.n",
  'callbyname/classes': 'm.schemaOf(class {}, { n: z.int() }).parse({ n: 1 }).n',
  'callbyname/form': "m.createForm(Row, { values: { n: 1 } }).get('n')",
  'callbyname/react': 'm.useStatus.length',
  'callbyname/table': 'm.fromCsv(m.toCsv([{ n: 1 }]), Row).rows[0].n',
  'callbyname/picker': 'm.defineColumnPicker() ?? 1',
  'callbyname/xlsx': '(await m.fromXlsx(await m.toXlsx([{ n: 1 }]), Row)).rows[0].n',
  'callbyname/xml': 'm.fromXml(m.toXml({ n: 1 }, Row), Row).data.n',
  'callbyname/compat': "m.default.get(m.set({}, 'tags[]', 1), ['tags', ''])",
  'callbyname/locales': 'Number(m.de.pickerWords.count(1, 2)[0])',
};

export const ENTRIES = Object.keys(USES);

export const ROW = 'const Row = z.object({ n: z.int() });';
