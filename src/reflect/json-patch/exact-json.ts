import { kindOf } from '../../kinds/kind-of.js';
import { LISTING } from '../../kinds/table.js';
import { Walk } from '../../kinds/walk.js';
import { PathError, pathError } from '../../path/path-error.js';
import { pathText } from '../../path/path-text.js';
import type { Segment, Segments } from '../../path/segment.js';
import { typeName } from '../../resolver/step-error.js';
import { isDate } from '../../values/built-ins.js';
import { className } from '../../values/classes.js';
import { type Holder, putData } from '../../values/holder.js';
import { hasJsonForm, jsonFormOf } from '../../values/json-form.js';

const VERB = 'write a JSON Patch for';

/**
 * What `JSON.stringify` makes of the value at a path, as data of its own.
 *
 * @throws {PathError} `unwritable` where that would lose or alter something: `NaN`, a bigint, a Map, a cycle.
 */
export function exactJsonOf(value: unknown, path: Segments): unknown {
  if (isJsonPrimitive(value)) return value;
  const trail = [...path];
  const where = (): string => pathText(trail);
  const walk = new Walk(VERB);
  const refusal = (what: string): PathError =>
    pathError(
      'unwritable',
      VERB,
      where(),
      `JSON cannot hold ${what}. Convert it before the diff, or ignore it.`,
    );

  function jsonOf(source: unknown): unknown {
    if (isDate(source) && Number.isNaN(source.getTime())) throw refusal('an invalid date');
    const json =
      typeof source === 'object' && source !== null && hasJsonForm(source) ? jsonFormOf(source) : source;
    if (isJsonPrimitive(json)) return json;
    if (typeof json !== 'object' || json === null)
      throw refusal(typeof json === 'number' ? String(json) : typeName(json));
    const kind = kindOf(json);
    if (kind !== 'array' && LISTING[kind].holds !== 'members') throw refusal(`this ${className(json)}`);
    if (walk.isInside(source)) throw refusal('an object that holds itself');
    walk.enter(source, where);
    const keys = Object.keys(json);
    walk.count(source as object, keys.length, where);
    const data = Array.isArray(json)
      ? Array.from(json, (item, at) => below(at, item))
      : membersOf(json as Holder, keys);
    walk.leave();
    return data;
  }

  /** A member that is `undefined` is absent, as it is in JSON. */
  function membersOf(object: Holder, keys: readonly string[]): object {
    const data = {};
    for (const key of keys) {
      const member = object[key];
      if (member !== undefined) putData(data, key, below(key, member));
    }
    return data;
  }

  function below(key: Segment, child: unknown): unknown {
    trail.push(key);
    const json = jsonOf(child);
    trail.pop();
    return json;
  }

  return jsonOf(value);
}

function isJsonPrimitive(value: unknown): boolean {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}
