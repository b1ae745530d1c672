import type { Model } from '../../schema/model/model.js';
import { valueText } from '../../text/value-text.js';
import { withoutExponent } from '../../text/without-exponent.js';
import { cdataSections, escapeText } from '../escape.js';
import type { XmlNode } from '../read/node.js';
import { parseXml } from '../read/parse-xml.js';
import { XmlError } from '../read/syntax-error.js';
import { xmlMetaOf } from '../xml-meta.js';
import type { Trail } from './trail.js';

const NOT_A_CHARACTER = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** The namespace of each prefix in force. The default one is under `''`. */
export type Scope = ReadonlyMap<string, string>;

/** A value as XML Schema spells it, not yet escaped. */
export function textOf(value: unknown, trail: Trail): string {
  if (value === Infinity) return 'INF';
  if (value === -Infinity) return '-INF';
  // JavaScript spells these as XML Schema does.
  if (typeof value === 'number' && Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21) return `${value}`;
  // `xs:decimal` has no exponent.
  const text = typeof value === 'string' ? value : withoutExponent(valueText(value));
  const code = NOT_A_CHARACTER.exec(text)?.[0].charCodeAt(0);
  if (code !== undefined)
    throw trail.unwritable(
      `XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}. Remove it, or encode the text.`,
    );
  return text;
}

/** A value as the content of an element. */
export function textMarkup(value: unknown, model: Model | undefined, scope: Scope, trail: Trail): string {
  const text = textOf(value, trail);
  const { raw, cdata } = xmlMetaOf(model);
  if (raw) return checkedMarkup(text, scope, trail);
  return cdata ? cdataSections(text) : escapeText(text);
}

/** Markup from a user, once it is known to be well formed, and so to stay inside its element. */
export function checkedMarkup(markup: string, scope: Scope, trail: Trail): string {
  if (/[<&]|\]\]>/.test(textOf(markup, trail))) parseMarkup(markup, scope, trail);
  return markup;
}

/** An element with this markup inside it. Markup that closed it would leave a second root, or an end tag too many. */
export function parseMarkup(markup: string, scope: Scope, trail: Trail): XmlNode {
  return parseChecked(`<markup>${markup}</markup>`, scope, trail);
}

export function parseChecked(document: string, scope: Scope, trail: Trail): XmlNode {
  try {
    return parseXml(document, {
      resolvePrefix: (prefix) => scope.get(prefix),
      depth: Math.max(0, trail.depth - 1),
    });
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (error.code === 'limit') throw trail.tooDeep();
    throw trail.unwritable(`its markup has a fault on line ${error.line}. ${error.message}`);
  }
}
