import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { FormNode } from '../form/nodes/form-node.js';
import type { AllWords } from '../form/render/words.js';
import type { Form } from '../form/state/form.js';
import type { FieldBinding } from './use-field.js';
import type { ListBinding, RecordBinding } from './use-list.js';

/**
 * What `<Fields>` gives every component.
 *
 * @example
 * const Title = ({ node }: NodeProps) => <h2>{node.label}</h2>;
 *
 * @see `docs/fields.md`
 */
export interface NodeProps {
  readonly form: Form;
  readonly node: FormNode;
  /** The messages of the node's own issues, once it is time to show them. */
  readonly messages: readonly string[];
  readonly words: AllWords;
}

/**
 * What `<Fields>` gives the component of a field.
 *
 * @example
 * const Text = ({ node, field }: FieldProps) => <input aria-label={node.label} {...field.props} />;
 *
 * @see `docs/fields.md`
 */
export interface FieldProps extends NodeProps {
  readonly field: FieldBinding;
}

/**
 * What `<Fields>` gives the component of a group.
 *
 * @example
 * const Group = ({ node, children }: GroupProps) => <section aria-label={node.label}>{children}</section>;
 *
 * @see `docs/fields.md`
 */
export interface GroupProps extends NodeProps {
  /** The members that apply, already drawn. */
  readonly children: ReactNode;
}

export interface Row {
  /** For React's `key`. */
  readonly key: string;
  /** Its index in a list. */
  readonly index: number;
  /** Such as "Line 2". In a record, it is the entry's name. */
  readonly label: string;
  readonly content: ReactElement;
}

/**
 * What `<Fields>` gives the component of a list. `children` are the fixed positions of a tuple.
 *
 * @example
 * const List = ({ rows }: ListProps) => <ol>{rows.map(({ key, content }) => <li key={key}>{content}</li>)}</ol>;
 *
 * @see `docs/fields.md`
 */
export interface ListProps extends GroupProps {
  readonly list: ListBinding;
  readonly rows: readonly Row[];
}

/**
 * What `<Fields>` gives the component of a record. `children` are the members that the schema declares.
 *
 * @example
 * const Entries = ({ rows }: RecordProps) => rows.map(({ key, content }) => <div key={key}>{content}</div>);
 *
 * @see `docs/fields.md`
 */
export interface RecordProps extends GroupProps {
  readonly list: RecordBinding;
  readonly rows: readonly Row[];
}

type KnownControl =
  'text' | 'textarea' | 'number' | 'date' | 'select' | 'checkbox' | 'checkboxes' | 'radio' | 'file';

/**
 * The components of `<Fields>`, by the name of a control or of a kind.
 *
 * @example
 * const components: FieldComponents = { field: Text, select: Select, group: Card };
 *
 * @see `docs/fields.md`
 */
export type FieldComponents = {
  readonly [Name in KnownControl | 'field']?: ComponentType<FieldProps> | undefined;
} & {
  readonly group?: ComponentType<GroupProps> | undefined;
  readonly list?: ComponentType<ListProps> | undefined;
  readonly record?: ComponentType<RecordProps> | undefined;
  /** Chooses among the options of a union that has no tag, which are in `node.alternatives`. */
  readonly alternatives?: ComponentType<NodeProps> | undefined;
  /** Any other control gets the props of its node's kind. */
  readonly [control: string]:
    | ComponentType<NodeProps>
    | ComponentType<FieldProps>
    | ComponentType<GroupProps>
    | ComponentType<ListProps>
    | ComponentType<RecordProps>
    | undefined;
};

/** These name what a component's props are, so no schema may pick them as its control. */
const RESERVED = /^(field|group|list|record|alternatives)$/;

/** A schema may come from a server, so a name such as `constructor` must find nothing. */
export function componentFor<Props>(
  components: FieldComponents,
  { control }: FormNode,
  kind: FormNode['kind'],
): ComponentType<Props> | undefined {
  const isNamed = control !== undefined && !RESERVED.test(control) && Object.hasOwn(components, control);
  const named = isNamed ? components[control] : undefined;
  return (named ?? (control === 'hidden' ? undefined : components[kind])) as ComponentType<Props> | undefined;
}
