import { isSameSequence } from '../../kinds/leaf.js';
import { isSameData } from '../../kinds/same-data.js';
import type { Segment, Segments } from '../../path/segment.js';
import { readPath } from '../../resolver/read.js';
import type { Model } from '../../schema/model/model.js';
import { childModels, modelFor } from '../../schema/model/model-at.js';
import { PathTree } from '../state/path-tree.js';
import type { Store } from '../state/store.js';
import { contentsAt } from './contents.js';
import type { FormNode } from './form-node.js';
import { childLabel, type Wording } from './labels.js';
import { nodeOf } from './node-of.js';
import type { Contents, Place, Setting } from './place.js';

/** The one account of what a store shows. Each node stays the same object until something in it changes. */
export class Places {
  private readonly cache = new PathTree<{ version: number; place: Place }>();

  constructor(
    private readonly store: Store,
    private readonly wording: Wording,
  ) {}

  at(path: Segments): Place {
    const { store } = this;
    const known = this.cache.find(path)?.value;
    if (known?.version === store.version) return known.place;
    const setting =
      path.length === 0 ? this.rootSetting() : this.settingIn(this.at(path.slice(0, -1)), path.at(-1)!);
    const facts = { ...setting, ...contentsAt(store, setting) };
    const old = known?.place;
    let node = old && hasSameFacts(old, facts) ? old.node : nodeOf(store, facts, this.wording, old);
    if (old && isSameNode(old.node, node)) node = old.node;
    const place = { ...facts, node };
    this.cache.ensure(path).value = { version: store.version, place };
    return place;
  }

  private rootSetting(): Setting {
    const { root } = this.store;
    return {
      path: [],
      declared: root,
      label: root.meta.label ?? '',
      isRow: false,
      isInReadOnly: false,
      isInUnbegun: false,
      ancestors: [],
    };
  }

  private settingIn(parent: Place, step: Segment): Setting {
    const isKeyed = parent.model.type !== 'list' && typeof step === 'number';
    const key = isKeyed ? String(step) : step;
    const path = [...parent.path, key];
    const part = parent.parts.get(key);
    const holder = modelFor(parent.model, readPath(this.store.draft.live, parent.path));
    // What does not apply now is described too, as a component may ask once more before it goes.
    const declared = part ?? childModels(holder, key)[0] ?? this.store.routeTo(path, 'describe').at(-1)!;
    const isRow = !part && parent.item !== undefined && !namesMember(holder, key);
    const mayBeLeftOut = parent.declared.isOptional || parent.declared.isNullable;
    return {
      path,
      declared,
      label: childLabel(parent.node, key, declared, { isRow }),
      isRow,
      isInReadOnly: parent.node.readOnly,
      isInUnbegun: parent.isInUnbegun || (mayBeLeftOut && !parent.hasValue),
      ancestors: isRow ? [] : [...(parent.isOnDemand ? [] : parent.ancestors), parent.declared],
    };
  }
}

function namesMember(model: Model, key: Segment): boolean {
  return model.type === 'object' && model.members().has(String(key));
}

const PLAIN_FACTS = [
  'declared',
  'model',
  'label',
  'isRow',
  'isInReadOnly',
  'isInUnbegun',
  'parts',
  'item',
  'rowCount',
  'hasValue',
  'showsJson',
  'isOnDemand',
  'untagged',
] as const;

/** A quick test, which spares a keystroke the listing of children. */
function hasSameFacts(old: Place, now: Setting & Contents): boolean {
  return PLAIN_FACTS.every((name) => old[name] === now[name]) && isSameSequence(old.entries, now.entries);
}

/** The functions of a node are new each time, and the old ones do the same. */
function isSameNode(old: FormNode, now: FormNode): boolean {
  const data = ({ alternatives, onDemand, ...rest }: FormNode): unknown[] => [
    rest,
    alternatives?.options,
    alternatives?.chosen,
    onDemand?.isPresent,
  ];
  return old === now || isSameData(data(old), data(now));
}
