import type { ZodType } from 'zod';
import { alternatives } from '../../text/alternatives.js';
import { withNoUserCode } from '../user-code.js';
import { Converter } from './converter.js';
import { Document } from './document.js';
import { DRAFTS } from './drafts.js';
import { compilePattern } from './formats.js';
import type { Draft } from './node.js';
import { Reader } from './reader.js';

/**
 * The options of `fromJsonSchema`.
 *
 * @example
 * const options: JsonSchemaOptions = { root: openApiDocument };
 *
 * @see `docs/json-schema.md`
 */
export interface JsonSchemaOptions {
  /** The document that `$ref`s point into. Without it, that is the schema itself. */
  root?: object | undefined;
  /** The draft of a schema that states none, by `$schema` or by its document's `openapi`. */
  draft?: Draft | undefined;
  /** Whether a `format` is enforced. It is, but for the drafts 2019-09 and 2020-12, which make it a note. */
  checkFormats?: boolean | undefined;
  /** Makes what runs a `pattern`, in place of `RegExp`: an engine whose time is linear, for schemas from strangers. */
  compilePattern?: ((pattern: string) => { test(text: string): boolean }) | undefined;
}

/**
 * Makes a zod schema of a JSON Schema, or of a schema in an OpenAPI document. `T` is the type that you know its data to have.
 *
 * @example
 * const Pet = fromJsonSchema({ $ref: '#/components/schemas/Pet' }, { root: openApiDocument });
 * const form = createForm(Pet);
 *
 * @throws {TypeError} For a keyword that is malformed or cannot be enforced, a `$ref` that leads out of the document or
 * in a circle, and a schema past the limits. The message has the pointer.
 * @see `docs/json-schema.md`
 */
// oxlint-disable-next-line typescript/no-explicit-any -- Its shape is known only when it runs, so any path must compile.
export function fromJsonSchema<T = any>(
  schema: object | boolean,
  options: JsonSchemaOptions = {},
): ZodType<T, T> {
  const { root = schema, draft, checkFormats } = options;
  if (draft !== undefined && !DRAFTS.includes(draft))
    throw new TypeError(`The draft must be ${alternatives(DRAFTS)}.`);
  const reader = new Reader(new Document(schema, root, draft), {
    checkFormats,
    compilePattern: options.compilePattern ?? compilePattern,
  });
  return withNoUserCode(new Converter().rootSchema(reader.read())) as ZodType<T, T>;
}
