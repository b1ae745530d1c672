// What a scenario looks at besides a call's result.
import { describeError, textOf } from '../outcome.js';
import { make } from './subjects.js';

/** Runs a call that changes its target, and gives the target too, even after an error. */
export function afterWrite(target, write) {
  try {
    const result = write(target);
    return { result: result === target ? 'the target' : result, target };
  } catch (error) {
    return { ...describeError(error), target };
  }
}

function childrenOf(value) {
  if (value instanceof Map || value instanceof Set) return [...value.values()];
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((member) => member.value);
}

/** Each object that a value holds, once for every place that holds it. It does not look into those in `seen`. */
function objectsIn(value, seen = new Set()) {
  if (typeof value !== 'object' || value === null) return [];
  if (seen.has(value)) return [value];
  seen.add(value);
  return [value, ...childrenOf(value).flatMap((child) => objectsIn(child, seen))];
}

/** Runs a call that copies a subject. Gives the copy, what it shares with the source, and whether the source changed. */
export function afterCopy(subject, copyOf) {
  const source = make(subject);
  const before = textOf(source);
  const copy = copyOf(source);
  const ofSource = new Set(objectsIn(source));
  const ofCopy = objectsIn(copy, new Set(ofSource));
  return {
    copy,
    shared: ofCopy.filter((object) => ofSource.has(object)).length,
    repeated: ofCopy.length - new Set(ofCopy).size,
    isSourceChanged: textOf(source) !== before,
  };
}
