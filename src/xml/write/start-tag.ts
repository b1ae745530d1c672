import { quote } from '../../basics/quote.js';
import { escapeAttributeText } from '../escape.js';
import { localName, prefixOf, XSI } from '../names.js';
import { type Scope, textOf } from './text.js';
import type { Trail } from './trail.js';

// What XML 1.0 allows as a name without a colon.
const NAME_START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const NAME = /* @__PURE__ */ new RegExp(
  `^[${NAME_START}][\\u0300-\\u036f${NAME_START}.0-9\\xb7\\u203f\\u2040-]*$`,
  'u',
);
/** Where an element goes, and what it is called. */
export interface Place {
  readonly name: string;
  readonly namespace?: string | undefined;
  readonly scope: Scope;
  readonly declarations?: Readonly<Record<string, string>> | undefined;
}

export function checkName(name: string, trail: Trail): void {
  if (!NAME.test(name))
    throw trail.unwritable(
      `XML cannot hold the name ${quote(name)}. Give it another with .meta({ xml: { name } }), or make a record a list.`,
    );
}

/** A start tag while its attributes and declarations are gathered. */
export class StartTag {
  readonly name: string;
  scope: Scope;
  private attributes = '';
  private names: Set<string> | undefined;
  private declared: Set<string> | undefined;

  constructor(
    { name, namespace, scope, declarations }: Place,
    private readonly trail: Trail,
  ) {
    this.name = name;
    this.scope = scope;
    for (const prefix in declarations)
      if (declarations[prefix] !== (scope.get(prefix) ?? '')) this.declare(prefix, declarations[prefix]!);
    this.bind(name, namespace);
  }

  get hasAttributes(): boolean {
    return this.names !== undefined;
  }

  /** The whole element. Without content, it closes itself. */
  around(content: string | undefined): string {
    const start = `<${this.name}${this.attributes}`;
    return content === undefined ? `${start}/>` : `${start}>${content}</${this.name}>`;
  }

  addNil(isNil: boolean): void {
    this.addAttribute(
      this.scope.has('xsi') || !this.prefixFor(XSI) ? 'xsi:nil' : `${this.prefixFor(XSI)}:nil`,
      undefined,
      String(isNil),
    );
  }

  addAttribute(name: string, namespace: string | undefined, text: string): void {
    // An attribute is in a namespace only through a prefix.
    const needsPrefix = namespace && !name.includes(':');
    const full = needsPrefix ? `${this.prefixFor(namespace) ?? `ns${this.scope.size}`}:${name}` : name;
    const boundUri = full.includes(':') ? this.bind(full, namespace) : '';
    const key = `${boundUri} ${localName(full)}`;
    checkName(localName(full), this.trail);
    if (full === 'xmlns' || this.names?.has(key))
      throw this.trail.unwritable(`the attribute name ${quote(full)} is taken.`);
    this.names ??= new Set();
    this.names.add(key);
    this.attributes += ` ${full}="${escapeAttributeText(textOf(text, this.trail))}"`;
  }

  private prefixFor(namespace: string): string | undefined {
    return [...this.scope].find(([prefix, uri]) => prefix !== '' && uri === namespace)?.[0];
  }

  /** Makes sure that the prefix of a name stands for its namespace, and gives that. */
  private bind(name: string, wanted: string | undefined): string | undefined {
    const prefix = prefixOf(name);
    checkName(prefix ? localName(name) : name, this.trail);
    if (prefix === 'xml') return prefix;
    const known = this.scope.get(prefix);
    const uri = wanted ?? known ?? (prefix === 'xsi' ? XSI : undefined);
    if (prefix && !uri)
      throw this.trail.unwritable(
        `the prefix of ${quote(name)} has no namespace. Give one beside the name, or in the namespace option.`,
      );
    if (uri !== undefined && uri !== (known ?? '')) this.declare(prefix, uri);
    return uri;
  }

  private declare(prefix: string, uri: string): void {
    if (prefix) checkName(prefix, this.trail);
    if (/^xml(ns)?$/.test(prefix) || this.declared?.has(prefix))
      throw this.trail.unwritable(`the prefix ${quote(prefix)} stands for another namespace here.`);
    // The scope is the parent's until the first declaration.
    if (!this.declared) this.scope = new Map(this.scope);
    this.declared ??= new Set();
    this.declared.add(prefix);
    (this.scope as Map<string, string>).set(prefix, uri);
    this.attributes += ` xmlns${prefix && ':'}${prefix}="${escapeAttributeText(textOf(uri, this.trail))}"`;
  }
}
