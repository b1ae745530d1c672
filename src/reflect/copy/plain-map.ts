import type { Segment } from '../../path/segment.js';
import { StepTexts } from '../../path/step-texts.js';
import type { Holder } from '../../values/holder.js';
import { clonePlainTree } from './plain-clone.js';

/**
 * What `mapLeaves` gives for a tree of plain data. It is `undefined` for anything else. The copy is made first, so `change` has
 * not been called by then.
 */
export function mapPlain(
  target: object,
  change: (value: unknown, path: string) => unknown,
): object | undefined {
  const copy = target instanceof Date ? undefined : clonePlainTree(target);
  const texts = new StepTexts();

  function mapChildren(holder: Holder, path: string): void {
    if (Array.isArray(holder)) for (let at = 0; at < holder.length; at++) mapChild(holder, at, path);
    else for (const key of Object.keys(holder)) mapChild(holder, key, path);
  }

  function mapChild(holder: Holder, key: Segment, parentPath: string): void {
    const value = holder[key];
    const path = texts.append(parentPath, key);
    const isDate = value instanceof Date;
    if (typeof value === 'object' && value !== null && !isDate) return mapChildren(value as Holder, path);
    const mapped = change(value, path);
    if (!Object.is(mapped, value)) holder[key] = mapped;
    else if (isDate) holder[key] = new Date(value.getTime());
  }

  if (copy) mapChildren(copy as Holder, '');
  return copy;
}
