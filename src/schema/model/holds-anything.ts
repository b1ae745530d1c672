import { defOf } from '../zod.js';
import type { Model } from './model.js';

/** Whether this is `z.unknown()`, `z.any()`, or a union such as `z.json()` that holds text and lists of itself. */
export function holdsAnything(model: Model): boolean {
  if (model.type === 'leaf') return /^(any|unknown)$/.test(defOf(model.inner).type);
  return (
    model.type === 'union' &&
    model.isNullable &&
    model.arms.some((arm) => arm.type === 'leaf' && arm.kind === 'string') &&
    model.arms.some((arm) => arm.type === 'list' && arm.rest()?.inner === model.inner)
  );
}
