import { quote } from '../../basics/quote.js';
import { isJsonObject } from './json-value.js';
import type { Draft } from './node.js';
import { refusal } from './refusal.js';

export const DRAFTS: readonly Draft[] = [
  'draft-07',
  'draft-2019-09',
  'draft-2020-12',
  'openapi-3.0',
  'openapi-3.1',
];

/** The draft that a schema or a document states, if it states one. */
export function statedDraft(value: unknown, pointer: string): Draft | undefined {
  if (!isJsonObject(value)) return undefined;
  const { $schema, openapi, swagger } = value;
  if (typeof openapi === 'string') return openapi.startsWith('3.0') ? 'openapi-3.0' : 'openapi-3.1';
  if (swagger === '2.0') return 'openapi-3.0';
  if (typeof $schema !== 'string') return undefined;
  const name = $schema.replace(/^https?:\/\/|#$/g, '');
  if (/^json-schema\.org\/draft-0[467]\/schema$/.test(name)) return 'draft-07';
  if (name === 'json-schema.org/draft/2019-09/schema') return 'draft-2019-09';
  if (name === 'json-schema.org/draft/2020-12/schema') return 'draft-2020-12';
  if (name.startsWith('spec.openapis.org/oas/3.1/dialect/')) return 'openapi-3.1';
  if (name === 'json-schema.org/schema') return undefined;
  throw refusal(pointer, '$schema', `${quote($schema)} is not draft 7, 2019-09 or 2020-12.`);
}

/** Whether a schema with a `$ref` is only that reference. */
export function refStandsAlone(draft: Draft | undefined): boolean {
  return draft === 'draft-07' || draft === 'openapi-3.0';
}

/** These two drafts make `format` a note, unless the user asks for more. */
export function checksFormats(draft: Draft | undefined): boolean {
  return draft !== 'draft-2019-09' && draft !== 'draft-2020-12';
}
