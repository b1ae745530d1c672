import { expandPath, getOrThrow, parsePath } from 'callbyname';

const NAME = /(?<=^|\.)[\p{L}_$][\p{L}\p{N}_$-]*/gu;
/** The start of a filter that is still open, up to its last `@`. */
const OPEN_FILTER = /\[\?[^\]]*@(?=[^@\]]*$)/;

/** The first `name` in a pattern that nothing at its place has, and the `mended` pattern if another name is near. */
export function findTypo(record, pattern) {
  for (const { 0: name, index } of pattern.matchAll(NAME)) {
    const before = pattern.slice(0, index);
    const names = namesAfter(record, before.replace(OPEN_FILTER, '[*]'));
    if (names.length === 0 || names.includes(name)) continue;
    const meant = nearest(name, names);
    return { name, meant, mended: meant && before + meant + pattern.slice(index + name.length) };
  }
  return undefined;
}

function namesAfter(record, start) {
  try {
    return expandPath(record, `${start}*`).map((path) => parsePath(path).at(-1));
  } catch {
    // What looked like a name was inside quotes.
    return [];
  }
}

/** `getOrThrow` suggests a member, so it is asked for the name among all that are there. */
function nearest(name, names) {
  try {
    getOrThrow(Object.fromEntries(names.map((key) => [key, true])), [name]);
    return undefined;
  } catch ({ message }) {
    return /Did you mean "([^"]+)"/.exec(message)?.[1];
  }
}
