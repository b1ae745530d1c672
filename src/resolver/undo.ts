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
