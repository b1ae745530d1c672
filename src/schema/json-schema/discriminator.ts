import { childAt, childrenAt, type Document, type Place } from './document.js';
import { byJsonKey, isJsonObject } from './json-value.js';
import { type JsonObject, type Node, newNode, partsOf } from './node.js';
import { refusal } from './refusal.js';

/** One of the schemas that a discriminator chooses among. */
export interface Variant {
  /** Where it is written, which may be a reference to it. */
  readonly place: Place;
  readonly schema: unknown;
  /** The values that the mapping gives it. */
  readonly mapped: readonly string[];
  /** Its name in the document, if it has one. */
  readonly name: string | undefined;
}

interface Discriminator {
  readonly propertyName: string;
  readonly mapping?: Readonly<Record<string, string>>;
}

/** The arms of the `oneOf` or `anyOf`. Without one, what the mapping names, and the components that extend the schema. */
export function variantsOf(document: Document, place: Place): Variant[] {
  const { discriminator, oneOf, anyOf } = place.value as JsonObject;
  const mapping = Object.entries((discriminator as Discriminator).mapping ?? {}).map(([tag, target]) => {
    const reference = /^[\w.-]+$/.test(target) ? `#/components/schemas/${target}` : target;
    return { tag, target: document.resolve(place, 'discriminator', reference) };
  });
  const variantAt = (written: Place, target: Place | undefined): Variant => ({
    place: written,
    schema: (target ?? written).value,
    mapped: mapping.filter((entry) => entry.target.value === target?.value).map(({ tag }) => tag),
    name: target?.pointer.split('/').at(-1),
  });
  if (oneOf ?? anyOf)
    return childrenAt(childAt(place, oneOf ? 'oneOf' : 'anyOf')).map((arm) =>
      variantAt(arm, targetOf(document, arm)),
    );
  const extendsIt = (heir: Place): boolean =>
    childrenAt(childAt(heir, 'allOf')).some((part) => targetOf(document, part)?.value === place.value);
  const heirs = [...mapping.map(({ target }) => target), ...document.components().filter(extendsIt)];
  return [...new Map(heirs.map((heir) => [heir.value, variantAt(heir, heir)])).values()];
}

export function tagOf({ keywords }: Node): string {
  return (keywords.discriminator as Discriminator).propertyName;
}

export function targetOf(document: Document, place: Place): Place | undefined {
  const reference = isJsonObject(place.value) ? place.value.$ref : undefined;
  return typeof reference === 'string' ? document.resolve(place, '$ref', reference) : undefined;
}

/** A variant that also wants its tag: what the mapping says, or else what it allows itself, or else its name. */
export function taggedArm(owner: Node, variant: Variant, arm: Node): Node {
  const key = tagOf(owner);
  const tags = tagsOf(variant, allowedTags(arm, key));
  // A variant that is a choice itself leaves the tag to its own variants.
  const isChoice = partsOf([arm]).some(({ choices }) => choices.length > 0);
  if (isChoice && variant.mapped.length === 0) return arm;
  if (!tags)
    throw refusal(
      owner.pointer,
      'discriminator',
      `no value of "${key}" stands for ${variant.place.pointer}.`,
    );
  return newNode(arm.pointer, {
    all: [arm],
    types: ['object'],
    keywords: { required: [key] },
    properties: new Map([[key, newNode(arm.pointer, { values: byJsonKey(tags) })]]),
  });
}

function tagsOf(
  { mapped, name }: Variant,
  allowed: readonly unknown[] | undefined,
): readonly unknown[] | undefined {
  if (mapped.length > 0) return mapped;
  if (name !== undefined && (!allowed || allowed.includes(name))) return [name];
  return allowed;
}

/** The constants that a variant allows for the tag. */
function allowedTags(arm: Node, key: string): unknown[] | undefined {
  const members = partsOf([arm]).flatMap((part) => part.properties?.get(key) ?? []);
  const [first, ...others] = partsOf(members).flatMap(({ values }) => values ?? []);
  if (!first) return undefined;
  return [...first].filter(([id]) => others.every((other) => other.has(id))).map(([, value]) => value);
}
