import { createElement, memo, type ReactElement, useMemo } from 'react';
import { segmentsOf } from '../accessor/path-cache.js';
import { Places } from '../form/nodes/places.js';
import { allWords, type FormWords } from '../form/render/words.js';
import { stateOf } from '../form/state/create-form.js';
import type { Form } from '../form/state/form.js';
import { pathText } from '../path/path-text.js';
import type { PathInput } from '../path/segment.js';
import type { Schema } from '../schema/zod.js';
import type { FieldComponents } from './components.js';
import { drawNode } from './draw-node.js';

/**
 * The props of `<Fields>`.
 *
 * @example
 * const props: FieldsProps = { form, path: 'customer', words: de.formWords };
 *
 * @see `docs/fields.md`
 */
export interface FieldsProps<S extends Schema = Schema> {
  form: Form<S>;
  /** The part to draw. Without it, that is the whole form. */
  path?: PathInput | undefined;
  components?: FieldComponents | undefined;
  words?: Partial<FormWords> | undefined;
}

/**
 * Draws what `describe` says of a form, with your components, or else as plain HTML. It has no `<form>` and no submit button.
 *
 * @example
 * <Fields form={form} path="customer" components={{ text: TextField }} />;
 *
 * @throws {PathError} `missing` for a path that the schema does not have.
 * @see `docs/fields.md`
 */
export function Fields<S extends Schema>({
  form,
  path = '',
  components,
  words,
}: FieldsProps<S>): ReactElement {
  return createElement(SteadyFields, { form, path: segmentsOf(path), components, words });
}

/** Objects that are written inline are new at each render of the parent, which must not render every field. */
const SteadyFields = /* @__PURE__ */ memo(
  function FieldsOfForm({ form, path = '', components = {}, words: stated }: FieldsProps) {
    const { store } = stateOf(form);
    const words = allWords(stated);
    const { yes, no, option } = words;
    const places = useMemo(
      () => new Places(store, { yes, no, option, language: store.conventions.locale }),
      [store, yes, no, option],
    );
    const segments = segmentsOf(path);
    const drawing = { form: form as Form, store, places, components, words };
    return drawNode(drawing, segments, pathText(segments));
  },
  (old, now) =>
    old.form === now.form &&
    hasSameMembers(old.path as object, now.path as object) &&
    hasSameMembers(old.components, now.components) &&
    hasSameMembers(old.words, now.words),
);

function hasSameMembers(old: object = {}, now: object = {}): boolean {
  return Object.keys({ ...old, ...now }).every((key) => Reflect.get(old, key) === Reflect.get(now, key));
}
