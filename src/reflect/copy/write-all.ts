import type { Segments } from '../../path/segment.js';
import { readPath, readStep } from '../../resolver/read.js';
import { allOrNone, logCutItems } from '../../resolver/undo.js';
import { writePath } from '../../resolver/write.js';
import type { Holder } from '../../values/holder.js';

/** Makes all the writes, or none: if one throws, the members written so far get their old values back. */
export function writeAll(target: object, writes: readonly [Segments, unknown][]): void {
  allOrNone((undos) => {
    for (const [path, value] of writes) {
      const old = restorePoint(target, path);
      if (path.at(-1) === 'length') logCutItems(undos, readPath(target, path.slice(0, -1)), value);
      writePath(target, path, value);
      if (old) undos.push(() => writePath(target, ...old));
    }
  });
}

/** The write that undoes one at `path`. A getter that throws before its first write has nothing to restore. */
function restorePoint(target: object, path: Segments): [Segments, unknown] | undefined {
  try {
    let value: unknown = target;
    for (let at = 0; at < path.length; at++) {
      value = readStep(value as Holder, path[at]!);
      if (value == null) return [path.slice(0, at + 1), value];
    }
    return [path, value];
  } catch {
    return undefined;
  }
}
