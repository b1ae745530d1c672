/** An element or an attribute. */
export class XmlNode {
  readonly isAttribute: boolean;
  text: string;
  /** The attributes, then the child elements. */
  nodes: XmlNode[] | undefined = undefined;
  hasElements = false;
  /** Whether its text is more than white space. */
  hasText = false;
  /** The offsets just past its start tag and its end tag. For an attribute, the first is its place among the others. */
  innerStart = 0;
  end = 0;

  // Few nodes have these, and the others keep no room for them.

  /** `xsi:nil` and its like, which are about the element, and no part of its data. */
  declare xsi?: XmlNode[];
  /** What `xsi:nil` and `xsi:type` say. */
  declare isNil?: boolean;
  declare type?: string;
  /** The namespace of each prefix that it declares. The default one is under `''`. */
  declare declared?: Readonly<Record<string, string>>;

  constructor(
    /** Without its prefix. */
    readonly name: string,
    readonly prefix: string,
    readonly namespace: string,
    readonly parent: XmlNode | undefined,
    readonly line: number,
    /** Only an attribute has its text from the start. */
    attributeValue?: string,
  ) {
    this.isAttribute = attributeValue !== undefined;
    this.text = attributeValue ?? '';
  }

  get fullName(): string {
    return this.prefix ? `${this.prefix}:${this.name}` : this.name;
  }

  get elements(): XmlNode[] {
    return this.nodes?.filter(({ isAttribute }) => !isAttribute) ?? [];
  }

  get attributes(): XmlNode[] {
    return this.nodes?.filter(({ isAttribute }) => isAttribute) ?? [];
  }

  get attributesWithXsi(): XmlNode[] {
    return this.attributes.concat(this.xsi ?? []);
  }

  get isEmpty(): boolean {
    return !this.nodes && !this.hasText;
  }

  get isSelfClosing(): boolean {
    return this.innerStart === this.end;
  }

  /** Whether there is text in it, at any depth. */
  get holdsText(): boolean {
    return this.hasText || this.elements.some((child) => child.holdsText);
  }

  /** The namespace that a prefix stands for here. */
  resolve(prefix: string): string | undefined {
    return this.declared?.[prefix] ?? this.parent?.resolve(prefix);
  }

  // No `<` stands inside a tag, so the last one before a tag's end is its start.

  startIn(source: string): number {
    return source.lastIndexOf('<', this.innerStart - 1);
  }

  innerEndIn(source: string): number {
    return this.isSelfClosing ? this.end : source.lastIndexOf('<', this.end - 1);
  }
}
