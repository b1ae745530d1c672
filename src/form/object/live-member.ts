import { kindOf } from '../../kinds/kind-of.js';
import { isSameSequence } from '../../kinds/leaf.js';
import type { Segment } from '../../path/segment.js';
import { removePath } from '../../resolver/remove.js';
import { writePath } from '../../resolver/write.js';
import { convertEntry } from '../../schema/member/convert-entry.js';
import { listTypeOf, type MemberType } from '../../schema/member/held-type.js';
import { type Member, readMember } from '../../schema/member/read-member.js';
import { factsOfRefusal, issueOfMethod } from '../../schema/member/refusals.js';
import { type Messages, messageOf } from '../../schema/wording.js';
import type { Conventions } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { ValueIssue } from '../../text/value-issue.js';
import { isDate } from '../../values/built-ins.js';
import { type Control, typeOf } from '../controls/controls.js';
import type { FieldShape } from '../controls/field-shape.js';
import { itemsOf, type Reading } from '../controls/read-control.js';
import type { ShowOptions } from '../controls/show-control.js';
import { WatchedGroup } from '../controls/watched-group.js';
import { shapeOfMember, TypeClues } from './member-type.js';

/** One member of a live object, as its controls see it. Its methods throw what a getter or a setter throws. */
export class LiveMember {
  readonly group = new WatchedGroup();
  private readonly clues = new TypeClues();
  /** What the member held when the controls were last in step with it. It is `undefined` until it has been there. */
  private shown: unknown[] | undefined;
  /** What the member held after the last entry. Anything else has come from other code. */
  private entered: unknown[] | undefined;
  /** What it held before the edit that is under way. */
  private beforeEdit: Member | undefined;

  constructor(
    private readonly target: object,
    private readonly path: readonly Segment[],
    private readonly conventions: Conventions,
    readonly messages: Messages | undefined,
  ) {}

  get type(): MemberType {
    return this.clues.typeFor(this.group.controls);
  }

  get shape(): FieldShape {
    return shapeOfMember(this.type);
  }

  read(): Member {
    const member = readMember(this.target, this.path);
    if (member.state !== 'method') this.clues.note(member.value);
    return member;
  }

  /** Writes what the controls hold, or gives the message that says why not. */
  write(source: Control, reading?: Reading): string | undefined {
    const member = this.read();
    if (member.state === 'method')
      return messageOf(this.messages, factsOfRefusal(issueOfMethod(member.name)));
    if (!this.holdsEntered(member)) {
      // A list with nothing chosen is empty, even if it began as `null`.
      const mayComeBack = member.state === 'present' && (member.value != null || !this.type.list);
      this.group.beginEdit(mayComeBack ? member : undefined);
      this.endEdit();
    }
    this.beforeEdit ??= member;
    this.entered = snapshotOf(member.value);
    const { entry, conventions, textIssue, restored } = reading ?? this.group.read(source, this.shape);
    if (textIssue !== undefined)
      return messageOf(this.messages, {
        code: 'invalid_type',
        message: textIssue,
        expected: expectedOfControl(source),
      });
    const isRequired = this.group.controls.some((control) => control.hasAttribute('required'));
    const value = restored
      ? restored.value
      : convertEntry(entry, this.type, conventions ?? this.conventions, { isRequired });
    if (value instanceof ValueIssue) return messageOf(this.messages, factsOfRefusal(value));
    writePath(this.target, this.path, value);
    this.noteEntered();
    return undefined;
  }

  endEdit(): void {
    this.beforeEdit = undefined;
  }

  /** Gives the member the value that it had before the edit, and tells whether that changed it. */
  takeBackEdit(): boolean {
    const before = this.beforeEdit;
    if (!before || before.state === 'method' || !this.holdsEntered(this.read())) return false;
    if (this.holdsEntered(before)) return false;
    if (before.state === 'absent') removePath(this.target, this.path);
    else writePath(this.target, this.path, before.value);
    this.noteEntered();
    this.shown = this.entered;
    return true;
  }

  private holdsEntered(member: Member): boolean {
    if (member.state === 'method' || !this.entered) return false;
    return isSameSequence(this.entered, snapshotOf(member.value));
  }

  private noteEntered(): void {
    const member = this.read();
    this.entered = member.state === 'method' ? undefined : snapshotOf(member.value);
  }

  /** Controls for a member that has never been there belong to the page: a token, say. */
  canShow(member: Member): member is Member & { value: unknown } {
    return member.state === 'present' || (member.state === 'absent' && this.shown !== undefined);
  }

  isShown(value: unknown): boolean {
    return this.shown !== undefined && isSameSequence(this.shown, snapshotOf(value));
  }

  takeAsShown(value: unknown): void {
    this.shown = snapshotOf(value);
  }

  show(value: unknown, options?: ShowOptions): void {
    const { kind, list } = this.type;
    const text = list || kind === 'as-given' ? '' : textOf(value, this.conventions);
    this.takeAsShown(value);
    this.group.show(this.shape, { value, text }, this.conventions, options);
  }
}

/** What a control wants that withholds its text. */
function expectedOfControl(control: Control): string {
  const type = typeOf(control);
  if (type === 'datetime-local') return 'datetime';
  return type === 'number' || type === 'time' ? type : 'date';
}

/** A list, a date or a URL may be changed in place, and a getter may give a new copy each time. */
function snapshotOf(value: unknown): unknown[] {
  const items = listTypeOf(value) ? itemsOf(value) : [value];
  return items.flatMap((item) => {
    if (isDate(item)) return [item.getTime()];
    return typeof item === 'object' && kindOf(item) === 'leaf' ? [item, textOf(item, {})] : [item];
  });
}
