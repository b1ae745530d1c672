import type { output } from 'zod/v4/core';
import { modelFor } from '../../schema/model/model-at.js';
import { modelOf } from '../../schema/model/model-of.js';
import type { Incomplete } from '../../schema/result.js';
import type { Schema } from '../../schema/zod.js';
import type { Kept } from '../kept.js';
import { DECLARATION } from '../names.js';
import { xmlMetaOf } from '../xml-meta.js';
import { encoded } from './encoded.js';
import { keptOf } from './kept-of.js';
import { OMISSIONS, type Omission } from './omissions.js';
import { Rewriter } from './rewriter.js';
import { Spellings } from './spellings.js';
import { parseChecked, textOf } from './text.js';
import { Trail } from './trail.js';
import { Writer } from './writer.js';

/**
 * The options of `toXml`.
 *
 * @example
 * const options: XmlOptions = { root: 'order', indent: 2 };
 *
 * @see `docs/xml.md`
 */
export interface XmlOptions {
  /** The name of the root element. The default is the schema's `xml.name`, or else `root`. */
  root?: string | undefined;
  /** The root's namespace; or one for each prefix, with the default one under `''`. */
  namespace?: string | Readonly<Record<string, string>> | undefined;
  /** The number of spaces, or the white space, for each level. Without it, there are no line breaks. */
  indent?: number | string | undefined;
  omit?: readonly Omission[] | undefined;
  /** Whether the document begins with `<?xml …?>`. The default is true. */
  declaration?: boolean | undefined;
}

/**
 * Writes the members that the schema has as an XML document. It does not validate them.
 *
 * @example
 * toXml({ id: 7 }, z.object({ id: z.int().meta({ xml: { attribute: true } }) }), { root: 'order' });
 * // '<?xml version="1.0" encoding="UTF-8"?><order id="7"/>'
 *
 * @throws {PathError} `unwritable` for a character or a name that XML cannot hold, markup that is not well formed, or a cycle; `limit`.
 * @throws {RangeError} For an `indent` or an `omit` that is not valid.
 * @see `docs/xml.md`
 */
export function toXml<S extends Schema>(
  value: NoInfer<Incomplete<output<S>>>,
  schema: S,
  { root, namespace, indent = '', omit = [], declaration = true }: XmlOptions = {},
): string {
  const unit = typeof indent === 'number' ? ' '.repeat(indent) : indent;
  if (typeof unit !== 'string' || /[^ \t]/.test(unit))
    throw new RangeError('indent is a number, or spaces and tabs.');
  if (!Array.isArray(omit) || !omit.every((omission) => OMISSIONS.includes(omission)))
    throw new RangeError(`omit is a list of any of ${OMISSIONS.join(', ')}.`);
  const model = modelOf(schema);
  const meta = xmlMetaOf(model);
  const trail = new Trail();
  const input = encoded(value, model);
  const writer: Writer = new Writer(trail, unit, omit, (place, kept, object, own) => {
    writer.spellings ??= new Spellings(input, model);
    return new Rewriter(writer, kept[0].locale).keeper(place, kept, object, own);
  });
  const kept = keptOf(input, modelFor(model, input), trail);
  const place = {
    name: root ?? meta.name ?? kept?.[0].name ?? 'root',
    namespace: typeof namespace === 'string' ? namespace : meta.namespace,
    scope: new Map(),
    declarations: typeof namespace === 'object' ? namespace : undefined,
  };
  const lineEnd = unit === '' ? '' : '\n';
  const [before, after] = kept && kept.length > 1 ? surroundingsOf(kept, trail) : [lineEnd, lineEnd];
  const body = writer.element(place, input, model) + after;
  return declaration ? DECLARATION + before + body : before.trimStart() + body;
}

/** The comments and the like that stood around a root, once they are known to leave room for it. */
function surroundingsOf([, before = '', after = '']: Kept, trail: Trail): [string, string] {
  const start = `${DECLARATION}${textOf(before, trail)}<root/>`;
  const root = parseChecked(start + textOf(after, trail), new Map(), trail);
  if (root.innerStart !== start.length)
    throw trail.unwritable('the markup that was kept around the root holds an element.');
  return [before, after];
}
