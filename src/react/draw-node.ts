import { createElement, Fragment, memo, type ReactElement, type ReactNode, useMemo } from 'react';
import { controlType } from '../form/controls/control-type.js';
import type { Place } from '../form/nodes/place.js';
import type { Places } from '../form/nodes/places.js';
import { isIssueDue } from '../form/render/field-renderer.js';
import type { AllWords } from '../form/render/words.js';
import { issuesOf } from '../form/state/field-statuses.js';
import type { Form } from '../form/state/form.js';
import type { Store } from '../form/state/store.js';
import { isSameSequence } from '../kinds/leaf.js';
import type { Segments } from '../path/segment.js';
import { readPath } from '../resolver/read.js';
import {
  componentFor,
  type FieldComponents,
  type FieldProps,
  type GroupProps,
  type ListProps,
  type NodeProps,
} from './components.js';
import { PlainField } from './plain-field.js';
import { OnDemand, PlainAlternatives, PlainGroup } from './plain-group.js';
import { PlainList, PlainRecord } from './plain-rows.js';
import { useField } from './use-field.js';
import { useJsonField } from './use-json-field.js';
import { useList } from './use-list.js';
import { useSnapshot } from './use-snapshot.js';

/** What all the nodes of one `<Fields>` share. */
interface Drawing {
  readonly form: Form;
  readonly store: Store;
  readonly places: Places;
  readonly components: FieldComponents;
  readonly words: AllWords;
}

interface Drawn {
  readonly drawing: Drawing;
  readonly place: Place;
}

export function drawNode(drawing: Drawing, path: Segments, key?: string): ReactElement {
  return createElement(NodeAt, { key, drawing, path });
}

/** Each node follows the form by itself, so a group that renders again leaves its parts alone. */
const NodeAt = /* @__PURE__ */ memo(
  function NodeOfForm({ drawing, path }: { drawing: Drawing; path: Segments }) {
    const { form, store, places, components, words } = drawing;
    const node = useSnapshot(store, path, () => places.at(path).node);
    const viewOf = (): typeof Group => viewFor(store, places.at(path));
    const view = useSnapshot(store, path, viewOf);
    const chooser = components.alternatives ?? PlainAlternatives;
    return createElement(
      Fragment,
      null,
      node.alternatives && createElement(chooser, { form, node, words, messages: [] }),
      createElement(view, { key: node.control, drawing, place: places.at(path) }),
    );
  },
  (old, now) => old.drawing === now.drawing && isSameSequence(old.path, now.path),
);

function viewFor(store: Store, { node, path, showsJson }: Place): typeof Group {
  if (showsJson) return JsonField;
  if (node.kind === 'field') return Field;
  // What was loaded in place of a list has no rows, only an issue.
  const isNoList = node.kind === 'list' && !Array.isArray(readPath(store.draft.live, path) ?? []);
  return node.kind === 'group' || isNoList ? Group : Rows;
}

function Field(drawn: Drawn): ReactElement {
  const { drawing, place } = drawn;
  const type = controlType(place.model, drawing.store.conventions)!;
  return drawField(drawn, type, useField(drawing.form, place.path, { control: type }));
}

function JsonField(drawn: Drawn): ReactElement {
  const { drawing, place } = drawn;
  const { field, hiddenInputs } = useJsonField(drawing.form, drawing.store, place.path);
  return createElement(Fragment, null, drawField(drawn, 'textarea', field), hiddenInputs);
}

function drawField({ drawing, place }: Drawn, type: string, field: FieldProps['field']): ReactElement {
  const { form, components, words } = drawing;
  const { node } = place;
  const messages = field.blurred ? [...new Set(field.issues.map(({ message }) => message))] : [];
  const props = { form, node, words, messages, field };
  const own = componentFor<FieldProps>(components, node, 'field');
  return own ? createElement(own, props) : createElement(PlainField, { ...props, place, type });
}

function Group(drawn: Drawn): ReactElement {
  const { components } = drawn.drawing;
  const { node } = drawn.place;
  const own = node.kind === 'group' ? componentFor<GroupProps>(components, node, 'group') : components.group;
  return createElement(own ?? PlainGroup, useGroupProps(drawn));
}

function Rows(drawn: Drawn): ReactElement {
  const { drawing, place } = drawn;
  const { node, path, parts, entries, rowCount } = place;
  const props = useGroupProps(drawn);
  const list = useList(drawing.form, path);
  const { names = [] } = list as { names?: readonly string[] };
  const indexes = new Map(names.map((name, at) => [name, at]));
  const steps = node.kind === 'list' ? Array.from({ length: rowCount }, (_, at) => parts.size + at) : entries;
  const rows = steps.map((step) => {
    const index = typeof step === 'number' ? step : indexes.get(step)!;
    const { label } = drawing.places.at([...path, step]);
    return { key: list.keys[index]!, index, label, content: drawNode(drawing, [...path, step]) };
  });
  const plain = node.kind === 'list' ? PlainList : PlainRecord;
  const component =
    componentFor<ListProps>(drawing.components, node, node.kind) ?? (plain as typeof PlainList);
  return createElement(component, { ...props, list, rows });
}

function useGroupProps({ drawing, place: { node, path, parts } }: Drawn): GroupProps {
  const { form, store, words } = drawing;
  // As text, they are the same until they change.
  const text = useSnapshot(store, path, () => JSON.stringify(ownMessages(store, path)));
  const messages = useMemo(() => JSON.parse(text) as string[], [text]);
  const props: NodeProps = { form, node, words, messages };
  const members: ReactNode = [...parts.keys()].map((key) => drawNode(drawing, [...path, key], String(key)));
  const children = node.onDemand ? createElement(OnDemand, { ...props, children: members }) : members;
  return { ...props, children };
}

function ownMessages({ statuses }: Store, path: Segments): string[] {
  const issues = isIssueDue(statuses, path) ? issuesOf(statuses.find(path)?.value) : [];
  return issues.map(({ message }) => message);
}
