import { PathError } from './path-error.js';
import type { Segment } from './segment.js';
import { toPattern } from './to-segments.js';

/** The path that a control's name or a header stands for, unless the name is malformed. */
export function pathOfName(name: string): readonly Segment[] | undefined {
  try {
    const path = toPattern(name);
    return path.length > 0 ? path : undefined;
  } catch (error) {
    if (error instanceof PathError) return undefined;
    throw error;
  }
}
