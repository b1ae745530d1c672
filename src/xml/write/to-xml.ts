import type { output } from 'zod/v4/core';
import { modelOf } from '../../schema/model/model-of.js';
import type { Incomplete } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import { xmlMetaOf } from '../xml-meta.js';
import { encoded, type Omission, Writer } from './writer.js';

/**
 * The options of `toXml`.
 *
 * @example
 * const options: XmlOptions = { root: 'order', indent: 2 };
 */
export interface XmlOptions {
  /** The name of the root element. The default is the schema's `xml.name`, or else `root`. */
  root?: string | undefined;
  /** The root's namespace; or one for each prefix, with the default one under `''`. */
  namespace?: string | Readonly<Record<string, string>> | undefined;
  /** The number of spaces, or the white space, for each level. Without it, there are no line breaks. */
  indent?: number | string | undefined;
  omit?: readonly Omission[] | undefined;
}

const OMISSIONS: readonly string[] = ['defaults', 'emptyStrings', 'emptyLists'];

/**
 * Writes the members that the schema has as an XML document. It does not validate them.
 *
 * @example
 * toXml({ id: 7 }, z.object({ id: z.int().meta({ xml: { attribute: true } }) }), { root: 'order' });
 * // '<?xml version="1.0" encoding="UTF-8"?><order id="7"/>'
 *
 * @throws {PathError} `unwritable` for a character or a name that XML cannot hold, or a cycle; `limit`.
 */
export function toXml<S extends Schema>(
  value: NoInfer<Incomplete<output<S>>>,
  schema: S,
  { root, namespace, indent = '', omit = [] }: XmlOptions = {},
): string {
  const unit = typeof indent === 'number' ? ' '.repeat(indent) : indent;
  if (typeof unit !== 'string' || /[^ \t]/.test(unit))
    throw new RangeError('indent is a number, or spaces and tabs.');
  if (!Array.isArray(omit) || !omit.every((omission) => OMISSIONS.includes(omission)))
    throw new RangeError(`omit is a list of any of ${OMISSIONS.join(', ')}.`);
  const model = modelOf(schema);
  const meta = xmlMetaOf(model);
  const writer = new Writer(unit, omit);
  const declarations = new Map(typeof namespace === 'object' ? Object.entries(namespace) : []);
  const tag = writer.start(
    root ?? meta.name ?? 'root',
    typeof namespace === 'string' ? namespace : meta.namespace,
    new Map(),
    declarations,
  );
  const body = writer.element(tag, encoded(value, model), model);
  const lineEnd = unit === '' ? '' : '\n';
  return `<?xml version="1.0" encoding="UTF-8"?>${lineEnd}${body}${lineEnd}`;
}
