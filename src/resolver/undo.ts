import { heldIndexes } from '../values/arrays.js';

/** What takes back the writes made so far, oldest first. */
export type UndoLog = (() => void)[];

/** Makes several writes, all or none: if `write` throws, what it has logged is undone. */
export function allOrNone<T>(write: (undos: UndoLog) => T): T {
  const undos: UndoLog = [];
  try {
    return write(undos);
  } catch (error) {
    for (const undo of undos.reverse()) {
      try {
        undo();
      } catch {
        // A setter may refuse its own starting value. The first error is the one to report.
      }
    }
    throw error;
  }
}

/** Call it before a write to `length`. If that shortens an array, the old length alone would bring back only holes. */
export function logCutItems(undos: UndoLog, holder: unknown, value: unknown): void {
  if (!Array.isArray(holder)) return;
  const length = Number(value);
  const cut = heldIndexes(holder)
    .filter((at) => at >= length)
    .map((at) => [at, holder[at]] as const);
  undos.push(() => {
    for (const [at, item] of cut) if (!(at in holder)) holder[at] = item;
  });
}
