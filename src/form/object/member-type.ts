import { isDate, tagOf } from '../../values/built-ins.js';
import { timeOf } from '../controls/control-text.js';
import { type Control, isCustom, typeOf } from '../controls/controls.js';
import { itemsOf } from '../controls/read-control.js';

/**
 * What an entry converts to.
 *
 * - `zoned-text`: ISO text with a zone, in a control of dates or times
 * - `as-given`: a file, or the object that a custom element holds
 * - `object`: a decimal, a URL or the like, which no text may replace
 */
export type MemberKind =
  'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'zoned-text' | 'as-given' | 'object';

export interface MemberType {
  /** Of the items, if it is a list. */
  readonly kind: MemberKind;
  readonly list: 'array' | 'set' | undefined;
  /** What a blank becomes, unless the kind is text. */
  readonly blank: null | undefined;
}

/** Tells a member's type from its controls and its values. It remembers them, since `null` and `[]` say nothing. */
export class TypeClues {
  /** The last value, or item of a list, that was something. */
  private sample: unknown;
  private list: MemberType['list'];
  private blank: null | undefined = null;

  note(value: unknown): void {
    if (value === null || value === undefined) {
      this.blank = value;
      return;
    }
    this.list = listTypeOf(value);
    const sample = this.list ? itemsOf(value).find((item) => item != null) : value;
    // Blank text does not say whether a date had a zone.
    const isClearedText = sample === '' && typeof this.sample === 'string';
    if (!isClearedText) this.sample = sample ?? this.sample;
  }

  typeFor(controls: readonly Control[]): MemberType {
    const list = this.list ?? (offersList(controls, this.sample) ? 'array' : undefined);
    return { kind: kindFor(controls, this.sample, list), list, blank: this.blank };
  }
}

/** The tag also knows the sets of stores, which are no instances of `Set`. */
export function listTypeOf(value: unknown): MemberType['list'] {
  if (Array.isArray(value)) return 'array';
  return typeof value === 'object' && value !== null && tagOf(value) === 'Set' ? 'set' : undefined;
}

function offersList(controls: readonly Control[], sample: unknown): boolean {
  const boxes = controls.filter((control) => typeOf(control) === 'checkbox');
  if (boxes.length > 1 && sample === undefined) return true;
  return controls.some((control) => {
    const takesMany = /^(select-multiple|file)$/.test(control.type) && control.hasAttribute('multiple');
    return takesMany || Array.isArray(control.value) || control.getAttribute('name')?.endsWith('[]');
  });
}

function kindFor(controls: readonly Control[], sample: unknown, list: MemberType['list']): MemberKind {
  const types = controls.map(typeOf);
  const has = (pattern: RegExp): boolean => types.some((type) => pattern.test(type));
  const held = kindOfSample(sample);
  if (has(/^file$/)) return 'as-given';
  if (held === 'object') return controls.every(holdsAnyValue) ? 'as-given' : 'object';
  if (has(/^(number|range)$/)) return held === 'bigint' ? 'bigint' : 'number';
  if (has(/^(date|datetime-local|time)$/) && typeof sample === 'string')
    return timeOf(sample) === undefined ? 'text' : 'zoned-text';
  if (has(/^(date|datetime-local)$/)) return 'date';
  const isSwitch = !list && types.length === 1 && types[0] === 'checkbox';
  return isSwitch ? 'boolean' : held;
}

function kindOfSample(sample: unknown): MemberKind {
  const type = typeof sample;
  if (type === 'number' || type === 'bigint' || type === 'boolean') return type;
  if (type === 'string' || type === 'undefined') return 'text';
  return isDate(sample) ? 'date' : 'object';
}

function holdsAnyValue(control: Control): boolean {
  return isCustom(control) && typeOf(control) === 'custom' && typeof control.value !== 'string';
}
