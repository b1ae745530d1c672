import { useEffect, useMemo } from 'react';
import { segmentsOf } from '../accessor/path-cache.js';
import { controlType } from '../form/controls/control-type.js';
import { isControl } from '../form/controls/controls.js';
import { shapeOf } from '../form/controls/shape-of.js';
import { isSwitchedOn } from '../form/controls/show-control.js';
import { stateOf } from '../form/state/create-form.js';
import type { FieldState } from '../form/state/field-state.js';
import type { At, Form, ValueAt } from '../form/state/form.js';
import { pathText } from '../path/path-text.js';
import type { PathInput } from '../path/segment.js';
import type { Schema } from '../schema/zod.js';
import {
  type ChoiceProps,
  type CommonProps,
  type ControlProps,
  choiceProps,
  contentProps,
} from './control-props.js';
import { FieldControls } from './field-controls.js';
import { useControlType } from './use-control-type.js';
import { useSnapshot } from './use-snapshot.js';

type Many<Item = unknown> = readonly Item[] | ReadonlySet<Item>;
/** What one choice holds: an item if `V` is a list, and else `V`. */
type ChoiceOf<V> = V extends Many<infer Item> ? Item : V;

/**
 * A field's state, and what ties a control to it.
 *
 * @example
 * const { props, issues, blurred }: FieldBinding<string | undefined> = useField(form, 'email');
 *
 * @see `docs/react.md`
 */
export interface FieldBinding<V = unknown> extends FieldState<V> {
  /** To spread on an input, a textarea or a select. */
  readonly props: ControlProps<V extends undefined | null ? never : V extends Many ? string[] : string>;
  /** The props of the radio button for one value. For a list, those of the checkbox for one item. */
  choice(value: ChoiceOf<V>): ChoiceProps;
}

/**
 * The options of `useField`.
 *
 * @example
 * const options: FieldOptions = { control: 'datetime-local' };
 *
 * @see `docs/react.md`
 */
export interface FieldOptions {
  /** The kind of control, in place of the schema's: an input's type, `textarea` or `select`. */
  control?: string | undefined;
}

/**
 * Follows one field of a form, and renders again only when that field changes.
 *
 * @example
 * const { props, issues } = useField(form, 'lines[0].quantity');
 * <input {...props} />;
 *
 * @throws {PathError} `missing` for a path that the schema does not have.
 * @see `docs/react.md`
 */
export function useField<S extends Schema, const P extends PathInput>(
  form: Form<S>,
  path: At<S, P>,
  options?: FieldOptions,
): FieldBinding<ValueAt<S, P>>;
export function useField(form: Form, path: PathInput, { control }: FieldOptions = {}): object {
  const state = stateOf(form);
  const { store, fields } = state;
  const segments = segmentsOf(path);
  const field = useSnapshot(store, segments, () => fields.at(segments));
  const model = store.routeTo(segments, 'read').at(-1)!;
  const shape = shapeOf(model);
  const suggested = control ?? controlType(model, store.conventions) ?? 'text';
  const { kind, attribute, inspect } = useControlType(suggested, { isStated: control !== undefined });

  const controls = useMemo(() => new FieldControls(state), [state]);
  const view = { path: segments, field, model, shape, kind };
  useEffect(() => controls.connect(), [controls]);
  useEffect(() => controls.commit(view));

  const common: CommonProps = {
    name: pathText(segments),
    ref: (element) => controls.attach(element, view),
    onChange: ({ target }) => controls.onChange(target, view),
    onBlur: (event) => controls.onBlur(event ?? {}, view),
    'aria-invalid': (field.blurred && field.issues.length > 0) || undefined,
  };
  const isSwitch = suggested === 'checkbox' && kind === 'checkbox' && shape.isBoolean && !shape.isList;
  const props: ControlProps<string | string[]> = {
    ...common,
    ...(attribute && { type: attribute }),
    ...(isSwitch && { value: 'true', checked: isSwitchedOn(field.value, shape) }),
    ...contentProps(kind, field, shape, controls.typedText(view)),
    onInput: ({ target }) => controls.onInput(target, view),
    ref: (element) => {
      controls.attach(element, view);
      if (element && isControl(element)) inspect(element);
    },
  };
  const choice = (value: unknown): ChoiceProps => ({ ...common, ...choiceProps(value, field, shape) });
  return { ...field, props, choice };
}
