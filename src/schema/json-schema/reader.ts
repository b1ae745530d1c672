import { getOrAdd } from '../../basics/get-or-add.js';
import { checkProgress, ValueCounter } from './bounds.js';
import { taggedArm, tagOf, targetOf, type Variant, variantsOf } from './discriminator.js';
import { childAt, childrenAt, type Document, type Place } from './document.js';
import { refStandsAlone } from './drafts.js';
import { isJsonObject } from './json-value.js';
import { checkKeywords } from './keywords.js';
import { type JsonObject, type Keywords, type Matcher, type Node, newNode } from './node.js';
import { type Reading, readNode, several } from './read-node.js';
import { MAX_NESTING, MAX_SCHEMAS, refusal } from './refusal.js';

export interface ReaderSettings {
  readonly checkFormats: boolean | undefined;
  readonly compilePattern: (pattern: string) => Matcher;
}

/** How a schema was reached. */
interface Way {
  /** For each dynamic anchor, the outermost resource on the way that has it. */
  readonly anchors: ReadonlyMap<string, Place>;
  /** How many schemas it is written in, since the last reference. */
  readonly depth: number;
  /** Whether one of its own variants extends it, for which its discriminator has chosen already. */
  readonly isExtended?: boolean;
}

/** What is read beside a `$ref` even in the drafts where that stands alone. None of it refuses a value. */
const NOTES =
  /^(\$ref|title|description|default|readOnly|writeOnly|deprecated|nullable|examples?|x-.*|label|itemLabel|optionLabels|control|placeholder|autocomplete)$/;

/** Makes the nodes of all that a schema reaches, each once. It works from a queue, as references may go on for long. */
export class Reader {
  private readonly nodes = new Map<unknown, Map<string, Node>>();
  private readonly queue: { node: Node; place: Place; way: Way }[] = [];
  private readonly variants = new Map<unknown, Variant[]>();
  private readonly tagged: (() => void)[] = [];
  private readonly values = new ValueCounter();

  constructor(
    private readonly document: Document,
    private readonly settings: ReaderSettings,
  ) {}

  read(): Node {
    const root = this.nodeAt(this.document.start, { anchors: new Map(), depth: 0 });
    for (const { node, place, way } of this.queue) this.fill(node, place, way);
    checkProgress(this.queue.map(({ node }) => node));
    for (const addTags of this.tagged) addTags();
    return root;
  }

  private nodeAt(place: Place, from: Way): Node {
    const { value, pointer } = place;
    if (typeof value !== 'boolean' && !isJsonObject(value))
      throw refusal(pointer, undefined, 'a schema must be an object, true or false.');
    if (from.depth > MAX_NESTING)
      throw refusal(pointer, undefined, `it is too deep. The limit is ${MAX_NESTING} levels.`);
    const way = { ...from, anchors: this.anchorsAt(place, from) };
    const anchors = [...way.anchors].map(([name, { base }]) => `${base}#${name}`);
    const key = [place.base, place.draft, way.isExtended === true, ...anchors.sort()].join(' ');
    const byWay = getOrAdd(this.nodes, value, () => new Map<string, Node>());
    const known = byWay.get(key);
    if (known) {
      known.isShared = true;
      return known;
    }
    if (this.queue.length >= MAX_SCHEMAS)
      throw refusal('#', undefined, `it is too large. The limit is ${MAX_SCHEMAS} schemas.`);
    const node = newNode(pointer, { isNever: value === false });
    byWay.set(key, node);
    this.queue.push({ node, place, way });
    return node;
  }

  private anchorsAt({ base }: Place, { anchors }: Way): Way['anchors'] {
    // The root's anchors always come first, so they are looked up only when a reference needs one.
    const own = base === this.document.root.base ? undefined : this.document.dynamicAnchorsAt(base);
    return own ? new Map([...own, ...anchors]) : anchors;
  }

  private fill(node: Node, written: Place, way: Way): void {
    if (!isJsonObject(written.value)) return;
    const standsAlone = written.value.$ref !== undefined && refStandsAlone(written.draft);
    const schema = standsAlone ? notesOf(written.value) : written.value;
    const place = { ...written, value: schema };
    checkKeywords(schema, place.pointer);
    for (const keyword of ['enum', 'const', 'default'])
      this.values.add(schema[keyword], place.pointer, keyword);
    node.keywords = schema as Keywords;
    const reading: Reading = {
      place,
      checkFormats: this.settings.checkFormats,
      nodeAt: (child) => this.nodeAt(child, { anchors: way.anchors, depth: way.depth + 1 }),
      matcherOf: (pattern, keyword) => this.matcherOf(pattern, place.pointer, keyword),
    };
    readNode(node, reading);
    this.readReferences(node, place, way);
    if (schema.allOf) this.readAllOf(node, reading, way);
    this.readChoices(node, reading, way);
  }

  private readReferences(node: Node, place: Place, { anchors, isExtended = false }: Way): void {
    for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
      const reference = node.keywords[keyword] as string | undefined;
      if (reference === undefined) continue;
      let target = this.document.resolve(place, keyword, reference);
      const name = reference.split('#')[1] ?? '';
      if (keyword !== '$ref' && this.document.dynamicAnchorsAt(target.base)?.has(name))
        target =
          this.document.dynamicAnchorsAt(this.document.root.base)?.get(name) ?? anchors.get(name) ?? target;
      node.all.push(this.nodeAt(target, { anchors, depth: 0, isExtended }));
    }
  }

  private readAllOf(node: Node, { place }: Reading, { anchors, depth }: Way): void {
    for (const part of childrenAt(childAt(place, 'allOf'))) {
      const parent = targetOf(this.document, part);
      const isExtended =
        parent !== undefined && this.variantsAt(parent).some(({ schema }) => schema === place.value);
      node.all.push(this.nodeAt(part, { anchors, depth: depth + 1, isExtended }));
    }
  }

  private readChoices(node: Node, reading: Reading, { anchors, isExtended }: Way): void {
    const { oneOf, anyOf, discriminator } = node.keywords;
    if (anyOf && (oneOf || !discriminator))
      node.choices.push({ arms: several(reading, 'anyOf'), isExclusive: false });
    if (oneOf && !discriminator) node.choices.push({ arms: several(reading, 'oneOf'), isExclusive: true });
    const variants = isExtended ? [] : this.variantsAt(reading.place);
    if (variants.length === 0) return;
    const arms = variants.map(({ place, schema }) =>
      this.nodeAt(place, { anchors, depth: 0, isExtended: schema === reading.place.value }),
    );
    node.choices.push({ arms, isExclusive: oneOf !== undefined, tag: tagOf(node) });
    // What a variant allows for its tag is known once all is read.
    this.tagged.push(() => {
      for (const [at, variant] of variants.entries()) arms[at] = taggedArm(node, variant, arms[at]!);
    });
  }

  private variantsAt(place: Place): Variant[] {
    const { value, pointer } = place;
    if (!isJsonObject(value) || value.discriminator === undefined) return [];
    return getOrAdd(this.variants, value, () => {
      checkKeywords(value, pointer);
      return variantsOf(this.document, place);
    });
  }

  private matcherOf(pattern: string, pointer: string, keyword: string): Matcher {
    try {
      return this.settings.compilePattern(pattern);
    } catch (cause) {
      throw refusal(pointer, keyword, cause instanceof Error ? cause.message : String(cause));
    }
  }
}

function notesOf(schema: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => NOTES.test(keyword)));
}
