import { testOf } from '../filter/filter-test.js';
import { isFilter, listsChildren, type Pattern } from '../path/filter.js';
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
export function compileCollector(pattern: Pattern): Collector {
  const wildcards = pattern.filter(listsChildren).length;
  if (wildcards > MAX_COMPILED_WILDCARDS || pattern.includes(ANY_DEPTH))
    return (target) => collect(target, pattern, 0, []);
  const names = pattern.filter((key) => !listsChildren(key)) as Segment[];
  return compile(
    names,
    () => generateCollector(pattern),
    () => closeCollector(pattern),
  );
}

function generateCollector(pattern: Pattern): Collector {
  const last = pattern.length - 1;
  const lists: string[] = [];
  const sourceFrom = (at: number): string => {
    if (at > last) return 'out[n++]=o;';
    const segment = pattern[at]!;
    if (segment !== WILDCARD && !isFilter(segment)) {
      const rest =
        at < last ? sourceFrom(at + 1) : `if(o!==undefined||has(h,${literal(segment)}))out[n++]=o;`;
      return `if(o!==undefined&&o!==null){${at < last ? '' : 'h=o;'}o=${readSource(segment)};${rest}}`;
    }
    const [list, index] = [`list${at}`, `i${at}`];
    const cycles = lists.map((outer) => `if(o===${outer})return collect(t,pattern,0,[]);`).join('');
    // Growing an array costs more than the reads do, and the first list is a good guess at the count.
    const isFirst = lists.length === 0;
    const room = isFirst ? `out=${isFilter(segment) ? '[]' : `new Array(${list}.length)`};` : '';
    lists.push(list);
    const item = at < last ? sourceFrom(at + 1) : `if(o!==undefined||${index} in ${list})out[n++]=o;`;
    // No text of a filter enters the source, which only calls its test.
    const check = isFilter(segment) ? `if(!test${at}(o))continue;` : '';
    const loop = `const ${list}=o;${room}for(let ${index}=0;${index}<${list}.length;${index}++){o=${list}[${index}];${check}${item}}`;
    const other = isFirst
      ? `return collect(o,pattern,${at},[])`
      : `out.length=n;n=collect(o,pattern,${at},out).length`;
    return `if(Array.isArray(o)&&!isSparse(o)){${cycles}${loop}}else{${other}}`;
  };
  const start = pattern.some(listsChildren) ? '' : '=[]';
  const body = `let o=t,v,h,n=0,out${start};${sourceFrom(0)}if(out===undefined)return[];if(out.length!==n)out.length=n;return out`;
  const tests = pattern.flatMap((step, at) => (isFilter(step) ? [[`test${at}`, testOf(step)]] : []));
  return evaluate(`function generatedGetAll(t){${body}}`, {
    ...READ_HELPERS,
    ...Object.fromEntries(tests),
    pattern,
    collect,
    isSparse,
    has: hasStep,
  });
}

function closeCollector(pattern: Pattern): Collector {
  const at = pattern.findIndex(listsChildren);
  const key = pattern.at(-1) as Segment;
  // One list with members below its items is the common case.
  if (at < 0 || at !== pattern.findLastIndex(listsChildren) || listsChildren(key))
    return (target) => collect(target, pattern, 0, []);
  const getList = compileGetter(pattern.slice(0, at) as Segment[]);
  const getHolder = compileGetter(pattern.slice(at + 1, -1) as Segment[]);
  const getValue = compileGetter([key]);
  const step = pattern[at];
  const test = isFilter(step) ? testOf(step) : undefined;
  return function closureGetAll(target) {
    const list = getList(target);
    if (!Array.isArray(list) || isSparse(list)) return collect(list, pattern, at, []);
    const values: unknown[] = [];
    for (let index = 0; index < list.length; index++) {
      const item = list[index];
      if (test && !test(item)) continue;
      const holder = getHolder(item);
      const value = getValue(holder);
      if (value !== undefined || hasStep(holder, key)) values.push(value);
    }
    return values;
  };
}

/** Adds to `values` the matches of the pattern's steps from `at` on. */
export function collect(holder: unknown, pattern: Pattern, at: number, values: unknown[]): unknown[] {
  expand(holder, at === 0 ? pattern : pattern.slice(at), (value) => values.push(value));
  return values;
}
