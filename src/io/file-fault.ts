/** A fault of a whole file, past which nothing can be read. */
export class FileFault extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Whether the fault is in the row being read, rather than in no row. */
    readonly isOfRow = false,
  ) {
    super(message);
  }
}
