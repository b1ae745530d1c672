import { ANY_DEPTH, type Segment, WILDCARD } from '../path/segment.js';
import { expand } from '../patterns/expand.js';
import { hasStep } from '../resolver/exists.js';
import { isSparse } from '../values/arrays.js';
import { compile, evaluate, literal } from './engine.js';
import { compileGetter, READ_HELPERS, readSource } from './getter.js';

export type Collector = (target: unknown) => unknown[];

/** Each one nests a loop, and on data with cycles multiplies the work. The resolver has a limit for that. */
const MAX_COMPILED_WILDCARDS = 4;

/** Compiles `getAll` for one pattern. Both engines loop over arrays themselves, and leave the rest to the resolver. */
export function compileCollector(pattern: readonly Segment[]): Collector {
  const wildcards = pattern.filter((key) => key === WILDCARD).length;
  if (wildcards > MAX_COMPILED_WILDCARDS || pattern.includes(ANY_DEPTH))
    return (target) => collect(target, pattern, 0, []);
  const names = pattern.filter((key) => key !== WILDCARD);
  return compile(
    names,
    () => generateCollector(pattern),
    () => closeCollector(pattern),
  );
}

function generateCollector(pattern: readonly Segment[]): Collector {
  const last = pattern.length - 1;
  const lists: string[] = [];
  const sourceFrom = (at: number): string => {
    if (at > last) return 'out[n++]=o;';
    const segment = pattern[at]!;
    if (segment !== WILDCARD) {
      const rest =
        at < last ? sourceFrom(at + 1) : `if(o!==undefined||has(h,${literal(segment)}))out[n++]=o;`;
      return `if(o!==undefined&&o!==null){${at < last ? '' : 'h=o;'}o=${readSource(segment)};${rest}}`;
    }
    const [list, index] = [`list${at}`, `i${at}`];
    const cycles = lists.map((outer) => `if(o===${outer})return collect(t,pattern,0,[]);`).join('');
    // Growing an array costs more than the reads do, and the first list is a good guess at the count.
    const room = lists.length === 0 ? `out=new Array(${list}.length);` : '';
    lists.push(list);
    const item = at < last ? sourceFrom(at + 1) : `if(o!==undefined||${index} in ${list})out[n++]=o;`;
    const loop = `const ${list}=o;${room}for(let ${index}=0;${index}<${list}.length;${index}++){o=${list}[${index}];${item}}`;
    const other = room
      ? `return collect(o,pattern,${at},[])`
      : `out.length=n;n=collect(o,pattern,${at},out).length`;
    return `if(Array.isArray(o)&&!isSparse(o)){${cycles}${loop}}else{${other}}`;
  };
  const start = pattern.includes(WILDCARD) ? '' : '=[]';
  const body = `let o=t,v,h,n=0,out${start};${sourceFrom(0)}if(out===undefined)return[];if(out.length!==n)out.length=n;return out`;
  return evaluate(`function generatedGetAll(t){${body}}`, {
    ...READ_HELPERS,
    pattern,
    collect,
    isSparse,
    has: hasStep,
  });
}

function closeCollector(pattern: readonly Segment[]): Collector {
  const at = pattern.indexOf(WILDCARD);
  const key = pattern.at(-1)!;
  // One list with members below its items is the common case.
  if (at < 0 || at !== pattern.lastIndexOf(WILDCARD) || key === WILDCARD)
    return (target) => collect(target, pattern, 0, []);
  const getList = compileGetter(pattern.slice(0, at));
  const getHolder = compileGetter(pattern.slice(at + 1, -1));
  const getValue = compileGetter([key]);
  return function closureGetAll(target) {
    const list = getList(target);
    if (!Array.isArray(list) || isSparse(list)) return collect(list, pattern, at, []);
    const values: unknown[] = [];
    for (let index = 0; index < list.length; index++) {
      const holder = getHolder(list[index]);
      const value = getValue(holder);
      if (value !== undefined || hasStep(holder, key)) values.push(value);
    }
    return values;
  };
}

/** Adds to `values` the matches of the pattern's steps from `at` on. */
export function collect(
  holder: unknown,
  pattern: readonly Segment[],
  at: number,
  values: unknown[],
): unknown[] {
  expand(holder, at === 0 ? pattern : pattern.slice(at), (value) => values.push(value));
  return values;
}
