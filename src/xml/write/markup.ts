import { type PathError, pathError, quote } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segment } from '../../path/segment.js';
import { valueText } from '../../text/value-text.js';
import { localName, XSI } from '../names.js';

// What XML 1.0 allows as a name without a colon, and as a character.
const NAME_START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}';
const NAME = /* @__PURE__ */ new RegExp(
  `^[${NAME_START}][\\u0300-\\u036f${NAME_START}.0-9\\xb7\\u203f\\u2040-]*$`,
  'u',
);
const NOT_A_CHARACTER = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export function unwritable(trail: readonly Segment[], reason: string): PathError {
  return pathError('unwritable', 'write', pathText(trail), reason);
}

/** A reader turns a CR into an LF, unless it is escaped. */
export function escapeText(value: unknown, trail: readonly Segment[]): string {
  return escapeValue(value, /[&<>\r]/g, trail);
}

/** A reader turns a line end or a tab in an attribute into a space, unless it is escaped. */
export function escapeAttribute(value: unknown, trail: readonly Segment[]): string {
  return escapeValue(value, /[&<>"\t\n\r]/g, trail);
}

function escapeValue(value: unknown, special: RegExp, trail: readonly Segment[]): string {
  let text = valueText(value);
  if (value === Infinity) text = 'INF';
  if (value === -Infinity) text = '-INF';
  const code = NOT_A_CHARACTER.exec(text)?.[0].charCodeAt(0);
  if (code !== undefined)
    throw unwritable(
      trail,
      `XML cannot hold the character U+${code.toString(16).toUpperCase().padStart(4, '0')}. Remove it, or encode the text.`,
    );
  return text.replace(special, (character) => ESCAPES[character]!);
}

export function checkName(name: string, trail: readonly Segment[]): void {
  if (!NAME.test(name))
    throw unwritable(
      trail,
      `XML cannot hold the name ${quote(name)}. Give it another with .meta({ xml: { name } }), or make a record a list.`,
    );
}

/** The namespace of each prefix in force. The default one is under `''`. */
export type Scope = ReadonlyMap<string, string>;

/** A start tag while its attributes and declarations are gathered. */
export class StartTag {
  private attributes = '';
  private names: Set<string> | undefined;
  private declared: Set<string> | undefined;

  constructor(
    readonly name: string,
    namespace: string | undefined,
    public scope: Scope,
    private readonly trail: readonly Segment[],
    declarations: Scope = new Map(),
  ) {
    for (const [prefix, uri] of declarations) this.declare(prefix, uri);
    this.bind(name, namespace);
  }

  get hasAttributes(): boolean {
    return this.names !== undefined;
  }

  get markup(): string {
    return `<${this.name}${this.attributes}`;
  }

  addAttribute(name: string, namespace: string | undefined, text: string): void {
    // An attribute is in a namespace only through a prefix.
    const prefix =
      [...this.scope].find(([known, uri]) => known !== '' && uri === namespace)?.[0] ??
      `ns${this.scope.size}`;
    const full = namespace && !name.includes(':') ? `${prefix}:${name}` : name;
    const boundUri = full.includes(':') ? this.bind(full, namespace) : '';
    const key = `${boundUri} ${localName(full)}`;
    checkName(localName(full), this.trail);
    if (full === 'xmlns' || this.names?.has(key))
      throw unwritable(this.trail, `the attribute name ${quote(full)} is taken.`);
    this.names ??= new Set();
    this.names.add(key);
    this.attributes += ` ${full}="${text}"`;
  }

  /** Makes sure that the prefix of a name stands for its namespace, and gives that. */
  private bind(name: string, wanted: string | undefined): string | undefined {
    const prefix = name.slice(0, Math.max(0, name.indexOf(':')));
    checkName(prefix ? localName(name) : name, this.trail);
    if (prefix === 'xml') return prefix;
    const known = this.scope.get(prefix);
    const uri = wanted ?? known ?? (prefix === 'xsi' ? XSI : undefined);
    if (prefix && !uri)
      throw unwritable(
        this.trail,
        `the prefix of ${quote(name)} has no namespace. Give one beside the name, or in the namespace option.`,
      );
    if (uri !== undefined && uri !== (known ?? '')) this.declare(prefix, uri);
    return uri;
  }

  private declare(prefix: string, uri: string): void {
    if (prefix) checkName(prefix, this.trail);
    if (/^xml(ns)?$/.test(prefix) || this.declared?.has(prefix))
      throw unwritable(this.trail, `the prefix ${quote(prefix)} stands for another namespace here.`);
    this.declared ??= new Set();
    this.declared.add(prefix);
    this.scope = new Map(this.scope).set(prefix, uri);
    this.attributes += ` xmlns${prefix && ':'}${prefix}="${escapeAttribute(uri, this.trail)}"`;
  }
}
