import type { Filter } from './filter.js';
import type { Expression, Literal, Member, Operand, Operator } from './filter-expression.js';
import { Scanner } from './filter-scanner.js';
import { numberOf } from './numeral.js';
import { type PathError, pathError } from './path-error.js';

// The grammar is that of RFC 9535, section 2.3.5, without functions, `$`, or queries that may give several values.

const MAX_FILTER_LENGTH = 4096;
const MAX_FILTER_NESTING = 32;

const OPERATOR = /[=!<>]=|[<>]/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const INDEX = /0|-?[1-9]\d*/y;
const WORD = /true|false|null/y;
const NAME = /[A-Za-z_\x80-\ud7ff\ue000-\u{10ffff}][\w\x80-\ud7ff\ue000-\u{10ffff}]*/uy;
const QUOTE_NAME = `Quote a name that is not a plain word: @['unit-price'].`;

/** Parses the filter whose `[?` is at an offset in the text of a pattern. */
export function parseFilter(text: string, start: number): Filter {
  const scanner = new Scanner(text, start + 2);
  const expression = new FilterParser(scanner, start).whole();
  return { text: text.slice(start, scanner.at), expression };
}

class FilterParser {
  private nesting = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly start: number,
  ) {}

  whole(): Expression {
    const expression = this.anyOf();
    this.close(']');
    this.checkLength();
    return expression;
  }

  private anyOf(): Expression {
    const parts = [this.allOf()];
    while (this.scanner.take('||')) parts.push(this.allOf());
    return parts.length > 1 ? { type: 'or', parts } : parts[0]!;
  }

  private allOf(): Expression {
    const parts = [this.term()];
    while (this.scanner.take('&&')) parts.push(this.term());
    return parts.length > 1 ? { type: 'and', parts } : parts[0]!;
  }

  private term(): Expression {
    const { scanner } = this;
    this.checkLength();
    if (scanner.take('!')) return { type: 'not', part: this.negated() };
    if (scanner.take('(')) return this.group();
    const left = this.operand();
    scanner.peek();
    const operator = scanner.match(OPERATOR) as Operator | undefined;
    if (operator) return { type: 'compare', left, operator, right: this.operand() };
    if ('literal' in left) throw scanner.expected('a comparison, such as "==",');
    return { type: 'exists', member: left.member };
  }

  private negated(): Expression {
    if (this.scanner.take('(')) return this.group();
    if (!this.scanner.take('@')) throw this.scanner.expected('"@" or "(" after "!"');
    return { type: 'exists', member: this.member() };
  }

  private group(): Expression {
    this.nesting++;
    if (this.nesting > MAX_FILTER_NESTING) throw this.tooLarge(`${MAX_FILTER_NESTING} levels of parentheses`);
    const inner = this.anyOf();
    this.close(')');
    this.nesting--;
    return inner;
  }

  private close(mark: string): void {
    const { scanner } = this;
    if (scanner.take(mark)) return;
    const advice = scanner.peek() === '-' ? QUOTE_NAME : 'Compare two values with ==, !=, <, <=, > or >=.';
    throw scanner.expected(`"&&", "||" or "${mark}"`, scanner.at, advice);
  }

  private operand(): Operand {
    return this.scanner.take('@') ? { member: this.member() } : { literal: this.literal() };
  }

  private literal(): Literal {
    const { scanner } = this;
    const text = scanner.quoted();
    if (text !== undefined) return text;
    const number = scanner.match(NUMBER);
    if (number) return numberOf(number);
    const word = scanner.match(WORD);
    if (word) return word === 'null' ? null : word === 'true';
    const advice = 'Text needs quotes. A filter has no functions and no "$".';
    throw scanner.expected('"@", a quoted text, a number, true, false or null', scanner.at, advice);
  }

  private member(): Member {
    const steps: (string | number)[] = [];
    for (;;) {
      if (this.scanner.take('.')) steps.push(this.name());
      else if (this.scanner.take('[')) steps.push(this.bracketed());
      else return steps;
    }
  }

  private name(): string {
    const name = this.scanner.match(NAME);
    if (!name) throw this.scanner.expected('a name', this.scanner.at, QUOTE_NAME);
    return name;
  }

  private bracketed(): string | number {
    const { scanner } = this;
    scanner.peek();
    const { at } = scanner;
    const step = scanner.quoted() ?? Number(scanner.match(INDEX));
    if (typeof step === 'number' && !Number.isSafeInteger(step))
      throw scanner.expected('a quoted name or an index', at, 'A filter reads one member at a time.');
    scanner.require(']');
    return step;
  }

  private checkLength(): void {
    if (this.scanner.at - this.start > MAX_FILTER_LENGTH)
      throw this.tooLarge(`${MAX_FILTER_LENGTH} characters`);
  }

  private tooLarge(limit: string): PathError {
    return pathError('limit', 'parse', this.scanner.text, `a filter has at most ${limit}.`);
  }
}
