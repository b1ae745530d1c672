import type { Conventions } from '../../text/conventions.js';
import { getOrAdd } from '../../values/get-or-add.js';
import { type ControlObserver, ControlWatcher } from '../controls/control-watcher.js';
import { builtIn, type Control } from '../controls/controls.js';
import { type EditHandler, listenForEdits } from '../controls/edit-events.js';
import type { PathControls } from '../controls/named-controls.js';
import { isSameList } from '../controls/read-control.js';
import { BoundMember } from './bound-member.js';
import { Outputs } from './outputs.js';

/** Keeps the controls of one form element and one live object alike. */
export class LiveBinding implements ControlObserver {
  private readonly members = new Map<string, BoundMember>();
  private readonly memberOf = new WeakMap<Control, BoundMember>();
  private readonly watcher: ControlWatcher;
  private readonly outputs: Outputs;
  private isBound = true;

  constructor(
    private readonly element: HTMLFormElement,
    private readonly target: object,
    private readonly conventions: Conventions,
  ) {
    this.outputs = new Outputs(element, target, conventions);
    this.watcher = new ControlWatcher(element, this);
    this.watcher.start();
    this.addListeners();
  }

  refresh(): void {
    if (!this.isBound) return;
    this.watcher.rescan();
    for (const member of this.members.values()) member.refresh();
    this.outputs.show();
  }

  unbind(): void {
    this.isBound = false;
    this.watcher.stop();
    for (const member of this.members.values()) member.forgetIssue();
    this.members.clear();
    this.outputs.clear();
  }

  onControls(changes: ReadonlyMap<string, PathControls>): void {
    const changed = [...changes].filter(
      ([key, { controls }]) => !isSameList(controls, this.members.get(key)?.group.controls ?? []),
    );
    // A control may have gone from one path to another, so all are let go before any is bound.
    for (const [key, { controls }] of changed) {
      const member = this.members.get(key);
      member?.forgetIssue();
      for (const control of member?.group.controls ?? []) this.memberOf.delete(control);
      if (controls.length === 0) this.members.delete(key);
    }
    for (const [key, named] of changed) if (named.controls.length > 0) this.bind(key, named);
  }

  onOptions(select: Control): void {
    this.memberOf.get(select)?.reconcile(select);
  }

  onOutputs(): void {
    this.outputs.show();
  }

  private bind(key: string, { path, controls }: PathControls): void {
    const create = (): BoundMember => new BoundMember(this.target, path, this.conventions, this.afterWrite);
    const member = getOrAdd(this.members, key, create);
    for (const control of controls) this.memberOf.set(control, member);
    member.group.controls = controls;
    member.group.remember();
    member.reconcile();
  }

  /** A setter may change other members, and may now take what it refused, such as a minimum above the old maximum. */
  private readonly afterWrite = (written: BoundMember): void => {
    const others = [...this.members.values()].filter((member) => member !== written);
    for (const member of others) member.show();
    const taken = others.filter((member) => member.retry());
    if (taken.length > 0) for (const member of this.members.values()) member.show();
    if (this.isBound) this.outputs.show();
  };

  private addListeners(): void {
    listenForEdits((type, handle) => this.listen(type, handle), this.conventions);
    // A browser checks validity before `submit`, so a script's correction has to be read before that.
    this.watcher.on('click', ({ target }) => {
      const button = Element.prototype.closest.call(target, 'button, input') as HTMLButtonElement | null;
      if (button?.type === 'submit') this.readChanged();
    });
    this.watcher.listen('invalid', (control) => this.memberOf.get(control)?.readIfChanged());
    this.watcher.on('submit', (event) => this.beforeSubmit(event as SubmitEvent), { capture: true });
    this.watcher.on('reset', (event) => {
      if (!event.defaultPrevented) this.reset();
    });
  }

  private listen(type: string, handle: EditHandler): void {
    this.watcher.listen(type, (control, event) => {
      this.watcher.notice(control);
      const member = this.memberOf.get(control);
      if (member) handle(control, member, event);
    });
  }

  private readChanged(): void {
    this.watcher.rescan();
    for (const member of this.members.values()) member.readIfChanged();
  }

  /** What is refused only now stops the submit, as it would have if the browser had known. */
  private beforeSubmit(event: SubmitEvent): void {
    this.readChanged();
    const isUnchecked =
      builtIn(this.element, 'noValidate') || event.submitter?.hasAttribute('formnovalidate');
    const hasIssue = [...this.members.values()].some((member) => member.message.isSet);
    if (isUnchecked || !hasIssue || HTMLFormElement.prototype.reportValidity.call(this.element)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  private reset(): void {
    for (const member of this.members.values()) {
      member.forgetIssue();
      member.showAnew({ asDefault: true });
    }
    // The browser resets after this event. Outputs, custom elements and the page's own controls then have other defaults.
    setTimeout(() => {
      for (const member of this.members.values()) {
        member.showAnew();
        member.group.remember();
      }
      if (this.isBound) this.outputs.show();
    });
  }
}
