import type { Segment } from '../path/segment.js';
import { updateBelow, updatePath } from '../resolver/update.js';
import { refuse } from '../resolver/write-errors.js';
import type { Holder } from '../values/holder.js';
import { compile, evaluate, literal, type Updater } from './engine.js';
import { childForWrite, isOddSource, needsResolver, needsResolverToStore, storeSource } from './setter.js';

/** Compiles `update` for one path. It takes the same steps itself as a compiled `set` does. */
export function compileUpdater(path: readonly Segment[]): Updater {
  return compile(path, generateUpdater, closeUpdater);
}

function generateUpdater(path: readonly Segment[]): Updater {
  const steps = path.map((segment, at) => {
    const key = literal(segment);
    const resolve = `return update(o,path,f,${at});`;
    if (at === path.length - 1)
      return needsResolverToStore(segment)
        ? resolve
        : `if(${isOddSource(segment)})${resolve}v=f(o[${key}]);${storeSource(segment, at)}`;
    return needsResolver(segment)
      ? resolve
      : `v=o[${key}];if(typeof v!="object"||v===null)return resume(o,${at},v,f);o=v;`;
  });
  const start = 'let v;if(typeof o!="object"||o===null)return update(o,path,f,0);';
  return evaluate(`function generatedUpdate(o,f){${start}${steps.join('')}}`, {
    path,
    refuse,
    update: updatePath,
    resume: (holder: Holder, at: number, member: unknown, change: (current: never) => unknown) =>
      updateBelow(holder, path, at, childForWrite(holder, path[at]!, member), change),
  });
}

function closeUpdater(path: readonly Segment[]): Updater {
  return (target, change) => updatePath(target, path, change);
}
