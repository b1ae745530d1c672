import { checksOf, defOf, innerOfLazy, metaOf, type Schema } from '../zod.js';
import type { Modifiers } from './model.js';

const WRAPPERS = /^(optional|nonoptional|nullable|default|prefault|catch|readonly|success|lazy|pipe)$/;
/** These count children or say which apply, and leave the rest to each child. */
const SEPARABLE_CHECKS = /^(min|max)_(length|size)$|^(length|size)_equals$|^conditions$/;

type Draft = { -readonly [K in keyof Modifiers]: Modifiers[K] };

/** Peels the wrappers off a schema, from the outside in. Of a pipe, it follows the side that takes input. */
export function modifiersOf(schema: Schema): Modifiers {
  const found: Draft = {
    schema,
    inner: schema,
    meta: {},
    isOptional: false,
    isExactlyOptional: false,
    isNullable: false,
    getDefault: undefined,
    hasOutputDefault: false,
    catches: false,
    isPreprocessed: false,
    preprocessors: [],
    isTransformed: false,
    codecs: undefined,
    instanceOf: undefined,
    isComputed: false,
    isSeparable: true,
  };
  let mustExist = false;
  let hasDefault = false;
  for (;;) {
    const { inner } = found;
    const def = defOf(inner);
    const { type } = def;
    found.meta = { ...metaOf(inner), ...found.meta };
    found.instanceOf ??= def.instanceOf;
    found.isComputed ||= def.isComputed === true;
    found.getDefault ??= def.getInitial;
    found.isSeparable &&=
      type !== 'pipe' &&
      type !== 'catch' &&
      checksOf(inner).every(({ check }) => SEPARABLE_CHECKS.test(check!));
    if (!WRAPPERS.test(type)) return found;

    if (type === 'nonoptional') mustExist = true;
    else if (type === 'nullable') found.isNullable = true;
    else if (type === 'catch') {
      found.isOptional = true;
      found.catches = true;
    } else if (type === 'optional' && !mustExist) {
      found.isOptional = true;
      found.isExactlyOptional ||= inner._zod.traits.has('$ZodExactOptional');
    } else if (type === 'default' || type === 'prefault') {
      found.isOptional = true;
      hasDefault ||= !found.getDefault && type === 'default';
      found.getDefault ??= () => def.defaultValue;
    }

    if (type === 'pipe') {
      found.hasOutputDefault ||= hasDefault;
      enterPipe(found);
    } else if (type === 'lazy') found.inner = innerOfLazy(inner);
    else found.inner = def.innerType;
  }
}

/** Notes what the pipe at `found.inner` does to a value, and moves on to the side that describes the input. */
function enterPipe(found: Draft): void {
  const pipe = found.inner;
  const def = defOf(pipe);
  const isPreprocess = defOf(def.in).type === 'transform';
  found.isPreprocessed ||= isPreprocess;
  if (isPreprocess) found.preprocessors = [...found.preprocessors, def.in];
  found.inner = isPreprocess ? def.out : def.in;
  // An instance has the members that it was made from, so it is read as it is.
  if (def.instanceOf) return;
  found.isTransformed ||= !isPreprocess;
  if (def.reverseTransform) found.codecs = [...(found.codecs ?? []), pipe];
}
