import { getOrAdd } from '../../basics/get-or-add.js';
import type { Model } from '../../schema/model/model.js';
import { modelFor } from '../../schema/model/model-at.js';
import { encoderOf, runBackward } from '../../schema/run.js';
import { schemasIn, userCodeIn } from '../../schema/user-code.js';
import {
  AsyncSchemaError,
  defOf,
  encodeOrThrow,
  innerOfLazy,
  type Payload,
  type Schema,
} from '../../schema/zod.js';

// Codecs are run backwards one place at a time, as the writer comes to it: a place's members are still outputs.

type Encode = (output: unknown) => unknown;

export function encoded(output: unknown, model: Model | undefined): unknown {
  const encode = model && encoderFor(model.schema);
  if (!encode || output === undefined) return output;
  // A null is a nil element, unless it is what a codec makes of some text.
  if (output === null && (model.isNullable || !takesBack(model.schema, null))) return null;
  return encode(output);
}

/** A model's default, to write. That of `.prefault()` is an input already. */
export function encodedDefault(value: unknown, model: Model): unknown {
  let def = defOf(model.schema);
  while (def.innerType && !/^(default|prefault)$/.test(def.type)) def = defOf(def.innerType);
  return model.hasOutputDefault || def.type === 'default' ? encoded(value, model) : value;
}

/** For a record or a Map whose keys go through a codec, what gives the name for a key. */
export function keyEncoderOf(model: Model | undefined): Encode | undefined {
  const keyType = model?.type === 'object' ? (defOf(model.inner).keyType as Schema | undefined) : undefined;
  const encode = keyType && encoderFor(keyType);
  if (!encode) return undefined;
  return (key) => {
    // An object has made text of a key that was a number.
    const output = [key, Number(key)].find((one) => String(one) === String(key) && takesBack(keyType, one));
    return output === undefined ? key : encode(output);
  };
}

/** As `modelFor`. Where no tag says which option of a union a value is in, the one that takes it has the say on shared members. */
export function modelToWrite(declared: Model, value: unknown): Model {
  const model = modelFor(declared, value);
  if (model.type !== 'union' || typeof value !== 'object' || !holdsCodec(model.inner)) return model;
  const arm = likeliest(model.arms, ({ inner }) => inner, value);
  // `childModels` asks the first arm, and `membersOf` lets the last one win.
  return arm ? { ...model, arms: [arm, ...model.arms, arm] } : model;
}

const encoders = /* @__PURE__ */ new WeakMap<Schema, { encode: Encode | undefined }>();

function encoderFor(schema: Schema): Encode | undefined {
  return (encoders.get(schema) ?? getOrAdd(encoders, schema, () => ({ encode: makeEncoder(schema) }))).encode;
}

function makeEncoder(schema: Schema): Encode | undefined {
  const def = defOf(schema);
  if (def.type === 'pipe') return pipeEncoder(schema);
  if (def.type === 'union') return unionEncoder(def.options);
  if (def.type === 'lazy') return encoderFor(innerOfLazy(schema));
  if (def.type === 'intersection') return encoderFor(def.left) ?? encoderFor(def.right);
  const encode = def.innerType && encoderFor(def.innerType);
  if (!encode || !/^(optional|nullable)$/.test(def.type)) return encode;
  const blank = def.type === 'nullable' ? null : undefined;
  return (output) => (output === blank ? output : encode(output));
}

function pipeEncoder(pipe: Schema): Encode | undefined {
  const def = defOf(pipe);
  if (defOf(def.in).type === 'transform') return encoderFor(def.out);
  const encodeIn = encoderFor(def.in);
  // An instance has the members that it was made from.
  if (def.instanceOf) return encodeIn;
  const encodeOut = encoderOf(pipe) ?? wholeEncoder(def.out);
  return encodeIn && encodeOut ? (output) => encodeIn(encodeOut(output)) : (encodeIn ?? encodeOut);
}

/** The writer never comes to the places at the far end of a pipe, so they are all encoded at once. */
function wholeEncoder(schema: Schema): Encode | undefined {
  if (!holdsCodec(schema)) return undefined;
  return (output) => {
    const trial = tryBackward(schema, output);
    if (trial) return trial.issues.length === 0 ? trial.value : encodeOrThrow(schema, output);
    const encode = encoderFor(schema);
    return encode ? encode(output) : output;
  };
}

function unionEncoder(options: readonly Schema[]): Encode | undefined {
  if (!options.some(encoderFor)) return undefined;
  return (output) => {
    const option = likeliest(options, (schema) => schema, output);
    const encode = option && encoderFor(option);
    return encode ? encode(output) : output;
  };
}

/** The first option that takes an output; else one that cannot be asked; else the first of its type, since nothing is validated. */
function likeliest<T>(
  options: readonly T[],
  schemaOf: (option: T) => Schema,
  output: unknown,
): T | undefined {
  let unasked: T | undefined;
  let ofItsType: T | undefined;
  for (const option of options) {
    const issues = tryBackward(schemaOf(option), output)?.issues;
    if (issues?.length === 0) return option;
    if (!issues) unasked ??= option;
    else if (!issues.some(isOtherType)) ofItsType ??= option;
  }
  return unasked ?? ofItsType;
}

function isOtherType({ code, path, input }: Payload['issues'][number]): boolean {
  const isMissingMember = input === undefined && path !== undefined && path.length > 0;
  return !isMissingMember && /^invalid_(type|value|union)$/.test(code ?? '');
}

function takesBack(schema: Schema, output: unknown): boolean {
  return tryBackward(schema, output)?.issues.length === 0;
}

/** It is `undefined` if the way leads through a transform, which goes one way, or through an async check. */
function tryBackward(schema: Schema, output: unknown): Payload | undefined {
  try {
    return runBackward(schema, output);
  } catch (error) {
    if (error instanceof AsyncSchemaError || (error as Error | undefined)?.name === 'ZodEncodeError')
      return undefined;
    throw error;
  }
}

const withCodec = /* @__PURE__ */ new WeakMap<Schema, boolean>();

function holdsCodec(schema: Schema): boolean {
  return getOrAdd(
    withCodec,
    schema,
    () => userCodeIn(schema) !== 'none' && [...schemasIn(schema)].some(isCodec),
  );
}

function isCodec(schema: Schema): boolean {
  const { reverseTransform, instanceOf } = defOf(schema);
  return reverseTransform !== undefined && !instanceOf;
}
