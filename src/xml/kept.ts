// What an `unknown` member holds: the markup of its element as it was read, with notes on what the members took.
// It is JSON that users may store, so a later release must go on writing it.

/** What the reader made of a node. */
export interface Reading {
  /** The key that it was read for. An item inside a wrapper has none. */
  member?: string;
  /** Whether it held a whole value, as a wrapper does too, or one item of a list. */
  role?: 'value' | 'item';
  /** The key that its own text was read for. */
  textMember?: string;
  /** For an arm of a tagged union, which one: the first value of its tag. */
  arm?: string;
  /** Whether its text was the items of a list. */
  hasWords?: boolean;
  /** Whether it was empty, and stood for no object. */
  isBlank?: boolean;
}

export interface KeptAttribute {
  readonly name: string;
  readonly value: string;
  readonly member?: string;
}

/** An element that was read. */
export interface KeptElement extends Reading {
  /** With its prefix. */
  readonly name: string;
  /** The namespace of each prefix that it declares or needs. The default one is under `''`. */
  readonly namespaces?: Readonly<Record<string, string>>;
  readonly attributes?: readonly KeptAttribute[];
  /** It is absent where the element's object keeps it, and `id` then tells which object that is. */
  readonly content?: readonly KeptContent[];
  readonly id?: number;
  /** The locale that it was read in. */
  readonly locale?: string;
  /** Never stored: the writer's own mark on an element whose members were not read from it. */
  readonly isNew?: boolean;
}

/** The markup of an element that no member took. */
export interface UnknownElement {
  readonly unknown: string;
}

/** A string is the markup between two elements: text, white space, comments and processing instructions. */
export type KeptContent = string | UnknownElement | KeptElement;

/** The element, and for a root the markup before and after it. */
export type Kept = readonly [element: KeptElement, before?: string, after?: string];

export function isKeptElement(content: KeptContent): content is KeptElement {
  return typeof content === 'object' && !('unknown' in content);
}

/** Whether anything in an element would be lost if it were written from its members alone. */
export function holdsUnknown({ attributes = [], content = [] }: KeptElement): boolean {
  if (attributes.some(({ member, name }) => member === undefined && !name.endsWith(':nil'))) return true;
  return content.some((piece) => {
    if (typeof piece === 'string') return piece.includes('<!--') || piece.includes('<?');
    return !isKeptElement(piece) || holdsUnknown(piece);
  });
}
