import type { Model } from '../schema/model/model.js';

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
  /** Whether its string is markup: the inner XML of its element. */
  raw?: boolean;
  cdata?: boolean;
  /** Whether it keeps all of its parent's element that no other member takes. */
  unknown?: boolean;
}

export type Placement = XmlMeta & { name: string };

const NONE: XmlMeta = {};

export function xmlMetaOf(model: Model | undefined): XmlMeta {
  return (model?.meta.xml as XmlMeta | undefined) ?? NONE;
}

/** As `xmlMetaOf`, with what the key says: `@id` is an attribute, and `#text` the text. */
export function placementOf(key: string, model: Model | undefined): Placement {
  return {
    name: key.replace(/^@_?/, ''),
    attribute: key.startsWith('@'),
    text: key === '#text',
    ...xmlMetaOf(model),
  };
}

/** The model of an item, with what its list says of how text is written. */
export function itemModelOf(list: Model | undefined, item: Model | undefined): Model | undefined {
  const { raw, cdata } = xmlMetaOf(list);
  if (!item || !(raw || cdata)) return item;
  return { ...item, meta: { ...item.meta, xml: { raw, cdata, ...xmlMetaOf(item) } } };
}

/** Whether a model is read from text alone. */
export function isTextModel(model: Model): boolean {
  return model.type === 'union'
    ? model.arms.every(isTextModel)
    : model.type === 'leaf' && model.kind !== 'unknown';
}
