import { isJsonObject } from './json-value.js';
import type { JsonObject } from './node.js';
import { refusal } from './refusal.js';

type Form = readonly [keywords: string, words: string, fits: (value: unknown) => boolean];

const TYPES = /^(null|boolean|number|integer|string|array|object)$/;
/** Draft 3's, and those of validators' plug-ins. They restrict data, so they cannot be passed over as notes. */
const UNSUPPORTED =
  /^(divisibleBy|disallow|extends|format(Exclusive)?(Minimum|Maximum)|patternRequired|propertyDependencies|uniqueItemProperties)$/;

const isText = (value: unknown): value is string => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isType = (value: unknown): boolean => isText(value) && TYPES.test(value);

const FORMS: readonly Form[] = [
  ['minimum maximum', 'a number', Number.isFinite],
  ['exclusiveMinimum exclusiveMaximum', 'a number', (value) => Number.isFinite(value) || isFlag(value)],
  ['multipleOf', 'a number above 0', (value) => Number.isFinite(value) && Number(value) > 0],
  [
    'minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    'a whole number from 0',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
  ['uniqueItems nullable', 'true or false', isFlag],
  ['pattern format $ref $dynamicRef $recursiveRef $id $anchor $dynamicAnchor $schema', 'text', isText],
  ['required', 'a list of names', isNames],
  ['type', 'a JSON type, or a list of them', (value) => [value].flat().every(isType)],
  ['enum allOf anyOf oneOf prefixItems', 'a list', Array.isArray],
  ['properties patternProperties dependentSchemas', 'an object', isJsonObject],
  ['dependentRequired', 'an object of lists of names', (value) => hasOnly(value, isNames)],
  [
    'dependencies',
    'an object of schemas or lists of names',
    (value) => hasOnly(value, (member) => !Array.isArray(member) || isNames(member)),
  ],
  [
    'discriminator',
    'an object with a propertyName, and texts in its mapping',
    (value) => isJsonObject(value) && isText(value.propertyName) && hasOnly(value.mapping ?? {}, isText),
  ],
];

let formsByKeyword: Map<string, Form> | undefined;

/** Refuses a keyword that is malformed, or that restricts data and is not enforced. Any other unknown one is a note. */
export function checkKeywords(schema: JsonObject, pointer: string): void {
  formsByKeyword ??= new Map(FORMS.flatMap((form) => form[0].split(' ').map((keyword) => [keyword, form])));
  for (const [keyword, value] of Object.entries(schema)) {
    if (value === undefined) continue;
    if (UNSUPPORTED.test(keyword)) throw refusal(pointer, keyword, 'this keyword is not supported.');
    const form = formsByKeyword.get(keyword);
    if (form && !form[2](value)) throw refusal(pointer, keyword, `it must be ${form[1]}.`);
  }
}

function hasOnly(value: unknown, fits: (member: unknown) => boolean): boolean {
  return isJsonObject(value) && Object.values(value).every(fits);
}
