/** Thrown where no independent copy can be made. Whoever knows the path turns it into a `PathError`. */
export class CopyError extends Error {
  constructor(state: string, remedy = 'Give its class a clone() method.') {
    super(`has ${state}, which a copy cannot take along. ${remedy} Or say how to copy it, with defineKind.`);
  }
}

export const COPY_ITS_DATA = 'Copy the data that you need from it, or have clone share it, with isLeaf.';
