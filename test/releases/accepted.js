// Every difference from a release that is accepted. Any other fails the check, and so does an entry that excuses nothing.
//
// kind:      'corrected' (the release gave a wrong result), 'lifted' (it refused needlessly),
//            or 'upgrade' (docs/upgrading.md has a way back, under the heading that `step` names)
// releases:  those from which the working tree differs
// scenarios: the names of those in which it shows
// when:      ({ scenario, input, before, after }) => whether this is that difference.
//            `before` and `after` have a `text`, and a `value` or an `error`.
//
// An entry for 0.1 alone cannot hide a later change, since 0.2 is given the same inputs.
import {
  DEEP_READS,
  differsOnlyAt,
  differsOnlyIn,
  holds,
  ignoresInside,
  isLifted,
  PATH_WRITES,
  sharesLess,
  thrownBy,
  WILDCARDS,
} from './inputs/conditions.js';
import { FORM_STATES, FORMS, isCoercedAlike, whereFormsPart } from './inputs/form-conditions.js';

import { textOf } from './outcome.js';

const JSON_TEXT = ['JSON text', 'Decimal', 'dayjs', 'ObjectId'];
const PATCHES = ['patch', 'patch with what the release found'];

export default [
  {
    kind: 'corrected',
    reason: "A group's label was lost. Its fields now have `groups`, beside all that they had.",
    releases: ['0.1', '0.2'],
    scenarios: ['fields'],
    when: ({ before, after }) =>
      Array.isArray(after.value) &&
      textOf(after.value.map(({ groups: _groups, ...field }) => field)) === textOf(before.value),
  },
  {
    kind: 'corrected',
    reason: "An edit that was undone by hand left '' or false in a member that had been null or undefined.",
    releases: ['0.2'],
    scenarios: ['bindObject'],
    when: ({ input, before, after }) =>
      input.loaded == null &&
      after.value?.every((now, at) => {
        const then = before.value[at];
        const isGivenBack = now.member === input.loaded && (then.member === '' || then.member === false);
        return textOf(isGivenBack ? { ...now, member: then.member } : now) === textOf(then);
      }),
  },
  {
    kind: 'corrected',
    reason: 'An entry that counted from the end of a list overwrote the item that another entry had given.',
    releases: ['0.1', '0.2'],
    scenarios: ['unflatten'],
    when: ({ input, before, after }) =>
      !before.error && after.error?.code === 'conflict' && input.some(([path]) => path.includes('[-')),
  },
  {
    kind: 'upgrade',
    step: 'Look inside an instance whose JSON is text',
    reason: 'An instance whose toJSON() gives text is one value. 0.1 listed its fields.',
    releases: ['0.1'],
    scenarios: [...WILDCARDS, ...DEEP_READS, 'mapLeaves', ...PATCHES],
    when: (difference) => holds(difference, ...JSON_TEXT) && !thrownBy(difference.after),
  },
  {
    kind: 'upgrade',
    step: 'Treat a URL or URLSearchParams as before',
    reason: 'A URLSearchParams is a keyed collection, whose entries are listed. In 0.1 it was a leaf.',
    releases: ['0.1'],
    scenarios: [...WILDCARDS, ...DEEP_READS, 'clone', 'mapLeaves', 'copyProperties', ...PATCHES],
    when: (difference) => holds(difference, 'URLSearchParams') && !thrownBy(difference.after),
  },
  {
    kind: 'lifted',
    reason: 'A URLSearchParams could not be given a parameter that is named like one of its members.',
    releases: ['0.1'],
    scenarios: PATH_WRITES,
    when: (difference) =>
      holds(difference, 'URLSearchParams') &&
      /size|get|length/i.test(difference.input.path) &&
      thrownBy(difference.before) !== undefined,
  },
  {
    kind: 'upgrade',
    step: 'Treat a URL or URLSearchParams as before',
    reason: 'A wildcard finds nothing in a URL. In 0.1 it found the getters.',
    releases: ['0.1'],
    scenarios: WILDCARDS,
    when: (difference) =>
      holds(difference, 'URL') && difference.after.value?.length < difference.before.value?.length,
  },
  {
    kind: 'corrected',
    reason: "A wildcard listed a RegExp's flags as its data, though every other function took it for a leaf.",
    releases: ['0.1'],
    scenarios: WILDCARDS,
    when: (difference) =>
      holds(difference, 'RegExp') && difference.after.value?.length < difference.before.value?.length,
  },
  {
    kind: 'corrected',
    reason: "An ORM row's machinery was listed as its data, and a copy shared it with the source.",
    releases: ['0.1'],
    scenarios: [
      ...WILDCARDS,
      ...DEEP_READS,
      'clone',
      'mapLeaves',
      'copyProperties',
      ...PATCHES,
      'setIn',
      'accessor.setIn',
    ],
    when: (difference) => holds(difference, 'Sequelize') && !thrownBy(difference.after),
  },
  {
    kind: 'lifted',
    reason: 'An attribute of an ORM row could not be unset.',
    releases: ['0.1'],
    scenarios: ['unset'],
    when: (difference) => holds(difference, 'Sequelize') && isLifted(difference),
  },
  {
    kind: 'corrected',
    reason: 'The nodes that an Immutable collection is built of were listed, copied and patched as its data.',
    releases: ['0.1'],
    scenarios: [...WILDCARDS, ...DEEP_READS, 'clone', 'mapLeaves', 'copyProperties', ...PATCHES],
    when(difference) {
      const isOfNodes = difference.scenario === 'patch with what the release found';
      const refusals = [undefined, isOfNodes ? 'missing' : 'read-only'];
      return holds(difference, 'Immutable') && refusals.includes(thrownBy(difference.after));
    },
  },
  {
    kind: 'corrected',
    reason: "A write to an Immutable collection's `size` spoilt its count of entries.",
    releases: ['0.1'],
    scenarios: PATH_WRITES,
    when: (difference) => holds(difference, 'Immutable') && /size|length/i.test(difference.input.path),
  },
  {
    kind: 'lifted',
    reason: 'setIn refused to copy an Immutable collection.',
    releases: ['0.1'],
    scenarios: ['setIn', 'accessor.setIn'],
    when: (difference) => holds(difference, 'Immutable') && isLifted(difference),
  },
  {
    kind: 'corrected',
    reason: 'setIn of undefined added no entry to a Map under a name such as `size`, though set did.',
    releases: ['0.1'],
    scenarios: ['setIn', 'accessor.setIn'],
    when: (difference) =>
      holds(difference, 'Map') && differsOnlyIn(difference, /Map\(\d\)|, '(size|has)' => undefined/gi),
  },
  {
    kind: 'corrected',
    reason: 'search did not look at the text of an error or a RegExp.',
    releases: ['0.1'],
    scenarios: ['search'],
    when: (difference) =>
      holds(difference, 'error', 'RegExp') &&
      difference.before.value?.every((path) => difference.after.value?.includes(path)),
  },
  {
    kind: 'corrected',
    reason: "mapLeaves gave a copy that shared its source's dates, bytes and other leaves that can change.",
    releases: ['0.1'],
    scenarios: ['mapLeaves'],
    when: (difference) =>
      holds(difference, 'Date', 'RegExp', 'URL', 'bytes', 'error') && sharesLess(difference),
  },
  {
    kind: 'corrected',
    reason: '`ignore` had no effect on a member of an error, or on one that has a getter and a setter.',
    releases: ['0.1'],
    scenarios: ['clone', 'copyProperties', 'diff'],
    when: (difference) =>
      holds(difference, 'error', 'accessors', 'private with clone') &&
      ignoresInside(difference, /(\*|\[\]|id|message|pay|balance)$/) &&
      !thrownBy(difference.after),
  },
  {
    kind: 'corrected',
    reason: 'patch gave a copy that had lost its #private state. It is refused.',
    releases: ['0.1'],
    scenarios: PATCHES,
    when: ({ before, after }) =>
      before.text.includes("'#balance': 'lost'") && thrownBy(after) === 'read-only',
  },
  {
    kind: 'corrected',
    reason:
      'A change in a list that `keyBy` matched did not name its item, and so could be applied to another. It has `keyed`.',
    releases: ['0.1'],
    scenarios: ['diff'],
    when: (difference) => differsOnlyIn(difference, /, keyed: \{[^}]*\}/g),
  },
  {
    kind: 'lifted',
    reason: 'unflatten refused entries in one order that it took in another: parents first.',
    releases: ['0.1'],
    scenarios: ['unflatten'],
    when: (difference) => isLifted(difference) && difference.input.length > 1,
  },
  {
    kind: 'corrected',
    reason: 'diff with `keyBy` removed and added an item that had not changed, if its id was an object.',
    releases: ['0.1'],
    scenarios: ['diff'],
    when: ({ input, before, after }) =>
      'keyBy' in input.options &&
      /op: 'remove'[^}]*before: \{[^}]*id: [[{]/.test(before.text) &&
      after.value?.length < before.value.length,
  },
  {
    kind: 'corrected',
    reason: "A copy's `ignore` left a field in an instance whose toJSON() gives text. 0.1 left it out.",
    releases: ['0.2'],
    scenarios: ['clone', 'copyProperties'].flatMap((name) => [name, `${name} with the options of 0.2`]),
    when: (difference) =>
      holds(difference, ...JSON_TEXT) &&
      ignoresInside(difference, /(\*|\[\]|name|token|\$y|\be|\bd\[0\])$/) &&
      difference.after.error?.name !== 'PathError' &&
      !difference.after.value?.isSourceChanged,
  },
  {
    kind: 'corrected',
    reason: 'clone kept an ignored item of an array when a hole moved onto its index.',
    releases: ['0.1', '0.2'],
    scenarios: ['clone', 'clone with the options of 0.2'],
    when: ({ input, before, after }) =>
      input.kind === 'sparse' &&
      input.options?.ignore &&
      before.text.replace("'a'", '<1 empty item>') === after.text,
  },
  {
    kind: 'lifted',
    reason: 'copyProperties with `ignoreCase` refused a target that has two names in different letter case.',
    releases: ['0.1'],
    scenarios: ['copyProperties'],
    when: ({ input, before, after }) =>
      input.options.ignoreCase && thrownBy(before) === 'ambiguous' && !thrownBy(after),
  },
  {
    kind: 'corrected',
    reason: "A form's values were the live instance that it was loaded with. They are a plain snapshot.",
    releases: ['0.1', '0.2'],
    scenarios: ['createForm, the class of its values'],
    when: ({ input, after }) => input.holder !== 'plain' && after.value === 'Object',
  },
  {
    kind: 'lifted',
    reason: 'A form that was loaded with an instance that has #private state could not be edited.',
    releases: ['0.1', '0.2'],
    scenarios: FORM_STATES,
    when: (difference) =>
      difference.input.holder === 'private' &&
      'value' in difference.after &&
      ('error' in difference.before ||
        whereFormsPart(({ was, now }) => was.answer?.thrown && was.answer.code !== now.answer?.code)(
          difference,
        )),
  },
  {
    kind: 'corrected',
    reason:
      "A loaded instance's member without a value counted as present, so clearing it again was a change.",
    releases: ['0.1', '0.2'],
    scenarios: FORM_STATES,
    when: whereFormsPart(
      ({ input, was, now }) =>
        input.holder !== 'plain' &&
        input.loaded == null &&
        was.member === undefined &&
        now.member === undefined &&
        was.issues.join() === now.issues.join(),
    ),
  },
  {
    kind: 'corrected',
    reason:
      'A loaded empty text was lost once its field was cleared, and the field still called itself clean.',
    releases: ['0.1', '0.2'],
    scenarios: [...FORMS, 'a form of a class'],
    when: whereFormsPart(({ name, was, now }) => {
      if (was.member !== undefined) return false;
      if (now.member === '') return now.changes.length === 0 && was.changes.length > 0;
      if (was.field?.dirty !== false) return false;
      return name === 'set' && now.member === undefined && now.field.dirty && now.changes.length > 0;
    }),
  },
  {
    kind: 'corrected',
    reason: "keepEdits took a loaded instance for one value, and dropped the edits or the server's issues.",
    releases: ['0.2'],
    scenarios: ['createForm, with loading and saving'],
    when: whereFormsPart(
      ({ input, name, args }) => input.holder !== 'plain' && name === 'load' && args[1].keepEdits,
    ),
  },
  {
    kind: 'corrected',
    reason:
      'A value loaded for a schema that coerces was not read as zod reads it: a local time was taken for UTC.',
    releases: ['0.2'],
    scenarios: FORMS,
    when: whereFormsPart(
      ({ input, given, now }) =>
        input.field.startsWith('coerced') &&
        isCoercedAlike(input, given, now.member) &&
        (given === '0' || /\d:\d/.test(given)),
    ),
  },
  {
    kind: 'corrected',
    reason:
      'A value loaded for a schema that coerces stayed as it came, so a control showed it as blank or unticked.',
    releases: ['0.1'],
    scenarios: FORMS,
    when: whereFormsPart(
      ({ input, given, was, now }) =>
        input.field.startsWith('coerced') && was.member === given && isCoercedAlike(input, given, now.member),
    ),
  },
  {
    kind: 'lifted',
    reason: 'ISO text for a date, a decimal as text and a null for what is absent could not be loaded.',
    releases: ['0.1'],
    scenarios: FORMS,
    when: whereFormsPart(
      ({ given, was, now }) =>
        (given === null || typeof given === 'string') &&
        was.member === given &&
        was.issues.length > 0 &&
        now.issues.length === 0,
    ),
  },
  {
    kind: 'corrected',
    reason: 'A cleared member that may be null became absent, so JSON did not carry the change.',
    releases: ['0.1'],
    scenarios: FORMS,
    when: whereFormsPart(
      ({ input, args, was, now }) =>
        input.field === 'nullish text' && args[1] === '' && was.member === undefined && now.member === null,
    ),
  },
  {
    kind: 'corrected',
    reason:
      'An optional object stayed, and was invalid, when only a default that was never loaded was left in it.',
    releases: ['0.2'],
    scenarios: [...FORMS, 'a form of a class'],
    when: whereFormsPart(
      ({ input, was, now }) =>
        input.field === 'object' && was.member?.quantity === 1 && now.member === undefined,
    ),
  },
  {
    kind: 'corrected',
    reason: 'A list stayed touched when the rows that were typed in had been replaced.',
    releases: ['0.1'],
    scenarios: ['createForm'],
    when: whereFormsPart(
      ({ input, name, was, now }) =>
        input.field === 'list' && name === 'set' && was.field.touched && !now.field.touched,
    ),
  },
  {
    kind: 'lifted',
    reason:
      'In a form with a locale, a number control dropped text that the locale reads. It is a text control.',
    releases: ['0.1'],
    scenarios: ['renderForm'],
    when: whereFormsPart(
      ({ input, name, was }) =>
        input.locale &&
        input.field.includes('number') &&
        name === 'type' &&
        was.step[2] !== '' &&
        !/^-?[\d.]+$/.test(was.step[2]),
    ),
  },
  {
    kind: 'upgrade',
    step: 'Read a control only on its events',
    reason: 'What a script puts in a control without an event is read on blur and before a submit.',
    releases: ['0.1'],
    scenarios: ['bindForm'],
    when: whereFormsPart(
      ({ input, name }) => /leave|submit/.test(name) && input.edits.some(([edit]) => edit === 'script'),
    ),
  },
  {
    kind: 'lifted',
    reason: 'In a file, an amount with a currency or percent sign was no number.',
    releases: ['0.1'],
    scenarios: ['fromCsv of one cell', 'fromXlsx of one text'],
    when: ({ input, before, after }) =>
      input.type === 'number' &&
      'amount' in input &&
      before.value?.code === 'invalid_type' &&
      after.value?.cell === input.amount,
  },
  {
    kind: 'lifted',
    reason:
      'In a file, N/A, NULL, none and a dash were bad values. They are blank, so a required member is `required`.',
    releases: ['0.1'],
    scenarios: ['fromCsv of one cell'],
    when: ({ input, before, after }) =>
      ['N/A', 'NULL', 'none', '-'].includes(input.text) &&
      before.value?.code !== undefined &&
      (after.value?.code === 'required' || after.value?.rows.length === 1),
  },
  {
    kind: 'lifted',
    reason: 'The text that a preprocessor gave was not converted.',
    releases: ['0.1'],
    scenarios: ['bind of one text', 'fromCsv of one cell', 'fromXml of one text'],
    when: ({ input, before, after }) =>
      input.type === 'weight' &&
      before.value?.code === 'invalid_type' &&
      after.value?.cell === { '5 kg': 5, '1,234.5 kg': 1234.5 }[input.text] &&
      after.value.code === undefined,
  },
  {
    kind: 'lifted',
    reason: 'A preprocessor was not asked to fill a blank, though zod asks it.',
    releases: ['0.1'],
    scenarios: ['bind of one text', 'fromCsv of one cell', 'fromXml of one text'],
    when: ({ input, before, after }) =>
      input.type === 'euros' &&
      input.text.trim() === '' &&
      before.value?.code === 'required' &&
      after.value?.cell === 0,
  },
  {
    kind: 'lifted',
    reason: 'A date as Intl writes it in Japanese, Arabic, Persian or Thai was refused.',
    releases: ['0.1'],
    scenarios: ['bind of one text', 'fromCsv of one cell', 'fromXml of one text'],
    when: ({ input, before, after }) =>
      /^(ja|ar|fa|th)-/.test(input.locale) &&
      before.value?.code === 'invalid_type' &&
      Number(new Date(after.value?.cell)) === Date.parse(input.meant),
  },
  {
    kind: 'corrected',
    reason: 'A Persian or Buddhist year was read as a Gregorian one.',
    releases: ['0.1'],
    scenarios: ['bind of one text', 'fromCsv of one cell', 'fromXml of one text'],
    when: ({ input, before, after }) =>
      /^(fa|th)-/.test(input.locale) &&
      before.value?.code === undefined &&
      Number(new Date(after.value?.cell)) === Date.parse(input.meant),
  },
  {
    kind: 'corrected',
    reason:
      'A date in digits alone whose year may be Persian or Buddhist was guessed to be Gregorian. It is ambiguous.',
    releases: ['0.1'],
    scenarios: ['bind of one text', 'fromCsv of one cell', 'fromXml of one text'],
    when: ({ input, before, after }) =>
      (/^(fa|th)-/.test(input.locale) ? /^\d\d?[./-]\d\d?[./-]\d\d$/ : /^[۰-۹]{4}\//).test(input.text) &&
      before.value?.code === undefined &&
      after.value?.code === 'ambiguous',
  },
  {
    kind: 'corrected',
    reason: 'A formatted negative number, which is no formula, was written with an apostrophe.',
    releases: ['0.1'],
    scenarios: ['toCsv of one value'],
    when: ({ input, before, after }) =>
      ['-$5', '-12%', '-1,234.5'].includes(input.value) && after.value === before.value?.replace("'", ''),
  },
  {
    kind: 'corrected',
    reason: 'A z.unknown() member was said to be optional, though zod wants its key.',
    releases: ['0.1'],
    scenarios: ['fields of unusual schemas'],
    when: ({ before, after }) =>
      after.text === before.text.replace(/(kind: 'unknown',\s+required:) false/, '$1 true'),
  },
  {
    kind: 'corrected',
    reason:
      "A sheet's blank last column was said not to be mapped, though `columns` names its letter. Its cells are `required`, as in any other blank column.",
    releases: ['0.1'],
    scenarios: ['fromXlsx of a layout'],
    when: ({ input, before, after }) =>
      input.options.header === false &&
      before.value?.issues.length === 1 &&
      before.value.issues[0].code === 'missing_column' &&
      after.value?.issues.some(
        ({ path, code }) => path === before.value.issues[0].path && code === 'required',
      ),
  },
  {
    kind: 'corrected',
    reason: 'XML had numbers with an exponent, which xs:decimal refuses.',
    releases: ['0.1'],
    scenarios: ['toXml of one value'],
    when: ({ before, after }) =>
      after.value === before.value?.replace('1e-7', '0.0000001').replace('1e+21', String(10n ** 21n)),
  },
  {
    kind: 'corrected',
    reason:
      'Under a stated name, an empty list that may be absent or null was an empty element, which other readers take for an item.',
    releases: ['0.1'],
    scenarios: ['toXml'],
    when: ({ input, before, after }) => {
      const empty = Object.keys(input.rows[0]).filter(
        (key) => input.shape.members[key].item && input.rows[0][key]?.length === 0,
      );
      const elements = new RegExp(`\\s*<The-(${empty.join('|')})/>`, 'g');
      const closed = (text) => text?.replace(/>\s*<\/order>/, '/>');
      return input.stated === 'names' && closed(after.value) === closed(before.value?.replace(elements, ''));
    },
  },
  {
    kind: 'corrected',
    reason: '15% and $5 lost their signs in a member that may be text.',
    releases: ['0.2'],
    scenarios: ['fromCsv of one cell', 'fromXlsx of one text'],
    when: ({ input, before, after }) =>
      input.type === 'numberOrText' &&
      'amount' in input &&
      before.value?.cell === input.amount &&
      after.value?.cell === input.text,
  },
  {
    kind: 'lifted',
    reason: 'A second currency was refused in a column that a preprocessor reads, or that may be text.',
    releases: ['0.2'],
    scenarios: ['fromCsv of one column'],
    when: ({ input, before, after }) =>
      /^[$€£]/.test(input.texts[0]) &&
      before.value?.issues[0]?.code === 'ambiguous' &&
      after.value?.rows.length === input.texts.length,
  },
  {
    kind: 'corrected',
    reason: 'A column of amounts in one currency lost its signs, though it may be text.',
    releases: ['0.2'],
    scenarios: ['fromCsv of one column'],
    when: ({ input, before, after }) =>
      input.type === 'numberOrText' &&
      /^[$€£]/.test(input.texts[0]) &&
      before.value?.issues.length === 0 &&
      after.value?.rows.map(({ cell }) => cell).join() === input.texts.join(),
  },
  {
    kind: 'lifted',
    reason: 'A data row of header words in another order ended an import.',
    releases: ['0.2'],
    scenarios: ['fromCsv of header words', 'fromXlsx of header words'],
    when: ({ input, before, after }) =>
      before.value?.issues[0]?.code === 'second_header' &&
      after.value?.issues.length === 0 &&
      JSON.stringify(after.value.rows) === JSON.stringify(input),
  },
  {
    kind: 'lifted',
    reason: "A width that is meant for a grid made a workbook's export throw.",
    releases: ['0.2'],
    scenarios: ['toXlsx with the widths of a grid'],
    when: ({ before, after }) => before.error instanceof RangeError && after.value?.[0].cells.A2 === 'x',
  },
  {
    kind: 'lifted',
    reason: 'An English month with a short year was refused in a Persian or Thai locale.',
    releases: ['0.2'],
    scenarios: ['bind of one text', 'fromCsv of one cell', 'fromXml of one text'],
    when: ({ input, before, after }) =>
      /^(fa|th)-/.test(input.locale) &&
      /Mar.*\b24$/.test(input.text) &&
      before.value?.code !== undefined &&
      Number(new Date(after.value?.cell)) === Date.parse('2024-03-05'),
  },
  {
    kind: 'lifted',
    reason: 'Windows-1252 text with ¼ among its first signs was refused.',
    releases: ['0.2'],
    scenarios: ['fromCsv of bytes', 'readCsv of bytes'],
    when: ({ input, before, after }) =>
      input.texts.includes('¼l') &&
      before.value?.issues?.[0]?.code === 'encoding' &&
      (after.value?.rows ?? after.value?.results.map(({ data }) => data))?.map((row) => row?.cell).join() ===
        input.texts.join(),
  },
  {
    kind: 'lifted',
    reason: 'A sheet whose name looks like an escape, as Sales_x0020_2025 does, was not found by that name.',
    releases: ['0.2'],
    scenarios: ['fromXlsx of a named sheet', 'toXlsx and readCells of a named sheet'],
    when: ({ input, before, after }) =>
      /_x\d{4}_/.test(input) && !before.text.includes('id: 1') && after.text.includes('id: 1'),
  },
  {
    kind: 'corrected',
    reason: 'omit left a matched field in an instance whose toJSON() gives text.',
    releases: ['0.2'],
    scenarios: ['omit'],
    when: ({ input, before, after }) =>
      input.kind === 'JSON text' &&
      input.patterns.some((pattern) => /\.\.|\*$/.test(pattern)) &&
      after.text.length < before.text.length &&
      differsOnlyIn({ before, after }, /name: 'Ada \d'|token: 'secret'|shared: \d+|[, ]/g),
  },
  {
    kind: 'corrected',
    reason:
      'omit turned a value whose JSON is text into an object that showed all its fields and getters. It keeps its class if only a method is named, and otherwise its members can be read and do not show.',
    releases: ['0.2'],
    scenarios: ['omit'],
    when: (difference) =>
      differsOnlyAt(difference, {
        Decimal: [
          /toFixed/,
          /\{ constructor: \{ \[Function: Decimal\].*? d: \[[^\]]*\] \}|\{ class: 'Decimal'[^}]*\}/g,
        ],
        ObjectId: [/id\[11\]|toHexString/, /\{ buffer: [^}]*\}|new ObjectId\('\d+'\)/g],
        URL: [/pathname|searchParams/, /\{ href: .*? hash: '' \}/g],
        'JSON text': [/toJSON/, /\{ name: 'Ada \d', token: 'secret' \}/g],
      }),
  },
  {
    kind: 'corrected',
    reason:
      'A value that lost a field it is made of kept its class, and then printed another number, threw or never ended. It gives a plain object, or stays whole under a final wildcard.',
    releases: ['0.1', '0.2'],
    scenarios: ['omit', 'clone', 'copyProperties'],
    when: (difference) =>
      differsOnlyAt(difference, {
        Decimal: [/(\*|\[\]|\be|\bd\[.\])$/, /\{ class: 'Decimal'[^}]*\}/g],
        dayjs: [/\*$/, /M \{(\}|.*?'\$isDayjsObject': true \})/g],
      }) ||
      (thrownBy(difference.before) === 'BSONError' &&
        isLifted(difference) &&
        ignoresInside(difference, /\*$/)),
  },
  {
    kind: 'corrected',
    reason:
      "A wildcard in omit left an error's stack, and one in pick showed its message, which its JSON hid. That can still be read.",
    releases: ['0.2'],
    scenarios: ['pick', 'omit'],
    when: (difference) =>
      differsOnlyAt(difference, { error: [/\*$/, /\[e\]|\[TypeError\]|message: 'e\d', /g] }),
  },
  {
    kind: 'corrected',
    reason: 'Where patterns named one item from both ends, pick and omit followed only one of them.',
    releases: ['0.2'],
    scenarios: ['pick', 'omit'],
    when: ({ input }) =>
      input.kind === 'frozen' &&
      ['list[-1].*', 'list[0].'].every((part) => input.patterns.some((pattern) => pattern.includes(part))),
  },
  {
    kind: 'corrected',
    reason: 'An index from the end, which get reads, matched nothing in a list that is no array.',
    releases: ['0.2'],
    scenarios: ['pick', 'omit'],
    when: ({ input, before, after }) =>
      input.kind === 'Immutable' &&
      input.patterns.some((pattern) => pattern.endsWith('list[-1]')) &&
      after.text.split('List { size: 0').length !== before.text.split('List { size: 0').length,
  },
  {
    kind: 'corrected',
    reason: "omit of a RegExp's method showed its getters, which neither its JSON nor the console shows.",
    releases: ['0.2'],
    scenarios: ['omit'],
    when: (difference) =>
      holds(difference, 'RegExp') && differsOnlyIn(difference, /\{ dotAll: .*?unicodeSets: \w+ \}|\{\}/g),
  },
  {
    kind: 'corrected',
    reason: "pick and omit showed a member that the source's JSON hid. It can still be read.",
    releases: ['0.2'],
    scenarios: ['pick', 'omit'],
    when: (difference) =>
      holds(difference, 'private', 'private with clone', 'JSON object') &&
      differsOnlyIn(difference, /(balance: \d+|token: 'secret')|[, ]/g),
  },
];
