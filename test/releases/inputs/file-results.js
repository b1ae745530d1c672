// What is compared of a result or a stream: everything but the wording of messages.
import { describeError } from '../outcome.js';

const ISSUE_KEYS = ['path', 'code', 'row', 'column', 'header', 'line'];
const unworded = (issue) =>
  Object.fromEntries(ISSUE_KEYS.filter((key) => key in issue).map((key) => [key, issue[key]]));

/** The result of `bind`, of `fromXml` or of an import. */
export const withoutWording = (result) =>
  result.issues ? { ...result, issues: result.issues.map(unworded) } : result;

/** The same, of one row, with the value of its `cell` and the code of its first issue at hand. */
export const cellResult = (result) => ({
  cell: (result.data ?? result.rows?.[0])?.cell,
  code: result.issues?.[0]?.code,
  ...withoutWording(result),
});

export const signalOf = (isAborted) => (isAborted ? AbortSignal.abort() : new AbortController().signal);

/** Runs `read(listeners)`, and gives its results, what it told the listeners, and how it failed if it did. */
export async function streamedResults(read, { isAborted }) {
  const seen = { results: [] };
  const listeners = {
    signal: signalOf(isAborted),
    onProgress: (rows) => Object.assign(seen, { rows }),
    onUnmapped: (unmapped) => Object.assign(seen, { unmapped }),
  };
  try {
    for await (const result of read(listeners)) seen.results.push(withoutWording(result));
  } catch (error) {
    return { ...seen, ...describeError(error), issues: error.issues?.map(unworded) };
  }
  return seen;
}

/** Runs `write(listeners)`, and gives the bytes of its stream and the last count of rows that it told. */
export async function streamedBytes(write, { isAborted }) {
  let rows;
  const stream = write({
    signal: signalOf(isAborted),
    onProgress: (count) => {
      rows = count;
    },
  });
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  return { bytes, rows };
}

/** Gives the items one at a time, as a database cursor does. */
export async function* oneByOne(items) {
  yield* items;
}
