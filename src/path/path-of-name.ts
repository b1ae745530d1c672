import { PathError } from './path-error.js';
import { MAX_PATH_LENGTH, type Segment } from './segment.js';
import { toPattern } from './to-segments.js';

const STEP = /\.?(\[(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^[\]]*)\]|[^.[\]]+)/gsy;

/** The path that a control's name or a header stands for, unless the name is malformed. */
export function pathOfName(name: string): readonly Segment[] | undefined {
  const path = parsed(name);
  return path instanceof PathError || path.length === 0 ? undefined : path;
}

/** As `pathOfName`, for what a form posts. There `rates[a.b]` has the key `a.b`, as it has for qs, PHP and Rails. */
export function pathOfFieldName(name: string): readonly Segment[] | undefined {
  return pathOfName(name) ?? pathOfName(withQuotedKeys(name));
}

/** As `pathOfFieldName`, cut to `length` steps. A name with more steps than any path may have still has a start. */
export function startOfName(name: string, length: number): readonly Segment[] | undefined {
  const path = parsed(name);
  if (!(path instanceof PathError)) return path.length === 0 ? undefined : path.slice(0, length);
  if (path.code !== 'limit') return pathOfFieldName(name)?.slice(0, length);
  const start: Segment[] = [];
  for (const [, step] of name.slice(0, MAX_PATH_LENGTH * 16).matchAll(STEP)) {
    const segments = pathOfName(step!);
    if (!segments) return undefined;
    start.push(...segments);
    if (start.length === length) return start;
  }
  return undefined;
}

function withQuotedKeys(name: string): string {
  return name.replace(/\[([^[\]"'\\]*)\]/g, (step, key: string) => (key.includes('.') ? `["${key}"]` : step));
}

function parsed(name: string): readonly Segment[] | PathError {
  try {
    return toPattern(name);
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
}
