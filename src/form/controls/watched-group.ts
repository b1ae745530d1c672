import { offeredBy, pickedOption } from './choices.js';
import { ControlGroup } from './control-group.js';
import { type Control, isSelect } from './controls.js';
import type { FieldShape } from './field-shape.js';
import { itemsOf } from './read-control.js';
import { choiceKey } from './show-control.js';

export interface GroupSettings {
  /** Whether what happens to the controls without an event, such as a mask or a filter, is no edit. */
  readonly followsEventsOnly?: boolean;
}

/** Controls of a page that other scripts may change, and what those changes mean. */
export class WatchedGroup extends ControlGroup {
  constructor(private readonly settings: GroupSettings = {}) {
    super();
  }

  /** The first control with a change that is to be read although no event has told of it. */
  silentlyChanged(among = this.controls): Control | undefined {
    return this.settings.followsEventsOnly ? undefined : among.find((control) => this.hasChanged(control));
  }

  /** The choices of a list that an edit of the others keeps, although their options are filtered out. */
  hiddenChoices(shape: FieldShape, value: unknown): unknown[] {
    const offered = this.settings.followsEventsOnly && shape.isList && offeredBy(this.controls, shape);
    return offered ? itemsOf(value).filter((item) => !offered.has(choiceKey(item))) : [];
  }

  override remainingChoices(shape: FieldShape, value: unknown): unknown[] | undefined {
    return this.settings.followsEventsOnly ? undefined : super.remainingChoices(shape, value);
  }

  /** Whether the script that changed a select's options also made a choice, as a widget does when it adds one. */
  hasNewPick(select: Control, shape: FieldShape, value: unknown): boolean {
    if (this.settings.followsEventsOnly) return false;
    const known = this.known.get(select);
    const picked = isSelect(select) ? pickedOption(select) : undefined;
    if (!known || !picked || known.includes(picked)) return false;
    const keys = (shape.isList ? itemsOf(value) : [value]).map(choiceKey).filter(Boolean);
    if (keys.some((key) => !this.offered?.has(key))) return false;
    // A `selected` attribute in a whole new set of options is a default, and yields to a choice that is still there.
    const isNewSet = !known.some((held) => held instanceof Node && select.contains(held));
    const now = offeredBy([select], shape);
    return !(picked.defaultSelected && isNewSet && keys.some((key) => now?.has(key)));
  }
}
