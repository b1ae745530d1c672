import { type PathError, pathError } from './path-error.js';

const BLANKS = /[ \t\n\r]*/y;
const HEX = /[\da-f]{4}/iy;
const LONE_SURROGATE = /\p{Cs}/u;
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '/': '/', '\\': '\\' }),
);

/** Reads the tokens of a filter from the text of a pattern. */
export class Scanner {
  constructor(
    readonly text: string,
    public at: number,
  ) {}

  /** Passes over blanks, and gives the character that comes next. */
  peek(): string | undefined {
    this.match(BLANKS);
    return this.text[this.at];
  }

  /** Passes over a token if it comes next, with the blanks before it. */
  take(token: string): boolean {
    this.peek();
    const isNext = this.text.startsWith(token, this.at);
    if (isNext) this.at += token.length;
    return isNext;
  }

  require(token: string): void {
    if (!this.take(token)) throw this.expected(`"${token}"`);
  }

  /** Takes what a sticky RegExp matches right here. */
  match(token: RegExp): string | undefined {
    token.lastIndex = this.at;
    const found = token.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** Takes a quoted text, if one comes next. */
  quoted(): string | undefined {
    const mark = this.peek();
    if (mark !== '"' && mark !== "'") return undefined;
    const start = this.at++;
    let value = '';
    while (this.text[this.at] !== mark) {
      const character = this.text[this.at];
      if (character === undefined) throw this.expected(`a closing ${mark}`);
      if (character < ' ') throw this.expected('an escape, such as \\n, in place of a control character');
      this.at++;
      value += character === '\\' ? this.escaped(mark) : character;
    }
    if (LONE_SURROGATE.test(value))
      throw this.expected('text with both halves of each surrogate pair', start);
    this.at++;
    return value;
  }

  expected(what: string, at = this.at, advice = ''): PathError {
    const reason = `expected ${what} at position ${at}, in a filter. ${advice}`.trimEnd();
    return pathError('syntax', 'parse', this.text, reason, at);
  }

  private escaped(mark: string): string {
    const letter = this.text[this.at++] ?? '';
    const simple = letter === mark ? mark : ESCAPES.get(letter);
    if (simple) return simple;
    const code = letter === 'u' ? this.match(HEX) : undefined;
    if (!code) throw this.expected(`an escape, such as \\${mark}, \\\\, \\n or \\u00e9,`, this.at - 2);
    return String.fromCharCode(Number.parseInt(code, 16));
  }
}
