import { PathError } from 'callbyname';
import { expect } from 'vitest';

/** Runs `action`, which must throw a PathError with this code, and returns the error. */
export function expectPathError(action, code, message?) {
  let error;
  try {
    action();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(PathError);
  expect(error.code).toBe(code);
  if (message) expect(error.message).toMatch(message);
  return error;
}
