import { classChain, className } from './classes.js';
import type { Holder } from './holder.js';
import { withoutComments } from './without-comments.js';

// No reflection shows `#private` state or what a closure holds, so these read the source of a class.

interface ClassSource {
  /** The classes as they were written. */
  readonly whole: string;
  /** Their methods and accessors. */
  readonly methods: readonly string[];
  readonly hasPrivateFields: boolean;
  /** Whether they seem to keep state in a `WeakMap`. */
  readonly filesState: boolean;
}

/** What compilers make of `#private` for older engines. */
const COMPILED_PRIVATE = /_(classP|p)rivate\w*\)?\(\s*this\b|\(this,\s*[\w$]+,\s*"f"\)/;
/** State that is filed under the instance, in a `WeakMap`. */
const FILED = /(?<!\b(?:Reflect|_|lodash))\.set\(this,/;

const sources = /* @__PURE__ */ new WeakMap<object, ClassSource>();

function sourceOf(instance: object): ClassSource {
  const prototype = Object.getPrototypeOf(instance) ?? Object.prototype;
  let source = sources.get(prototype);
  if (!source) {
    source = readSource(classChain(instance));
    sources.set(prototype, source);
  }
  return source;
}

function readSource(chain: readonly object[]): ClassSource {
  const classes: string[] = [];
  const methods: string[] = [];
  for (const link of chain) {
    for (const key of Reflect.ownKeys(link)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(link, key)!;
      const texts = [value, get, set].filter((part) => typeof part === 'function').map(textOfFunction);
      (key === 'constructor' ? classes : methods).push(...texts);
    }
  }
  const whole = [...classes, ...methods].join('\n');
  // What a method files is more likely a cache. What the constructor files, every instance needs.
  const constructors = methods.reduce((text, method) => text.replace(method, ''), classes.join('\n'));
  const filesState = FILED.test(constructors) && /(?<!bind)\(this[,)]/.test(methods.join('\n'));
  return {
    whole,
    methods,
    filesState,
    hasPrivateFields: COMPILED_PRIVATE.test(whole) || privateNamesIn(whole).length > 0,
  };
}

function textOfFunction(code: unknown): string {
  return withoutComments(Function.prototype.toString.call(code));
}

/** The `#private` names that instances have. Each is both used and declared, which rules out most text in strings. */
function privateNamesIn(text: string): string[] {
  const used = new Set(
    Array.from(text.matchAll(/\.#([\p{L}\d_$]+)/gu), ([, name]) => name!.replaceAll('$', '\\$&')),
  );
  return [...used].filter(
    (name) =>
      new RegExp(`[\\s;{}*]#${name}\\s*[=;(}\\n]`).test(text) &&
      !new RegExp(`static\\s*(get|set|async)?[\\s*]*#${name}(?![\\w$])`).test(text),
  );
}

/** Whether an instance has state that no copy of its fields would take along. */
export function hasPrivateState(instance: object): boolean {
  const { hasPrivateFields, filesState } = sourceOf(instance);
  return hasPrivateFields || filesState;
}

/** As `hasPrivateState`, without the state in a `WeakMap`, which may turn out to be a cache. */
export function hasPrivateFields(instance: object): boolean {
  return sourceOf(instance).hasPrivateFields;
}

/** Whether any method or setter assigns to the instance, or to what it holds. */
export function changesItself(instance: object): boolean {
  const assignment = /this\.#?[\w$.]+(\[[^\]]*\])?\s*(\+\+|--|[-+*/]?=(?!=))|(\+\+|--)this\./;
  return sourceOf(instance).methods.some((method) => assignment.test(method) || /^set\s/.test(method));
}

/** Whether `clone()` hands the copy a `#private` object of the source's, which can then be changed in place. */
export function cloneSharesPrivateState(instance: object): boolean {
  if (!hasPrivateFields(instance)) return false;
  const { whole } = sourceOf(instance);
  const clone = textOfFunction((instance as Holder).clone);
  return privateNamesIn(whole).some((name) => {
    const field = `this\\.#${name}`;
    const isIn = (text: string, pattern: string): boolean => new RegExp(pattern).test(text);
    const isAssigned = isIn(clone, `\\.#${name}\\s*=\\s*${field}\\s*[;,}\\n]`);
    const isPassed = isIn(
      clone,
      `new (${className(instance).replaceAll('$', '\\$&')}|this\\.constructor)\\(([^(){}[\\]]*,)?\\s*${field}\\s*[,)]`,
    );
    const isKeptAsPassed = isIn(whole, `${field}\\s*=\\s*[\\w$]+\\s*[;,}\\n]`);
    const isChanged = isIn(
      whole,
      `${field}(\\.(push|pop|splice|set|add|delete|clear)\\(|(\\.[\\w$]+|\\[[^\\]]*\\])+\\s*[-+]?=(?!=))`,
    );
    const isHandedOut = isIn(whole, `return ${field}\\s*[;}\\n]`) && isIn(whole, `#${name}\\s*=\\s*[[{]`);
    return (isAssigned || (isPassed && isKeptAsPassed)) && (isChanged || isHandedOut);
  });
}

/** Whether a field holds an arrow function of the instance's own class, whose `this` is that instance for good. */
export function isTiedTo(instance: object, field: unknown): boolean {
  const text = textOfFunction(field);
  return isArrow(text) && /\bthis\b/.test(text) && sourceOf(instance).whole.includes(text);
}

/** Whether a method finds its data through `this`, and so works on a copy. */
export function usesThis(method: unknown): boolean {
  const text = textOfFunction(method);
  return !isArrow(text) && /\bthis\./.test(text);
}

function isArrow(text: string): boolean {
  return /^(async\s*)?(\(|[\w$]+\s*=>)/.test(text);
}

export function isNative(code: unknown): boolean {
  return typeof code === 'function' && /\{\s*\[native code\]\s*\}$/.test(textOfFunction(code));
}

export function isClass(code: unknown): boolean {
  return /^class\b/.test(textOfFunction(code));
}
