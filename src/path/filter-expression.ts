import type { Numeral } from './numeral.js';

// What the text of a filter says.

export type Literal = string | number | boolean | null | Numeral;

/** The steps from `@`: names, and indexes. */
export type Member = readonly (string | number)[];

export type Operand = { readonly member: Member } | { readonly literal: Literal };

export type Operator = '==' | '!=' | '<' | '<=' | '>' | '>=';

export interface Comparison {
  readonly type: 'compare';
  readonly left: Operand;
  readonly operator: Operator;
  readonly right: Operand;
}

export type Expression =
  | Comparison
  | { readonly type: 'exists'; readonly member: Member }
  | { readonly type: 'not'; readonly part: Expression }
  | { readonly type: 'and' | 'or'; readonly parts: readonly Expression[] };
