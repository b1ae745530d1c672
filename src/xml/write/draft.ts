import { getOrAdd } from '../../basics/get-or-add.js';
import { isKeptElement, type KeptContent, type KeptElement } from '../kept.js';
import { checkedMarkup, type Scope } from './text.js';
import type { Trail } from './trail.js';

const TEXT_OR_REMARK = /<!\[CDATA\[.*?\]\]>|(<!--.*?-->|<\?.*?\?>)|[^<]+/gs;
const INDENTATION = /(?:\r?\n[ \t]*)?$/;

/** The content of a kept element while it is edited. An element that a member took is gone unless it is replaced. */
export class Draft {
  private readonly pieces: readonly KeptContent[];
  private readonly replacements = new Map<KeptElement, string[]>();
  /** The elements that come after all the others. */
  readonly atEnd: string[] = [];
  private text: string | undefined;

  constructor(
    element: KeptElement,
    readonly scope: Scope,
    private readonly trail: Trail,
  ) {
    this.pieces = element.content ?? [];
  }

  get slots(): KeptElement[] {
    return this.pieces.filter(isKeptElement);
  }

  /** The elements that now stand where one stood. */
  at(slot: KeptElement): string[] {
    return getOrAdd(this.replacements, slot, () => []);
  }

  putBefore(slot: KeptElement, elements: readonly string[]): void {
    if (elements.length > 0) this.replacements.set(slot, elements.concat(this.at(slot)));
  }

  /** Takes the place of the element's own text. Comments in that stay. */
  setText(markup: string): void {
    this.text = markup;
  }

  /** It is `undefined` for an element that closes itself. */
  markup(): string | undefined {
    const parts = this.text ? [this.text] : [];
    let between = '';
    let indentation = '';
    for (const piece of this.pieces) {
      if (typeof piece === 'string') {
        between += this.between(piece);
        continue;
      }
      const elements = isKeptElement(piece)
        ? (this.replacements.get(piece) ?? [])
        : [checkedMarkup(piece.unknown, this.scope, this.trail)];
      indentation = indentationAtEndOf(between);
      // The line of an element that is gone goes with it.
      parts.push(
        between.slice(0, between.length - indentation.length),
        elements.map((element) => indentation + element).join(''),
      );
      between = '';
    }
    const closing = this.atEnd.length > 0 ? indentationAtEndOf(between) : '';
    const ownIndentation = indentation || (closing && `${closing}  `);
    parts.push(
      between.slice(0, between.length - closing.length),
      this.atEnd.map((element) => ownIndentation + element).join(''),
      closing,
    );
    const markup = joined(parts);
    // With its elements gone, their indentation would become text.
    const isEmptied = this.text === undefined && this.pieces.some(isKeptElement) && markup.trim() === '';
    if (isEmptied) return '';
    return markup === '' && this.pieces.length === 0 ? undefined : markup;
  }

  private between(piece: string): string {
    const markup = checkedMarkup(piece, this.scope, this.trail);
    return this.text === undefined
      ? markup
      : markup.replace(TEXT_OR_REMARK, (_, remark?: string) => remark ?? '');
  }
}

function indentationAtEndOf(text: string): string {
  return INDENTATION.exec(text.slice(Math.max(0, text.lastIndexOf('\n') - 1)))![0];
}

/** Two pieces of text that now meet must not spell the end of a CDATA section. */
function joined(parts: readonly string[]): string {
  let markup = '';
  let endsInBracket = false;
  for (const part of parts) {
    markup += endsInBracket ? part.replace(/^(\]?)>/, '$1&gt;') : part;
    if (part !== '') endsInBracket = part.endsWith(']');
  }
  return markup;
}
