import type { Segment, Segments } from '../../path/segment.js';
import type { Model } from '../../schema/model/model.js';
import type { FormNode } from './form-node.js';

/** What a place has from the one above it. */
export interface Setting {
  readonly path: Segments;
  /** The model as the schema has it. */
  readonly declared: Model;
  readonly label: string;
  readonly isRow: boolean;
  readonly isInReadOnly: boolean;
  /** Whether a group around it may be left out, and is. */
  readonly isInUnbegun: boolean;
  /** The models around it, since the nearest row or group on demand. */
  readonly ancestors: readonly Model[];
}

/** What a place shows for its present value. */
export interface Contents {
  /** The declared model, or the option of it that is shown where no tag says which. */
  readonly model: Model;
  /** For a field, the plain control that suits it. */
  readonly type: string | undefined;
  /** The fixed parts: the members that apply, or the positions of a tuple. */
  readonly parts: ReadonlyMap<Segment, Model>;
  /** What a row or an entry holds, if it may have any. */
  readonly item: Model | undefined;
  /** The keys of a record's entries. */
  readonly entries: readonly string[];
  readonly rowCount: number;
  readonly hasValue: boolean;
  /** Whether it is a field of any type that holds an object or a list, which is shown as read-only JSON. */
  readonly showsJson: boolean;
  readonly isOnDemand: boolean;
  /** The options that no tag tells apart, of which `model` is one. */
  readonly untagged: readonly Model[] | undefined;
}

/** A node, with what it was made from. */
export interface Place extends Setting, Contents {
  readonly node: FormNode;
}
