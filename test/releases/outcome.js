// What a call came to, as plain data that two builds can be compared by.
import { inspect } from 'node:util';

const AS_TEXT = {
  depth: null,
  maxArrayLength: null,
  maxStringLength: null,
  breakLength: Infinity,
  compact: true,
};

/** An error counts by its class and code. Its wording may change. */
export const describeError = (error) => ({ thrown: error?.name ?? typeof error, code: error?.code });

/** All that can be seen of a value, as text: its classes, members, order, holes and cycles. */
export const textOf = (value) => inspect(value, AS_TEXT);

/** Runs a call, and gives what it returned or what it threw. */
export async function outcomeOf(call) {
  try {
    const value = await call();
    return { value, text: textOf(value) };
  } catch (error) {
    return { error, text: textOf(describeError(error)) };
  }
}
