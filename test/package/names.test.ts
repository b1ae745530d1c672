import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';

// A name that has been released stays. Types are listed after the bar.
const NAMES = {
  '': 'PathError accessor accessorsFor callByName compareBy configure construct defineKind expandPath formatPath formatPointer get getAll getOrThrow has invoke omit parsePath parsePointer pathOf pick set setAll setIn unset unsetAll unsetIn update updateAll updateIn | Accessor AccessorOptions CheckedPath CheckedPattern ConfigureOptions KindDefinition Omitted Path PathErrorCode PathInput PathValue Picked PresentValue Segment SortOptions',
  '/reflect':
    'applyJsonPatch clone commonValues copyProperties diff dump flatten mapLeaves members patch redact search template toJsonPatch unflatten walk | Change CloneOptions CommonValuesOptions CopyOptions DiffOptions DumpOptions FlattenOptions JsonPatchOperation Member MembersOptions RedactOptions TemplateOptions ValueOptions WalkNode WalkOptions',
  '/schema':
    'bind convertAt fields fromFields fromJsonSchema inferFields metaAt schemaAt setText validate withConditions | BindOptions Condition Field FieldDefinition FieldsOptions Issue IssueFacts JsonSchemaOptions Messages PlaceFacts Result',
  '/classes': 'declaredFields field schemaOf | ClassData ClassSchema ClassShape FieldDecorator',
  '/form':
    'bindForm bindObject createForm describe focusFirstIssue renderForm | BindObjectOptions CustomControl FieldState Form FormNode FormOptions FormStatus FormWords LoadOptions ObjectBinding RenderOptions ServerIssue',
  '/react':
    'Fields useField useForm useList useNode useStatus | ChoiceProps ControlProps FieldBinding FieldComponents FieldOptions FieldProps FieldsProps GroupProps ListBinding ListProps NodeProps RecordBinding RecordProps',
  '/table':
    'csvStream fromCsv previewCsv readCsv resolveColumns toCsv toTable | Cell Column CsvImportOptions CsvOptions CsvPreviewOptions ImportOptions ImportResult Preview PreviewOptions ReadCsvOptions StreamOptions TableError TableIssue TableOptions',
  '/xlsx':
    'fromXlsx previewXlsx readCells readXlsx toWorkbook toXlsx xlsxStream | ReadCellsOptions ReadXlsxOptions SheetPreview WorkbookOptions WorkbookSheet XlsxImportOptions XlsxOptions XlsxPreviewOptions',
  '/picker': 'defineColumnPicker | ColumnPicker PickedColumn PickerWords',
  '/xml': 'fromXml toXml | XmlImportOptions XmlIssue XmlOptions',
  '/compat': 'at default get has hasIn invoke omit pick property result set toPath unset update | ',
  '/locales': 'de es fr zh | Language',
};

test('the entry points', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(Object.keys(exports)).toEqual([...Object.keys(NAMES).map((entry) => `.${entry}`), './package.json']);
});

test.each(Object.entries(NAMES))('the names of callbyname%s', async (entry, names) => {
  const file = `src${entry}/index.ts`;
  const values = Object.keys(await import(resolve(file))).sort();
  const listed = Array.from(
    readFileSync(file, 'utf8').matchAll(/\{(.*?)\}/gs),
    ([, list]) => list.match(/\w+/g) ?? [],
  ).flat();
  const types = listed
    .filter((name) => name !== 'type' && !values.includes(name))
    .sort((a, b) => (a < b ? -1 : 1));
  expect(`${values.join(' ')} | ${types.join(' ')}`).toBe(names);
});

test('the picker may be defined on a server', async () => {
  const { defineColumnPicker } = await import('callbyname/picker');
  expect(defineColumnPicker).not.toThrow();
});
