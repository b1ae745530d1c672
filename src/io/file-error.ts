/** What is wrong with a whole file, past which nothing can be read. */
export class FileError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Whether the row being read is to blame, rather than the file as a whole. */
    readonly isOfRow = false,
  ) {
    super(message);
  }
}
