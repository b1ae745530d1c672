import { quote } from '../../basics/quote.js';
import { refStandsAlone, statedDraft } from './drafts.js';
import { isJsonObject } from './json-value.js';
import type { Draft, JsonObject } from './node.js';
import { MAX_SCHEMAS, pointerTo, refusal } from './refusal.js';

/** A value of the document, with what holds where it stands. */
export interface Place {
  readonly value: unknown;
  readonly pointer: string;
  /** The address that its references are relative to. */
  readonly base: string;
  readonly draft: Draft | undefined;
}

/** The address of a document that states none. */
const NO_ADDRESS = 'schema://document/';
const HOLDS_SCHEMAS =
  /^(not|if|then|else|items|contains|propertyNames|(additional|unevaluated)(Items|Properties)|prefixItems|(all|any|one)Of)$/;
const NAMES_SCHEMAS = /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;

/** Finds what a reference points to. It only ever looks in the document. */
export class Document {
  readonly root: Place;
  readonly start: Place;
  private addresses: Map<string, Place> | undefined;
  private readonly dynamicAnchors = new Map<string, Map<string, Place>>();

  constructor(schema: unknown, root: unknown, draft: Draft | undefined) {
    this.root = enter({ value: root, pointer: '#', base: NO_ADDRESS, draft });
    this.start = schema === root ? this.root : enter({ ...this.root, value: schema });
  }

  resolve(from: Place, keyword: string, reference: string): Place {
    const [address = '', fragment = ''] = reference.split('#');
    const base = address === '' ? from.base : addressOf(address, from.base);
    const name = decoded(fragment);
    const found =
      name === '' || name.startsWith('/') ? this.atPointer(base, name) : this.index().get(`${base}#${name}`);
    if (found) return found;
    const remedy =
      address === ''
        ? 'Pass the document that holds it as root.'
        : 'A reference is never fetched: bundle what it points to into the document.';
    throw refusal(from.pointer, keyword, `${quote(reference)} is not in the document. ${remedy}`);
  }

  /** The `$dynamicAnchor`s of the resource at an address. A `$recursiveAnchor` is one without a name. */
  dynamicAnchorsAt(base: string): ReadonlyMap<string, Place> | undefined {
    this.index();
    return this.dynamicAnchors.get(base);
  }

  /** The schemas that an OpenAPI document names. */
  components(): Place[] {
    return childrenAt(childAt(childAt(this.root, 'components'), 'schemas'));
  }

  private atPointer(base: string | undefined, pointer: string): Place | undefined {
    const keys = pointer.split('/').slice(1);
    const names = keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
    // A schema that is given beside its document may have definitions of its own.
    const starts = base === this.root.base ? [this.root, this.start] : [this.index().get(base ?? '')];
    // Within an OpenAPI document, people point at its components from a schema with an `$id` too.
    if (names[0] === 'components' && starts[0]) starts.push(this.root);
    return starts
      .map((start) => start && names.reduce(childAt, start))
      .find((place) => place?.value !== undefined);
  }

  private index(): Map<string, Place> {
    if (this.addresses) return this.addresses;
    this.addresses = new Map();
    const places = [this.root, this.start, ...this.components()];
    const seen = new Set<unknown>();
    for (const place of places) {
      if (!isJsonObject(place.value) || seen.has(place.value)) continue;
      seen.add(place.value);
      if (seen.size > MAX_SCHEMAS)
        throw refusal('#', undefined, `it is too large. The limit is ${MAX_SCHEMAS} schemas.`);
      this.register(place, place.value, this.addresses);
      for (const child of subschemasOf(place, place.value)) places.push(child);
    }
    return this.addresses;
  }

  private register(place: Place, schema: JsonObject, addresses: Map<string, Place>): void {
    const { base } = place;
    const isResource = !addresses.has(base);
    if (isResource) addresses.set(base, place);
    const { $id, $anchor, $dynamicAnchor, $recursiveAnchor } = schema;
    const anchorInId = typeof $id === 'string' ? $id.split('#')[1] : undefined;
    for (const name of [anchorInId, $anchor, $dynamicAnchor])
      if (typeof name === 'string') addresses.set(`${base}#${name}`, place);
    const dynamic = isResource && $recursiveAnchor === true ? '' : $dynamicAnchor;
    if (typeof dynamic !== 'string') return;
    this.dynamicAnchors.set(base, (this.dynamicAnchors.get(base) ?? new Map()).set(dynamic, place));
  }
}

export function childAt(parent: Place, key: string | number): Place {
  const holder = parent.value as JsonObject | null;
  const isThere = typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key);
  return enter({
    ...parent,
    value: isThere ? holder[key] : undefined,
    pointer: pointerTo(parent.pointer, key),
  });
}

export function childrenAt(parent: Place): Place[] {
  return typeof parent.value === 'object'
    ? Object.keys(parent.value ?? {}).map((key) => childAt(parent, key))
    : [];
}

/** A place, under the `$schema` and the `$id` that its own value states. */
function enter(place: Place): Place {
  const { value, pointer } = place;
  if (!isJsonObject(value)) return place;
  const draft = statedDraft(value, pointer) ?? place.draft;
  const { $id, $ref } = value;
  const hasId = typeof $id === 'string' && !($ref !== undefined && refStandsAlone(draft));
  const base = hasId ? addressOf($id, place.base) : undefined;
  return { value, pointer, draft, base: base ?? place.base };
}

function subschemasOf(place: Place, schema: JsonObject): Place[] {
  return Object.keys(schema).flatMap((keyword) => {
    if (NAMES_SCHEMAS.test(keyword)) return childrenAt(childAt(place, keyword));
    if (!HOLDS_SCHEMAS.test(keyword)) return [];
    const child = childAt(place, keyword);
    return Array.isArray(child.value) ? childrenAt(child) : [child];
  });
}

function addressOf(reference: string, base: string): string | undefined {
  try {
    return new URL(reference, base).href.split('#')[0];
  } catch {
    return undefined;
  }
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
