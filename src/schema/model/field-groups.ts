import { appendSegment } from '../../path/path-text.js';
import { WILDCARD } from '../../path/segment.js';
import type { Meta } from '../zod.js';

/** An object or a list that has a label, and holds a field. */
export interface FieldGroup {
  path: string;
  label: string;
}

export interface Grouped {
  path: string;
  label: string;
  groups?: readonly FieldGroup[];
}

/** Puts the fields below a path in its group, if it has a label. The root's label names no group. */
export function inGroup<F extends Grouped>(found: F[], path: string, meta: Meta): F[] {
  const label = meta.label ?? meta.title;
  if (!label || path === '') return found;
  const itemPath = appendSegment(path, WILDCARD);
  return found.map((field) => {
    // A list of plain values has given its label to its one field.
    if (field.path === path || (field.path === itemPath && field.label === label)) return field;
    // A list and its items are one group, which the list names.
    const inner = field.groups?.filter((group) => group.path !== itemPath) ?? [];
    return { ...field, groups: [{ path, label }, ...inner] };
  });
}

/** The label of a union's option names that option, and not the group that all the options share. */
export function outsideGroup<F extends Grouped>(field: F, path: string): F {
  if (field.groups?.[0]?.path !== path) return field;
  const outside: F = { ...field, groups: field.groups.slice(1) };
  if (field.groups.length === 1) delete outside.groups;
  return outside;
}

/** "Billing: City", which heads a field whose own label is not enough. A field in no labelled group has none. */
export function groupedLabel({ label, groups }: { label?: string; groups?: unknown }): string | undefined {
  const labels = groupsOf({ groups }).map((group) => group.label);
  return label && labels.length > 0 ? [...labels, label].join(': ') : undefined;
}

/** A grid's column may hold anything under this name. */
export function groupsOf({ groups }: { groups?: unknown }): FieldGroup[] {
  if (!Array.isArray(groups)) return [];
  return groups.filter((group) => typeof group?.path === 'string' && typeof group.label === 'string');
}
