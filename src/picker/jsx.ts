import type { ColumnPicker } from './column-picker.js';
import type { PickerSettings } from './picker-view.js';

interface PickerProps extends Partial<PickerSettings> {
  value?: readonly { path: string; header?: string }[] | null | undefined;
  /** React 18 writes `className` on a custom element as it stands. */
  class?: string | undefined;
}

/** An event of the picker comes from nothing but the picker. */
type PickerHandler<Handler> = Handler extends (event: infer Event) => void
  ? { handle(event: Event & { target: ColumnPicker }): void }['handle']
  : never;

type WithPickerEvents<Props> = {
  [Name in keyof Props]: Name extends 'onInput' | 'onChange'
    ? PickerHandler<Props[Name]> | undefined
    : Props[Name];
};

// This merges with React's types where a program has them. Importing them would make every program need them.
declare global {
  namespace React {
    interface HTMLAttributes<T> {}
    interface ClassAttributes<T> {}

    namespace JSX {
      // As an inherited member, the tag may still be declared by a program itself.
      interface IntrinsicElements extends PickerElements {}
    }
  }
}

interface PickerElements {
  'column-picker': WithPickerEvents<React.HTMLAttributes<ColumnPicker>> &
    React.ClassAttributes<ColumnPicker> &
    PickerProps;
}
