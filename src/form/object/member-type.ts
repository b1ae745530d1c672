import { convertItem } from '../../schema/member/convert-entry.js';
import {
  kindOfSample,
  listTypeOf,
  type MemberKind,
  type MemberType,
  sampleOf,
} from '../../schema/member/held-type.js';
import { ValueIssue } from '../../text/value-issue.js';
import { FIXED, timeOf } from '../controls/control-text.js';
import { type Control, isCustom, typeOf } from '../controls/controls.js';
import type { FieldShape } from '../controls/field-shape.js';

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
    const sample = sampleOf(value);
    // Blank text does not say whether a date had a zone.
    const isClearedText = sample === '' && typeof this.sample === 'string';
    if (!isClearedText) this.sample = sample ?? this.sample;
  }

  typeFor(controls: readonly Control[]): MemberType {
    const list = this.list ?? (offersList(controls, this.sample) ? 'array' : undefined);
    return { kind: kindFor(controls, this.sample, list), list, blank: this.blank };
  }
}

/** What a member's type tells its controls. */
export function shapeOfMember({ kind, list }: MemberType): FieldShape {
  return {
    isList: list !== undefined,
    isBoolean: kind === 'boolean',
    holdsDate: kind === 'date' || kind === 'zoned-text',
    isInstant: kind === 'date' || kind === 'zoned-text',
    meaningOf: (option) => {
      const value = convertItem(option, kind, FIXED);
      return value instanceof ValueIssue ? undefined : value;
    },
  };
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
  if (has(/^(date|datetime-local|time|month|week)$/) && typeof sample === 'string')
    return timeOf(sample) === undefined ? 'text' : 'zoned-text';
  if (has(/^(date|datetime-local)$/)) return 'date';
  const isSwitch = !list && types.length === 1 && types[0] === 'checkbox';
  return isSwitch ? 'boolean' : held;
}

function holdsAnyValue(control: Control): boolean {
  return isCustom(control) && typeOf(control) === 'custom' && typeof control.value !== 'string';
}
