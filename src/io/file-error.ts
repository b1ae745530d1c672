/** What is wrong with a whole file, past which nothing can be read. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Whether it is in the row being read, rather than in no row. */
    readonly isOfRow = false,
  ) {
    super(message);
  }
}
