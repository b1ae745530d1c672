import type { Segment } from '../../path/segment.js';
import { messageOfError } from '../../schema/member/refusals.js';
import type { Messages } from '../../schema/wording.js';
import type { Conventions } from '../../text/conventions.js';
import { FIXED } from '../controls/control-text.js';
import { type Control, isBox, isSelect } from '../controls/controls.js';
import type { EditedField } from '../controls/field-registry.js';
import type { Reading } from '../controls/read-control.js';
import type { ShowOptions } from '../controls/show-control.js';
import type { WatchedGroup } from '../controls/watched-group.js';
import { LiveMember } from './live-member.js';
import { ValidityMessage } from './validity.js';

/** Keeps the controls for one path and that member of a live object alike. */
export class BoundMember implements EditedField {
  readonly group: WatchedGroup;
  readonly message = new ValidityMessage();
  isComposing = false;
  private readonly live: LiveMember;
  /** The control whose entry was not written. */
  private refused: Control | undefined;
  /** A setter may call `refresh`, and a custom element may fire `change` when it is shown a value. */
  private isBusy = false;

  constructor(
    target: object,
    readonly path: readonly Segment[],
    conventions: Conventions,
    messages: Messages | undefined,
    private readonly afterWrite: (member: BoundMember) => void,
  ) {
    this.live = new LiveMember(target, path, conventions, messages);
    this.group = this.live.group;
  }

  read(source: Control): void {
    if (this.write(source)) this.afterWrite(this);
  }

  /** Reads what a script has put in the controls without an event. */
  readIfChanged(): void {
    const changed = this.group.silentlyChanged();
    if (changed) this.read(changed);
  }

  /** Offers a refused entry again, and tells whether it was written. */
  retry(): boolean {
    const isWritten = this.refused !== undefined && this.write(this.refused);
    if (isWritten) this.live.endEdit();
    return isWritten;
  }

  /** Shows the member if it has changed. */
  show(): void {
    this.showUnless(
      (value) => this.live.isShown(value) && (!this.message.isSet || this.refused !== undefined),
    );
  }

  /** Shows the member, but does not tidy good text that is being typed. */
  refresh(): void {
    const isTyping = !this.message.isSet && this.group.controls.some(hasFocus);
    this.showUnless((value) => isTyping && this.live.isShown(value) && !this.group.silentlyChanged());
  }

  showAnew(options?: ShowOptions): void {
    this.showUnless(() => false, options);
  }

  leave(): void {
    this.takeBackRefused();
    this.live.endEdit();
    if (!this.refused) this.showAnew();
  }

  confirm(control: Control): void {
    this.takeBackRefused();
    // These fire `change` at each key, so their edit goes on until they are left.
    if (!/^(date|time|month|week)/.test(control.type)) this.live.endEdit();
  }

  /** Each keystroke is written, so on the way to a refused `99` the member has become 9. */
  takeBackRefused(): void {
    if (!this.refused || this.isBusy) return;
    this.isBusy = true;
    let hasChanged = false;
    try {
      hasChanged = this.live.takeBackEdit();
    } catch {
      // The setter refuses the old value too. The control goes on showing why the entry was refused.
    }
    this.isBusy = false;
    if (hasChanged) this.afterWrite(this);
  }

  /** Shows the value among options or boxes that have changed, or clears the choice that is gone. */
  reconcile(select?: Control): void {
    const value = this.showUnless(() => true);
    const { shape } = this.live;
    if (select && this.group.hasNewPick(select, shape, value)) return this.read(select);
    const remaining = this.group.remainingChoices(shape, value);
    this.showAnew();
    if (!remaining) return;
    const reading = { entry: shape.isList ? remaining : '', conventions: FIXED, textIssue: undefined };
    if (this.write(select ?? this.group.controls[0]!, reading)) this.afterWrite(this);
  }

  forgetIssue(): void {
    this.refused = undefined;
    this.message.clear();
  }

  /** It reads the member in any case, so that a store's effect which calls `refresh` goes on following it. */
  private showUnless(isLeft: (value: unknown) => boolean, options?: ShowOptions): unknown {
    const { isBusy } = this;
    this.isBusy = true;
    try {
      const member = this.live.read();
      if (!this.live.canShow(member)) {
        if (!this.refused) this.message.clear();
        return undefined;
      }
      if (isBusy || this.isComposing || isLeft(member.value)) return member.value;
      this.forgetIssue();
      this.live.show(member.value, options);
      return member.value;
    } catch (error) {
      this.message.set(this.group.controls, messageOfError(error, this.live.messages));
      return undefined;
    } finally {
      this.isBusy = isBusy;
    }
  }

  private write(source: Control, reading?: Reading): boolean {
    if (this.isBusy) return false;
    this.isBusy = true;
    let issue: string | undefined;
    try {
      issue = this.live.write(source, reading);
    } catch (error) {
      issue = messageOfError(error, this.live.messages);
    }
    this.isBusy = false;
    this.group.remember();
    if (issue === undefined) {
      this.showWritten(source);
    } else {
      this.refused = source;
      this.message.set(this.group.controls, issue);
    }
    return issue === undefined;
  }

  /** A setter may keep another value than it was given. A choice shows that at once, and text when it is left. */
  private showWritten(source: Control): void {
    this.forgetIssue();
    const isChoice = isBox(source) || isSelect(source);
    if (isChoice) return this.showAnew();
    // Two controls for one value, such as a slider and a number, each follow the other.
    const isMirrored = this.group.controls.length > 1 && !this.live.type.list;
    this.live.takeAsShown(this.showUnless(() => !isMirrored, { except: source }));
  }
}

function hasFocus(control: Control): boolean {
  return (control.getRootNode() as Document).activeElement === control;
}
