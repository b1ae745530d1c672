import type { Segment } from '../path/segment.js';
import { type Location, locateIgnoringCase, type Purpose } from '../resolver/ignore-case.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, type Getter, literal } from './engine.js';
import { spellerOf } from './speller.js';

export type Locator = (target: unknown) => Location;

/** Compiles the search for the last holder of a path whose case is ignored. */
export function compileLocator(written: readonly Segment[], purpose: Purpose): Locator {
  return compileSearch(written, purpose) as Locator;
}

/** Compiles a read that ignores case. `read` takes over where the last step is not plainly a member. */
export function compileCaselessGetter(
  written: readonly Segment[],
  read: (location: Location) => unknown,
): Getter {
  return compileSearch(written, 'read', read);
}

/**
 * Each target may spell the names its own way, and may have two that match, so each object's names are looked at.
 * What is remembered is the path as it was last spelled.
 */
function compileSearch(
  written: readonly Segment[],
  purpose: Purpose,
  read?: (location: Location) => unknown,
): Getter {
  const last = written.length - 1;
  const spellers = written.map(spellerOf);
  const memory = { path: written };
  const finish = read ?? ((location: Location): Location => location);

  /** The remembered path is never changed, since a getter on the way may use this search too. */
  const respell = (path: readonly Segment[], at: number, name: Segment): readonly Segment[] => {
    memory.path = path.with(at, name);
    return memory.path;
  };
  const spelledUpTo = (path: readonly Segment[], at: number): Segment[] => [
    ...path.slice(0, at),
    ...written.slice(at),
  ];
  const resolve = (holder: unknown, path: readonly Segment[], at: number): unknown =>
    finish(locateIgnoringCase(holder, spelledUpTo(path, at), purpose, at));
  const stopAt = (holder: unknown, path: readonly Segment[], at: number): unknown =>
    finish({ path: spelledUpTo(path, at + 1), at, holder });

  function generate(): Getter {
    const steps = written.map((segment, at) => {
      const key = literal(segment);
      const handOver = `return resolve(o,p,${at});`;
      if (!spellers[at]) return handOver;
      const spell = `if(typeof o!="object"||o===null||typeof o.has=="function")${handOver}
k=${key} in o?${key}:spell${at}(o,Object.getPrototypeOf(o));if(k===undefined)${handOver}if(k!==p[${at}])p=respell(p,${at},k);`;
      if (at < last) return `${spell}c=o[k];if(c===undefined||c===null)return stopAt(o,p,${at});o=c;`;
      return `${spell}return ${read ? 'o[k]' : `{path:p,at:${at},holder:o}`}`;
    });
    const named = Object.fromEntries(spellers.map((spell, at) => [`spell${at}`, spell]));
    return evaluate(`function generatedSearch(o){let p=memory.path,k,c;${steps.join('')}}`, {
      ...named,
      memory,
      respell,
      resolve,
      stopAt,
    });
  }

  function closureSearch(target: unknown): unknown {
    let { path } = memory;
    let holder = target as Holder;
    for (let at = 0; ; at++) {
      const spell = spellers[at];
      if (!spell || typeof holder !== 'object' || holder === null || typeof holder.has === 'function')
        return resolve(holder, path, at);
      const name = written[at]! in holder ? written[at] : spell(holder, Object.getPrototypeOf(holder));
      if (name === undefined) return resolve(holder, path, at);
      if (name !== path[at]) path = respell(path, at, name);
      if (at === last) return read ? holder[name] : { path, at, holder };
      const child = holder[name];
      if (child == null) return stopAt(holder, path, at);
      holder = child as Holder;
    }
  }

  return compile(written, generate, () => closureSearch);
}
