import type { Model } from '../schema/model/model.js';

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** What `.meta({ xml })` may say of a member. */
export interface XmlMeta {
  /** The name of its element or attribute, with a prefix if it is to have one. */
  name?: string;
  attribute?: boolean;
  /** Whether it is the text of its parent's element. */
  text?: boolean;
  /** For a list, the name of each item inside a wrapper. Without it, the member's own element repeats. */
  item?: string;
  namespace?: string;
}

const NONE: XmlMeta = {};

export function xmlMetaOf(model: Model | undefined): XmlMeta {
  return (model?.meta.xml as XmlMeta | undefined) ?? NONE;
}

/** As `xmlMetaOf`, with what the key says: `@id` is an attribute, and `#text` the text. */
export function placementOf(key: string, model: Model | undefined): XmlMeta & { name: string } {
  return {
    name: key.replace(/^@_?/, ''),
    attribute: key.startsWith('@'),
    text: key === '#text',
    ...xmlMetaOf(model),
  };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
