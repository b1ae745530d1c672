import { checksOf, defOf, encoderOf, type Meta, metaOf, type Schema } from '../zod.js';
import type { Modifiers } from './model.js';

const WRAPPERS = /^(optional|nonoptional|nullable|default|prefault|catch|readonly|success|lazy|pipe)$/;
const COUNTING_CHECKS = /^(min|max)_(length|size)$|^(length|size)_equals$/;

/** Peels the wrappers off a schema, from the outside in. Of a pipe, it follows the side that takes input. */
export function modifiersOf(schema: Schema): Modifiers {
  const found = {
    schema,
    inner: schema,
    meta: {} as Meta,
    isOptional: false,
    isExactlyOptional: false,
    isNullable: false,
    getDefault: undefined as Modifiers['getDefault'],
    hasOutputDefault: false,
    catches: false,
    isPreprocessed: false,
    isTransformed: false,
    encode: undefined as Modifiers['encode'],
    isSeparable: true,
  };
  let mustExist = false;
  let hasDefault = false;
  for (;;) {
    const { inner } = found;
    const def = defOf(inner);
    const { type } = def;
    found.meta = { ...metaOf(inner), ...found.meta };
    found.isSeparable &&=
      type !== 'pipe' &&
      type !== 'catch' &&
      checksOf(inner).every(({ check }) => COUNTING_CHECKS.test(check!));
    if (!WRAPPERS.test(type)) return found;

    if (type === 'nonoptional') mustExist = true;
    else if (type === 'nullable') found.isNullable = true;
    else if (type === 'catch') found.isOptional = found.catches = true;
    else if (type === 'optional' && !mustExist) {
      found.isOptional = true;
      found.isExactlyOptional ||= inner._zod.traits.has('$ZodExactOptional');
    } else if (type === 'default' || type === 'prefault') {
      found.isOptional = true;
      hasDefault ||= !found.getDefault && type === 'default';
      found.getDefault ??= () => def.defaultValue;
    }

    if (type === 'lazy') found.inner = (inner._zod as unknown as { innerType: Schema }).innerType;
    else if (type === 'pipe') {
      const isPreprocess = defOf(def.in).type === 'transform';
      found.isPreprocessed ||= isPreprocess;
      found.isTransformed ||= !isPreprocess;
      const [outer, own] = [found.encode, encoderOf(inner)];
      if (own) found.encode = outer ? (value) => own(outer(value)) : own;
      found.hasOutputDefault ||= hasDefault;
      found.inner = isPreprocess ? def.out : def.in;
    } else found.inner = def.innerType;
  }
}
