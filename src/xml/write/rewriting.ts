import type { Model } from '../../schema/model/model.js';
import type { KeptElement } from '../kept.js';
import type { Scope } from './text.js';
import type { Writer } from './writer.js';

/** What the rules for kept objects and lists need of the rewriter that calls them. */
export interface Rewriting {
  /** What writes all that is new. */
  readonly writer: Writer;
  readonly locale: string | undefined;
  /** A value in the place of an element that was read. `name` is for an item whose arm has changed. */
  element(slot: KeptElement, output: unknown, model: Model | undefined, scope: Scope, name?: string): string;
  /** Whether an element that held no members still stands for its value. */
  isUnchanged(slot: KeptElement, output: unknown, model: Model | undefined, scope: Scope): boolean;
  textIn(element: KeptElement, scope: Scope): string;
}
