import type { Segment } from '../../path/segment.js';
import type { Messages } from '../../schema/wording.js';
import type { Conventions } from '../../text/conventions.js';
import { builtIn } from '../controls/controls.js';
import { FieldRegistry } from '../controls/field-registry.js';
import { BoundMember } from './bound-member.js';
import { Outputs } from './outputs.js';

/** Keeps the controls of one form element and one live object alike. */
export class LiveBinding extends FieldRegistry<BoundMember> {
  private readonly outputs: Outputs;
  private isBound = true;

  constructor(
    element: HTMLFormElement,
    private readonly target: object,
    private readonly conventions: Conventions,
    private readonly messages: Messages | undefined,
  ) {
    super(element);
    this.outputs = new Outputs(element, target, conventions, messages);
    this.start(conventions);
    this.listenForSubmit();
  }

  refresh(): void {
    if (!this.isBound) return;
    this.watcher.rescan();
    for (const member of this.fields.values()) member.refresh();
    this.outputs.show();
  }

  override unbind(): void {
    this.isBound = false;
    super.unbind();
    this.outputs.clear();
  }

  onOutputs(): void {
    this.outputs.show();
  }

  protected create(path: readonly Segment[]): BoundMember {
    return new BoundMember(this.target, path, this.conventions, this.messages, this.afterWrite);
  }

  protected adopt(member: BoundMember): void {
    member.group.remember();
  }

  /** A setter may change other members, and may now take what it refused, such as a minimum above the old maximum. */
  private readonly afterWrite = (written: BoundMember): void => {
    const others = [...this.fields.values()].filter((member) => member !== written);
    for (const member of others) member.show();
    const taken = others.filter((member) => member.retry());
    if (taken.length > 0) for (const member of this.fields.values()) member.show();
    if (this.isBound) this.outputs.show();
  };

  private listenForSubmit(): void {
    // A browser checks validity before `submit`, so a script's correction has to be read before that.
    this.watcher.on('click', ({ target }) => {
      const button = Element.prototype.closest.call(target, 'button, input') as HTMLButtonElement | null;
      if (button?.type === 'submit') this.readChanged();
    });
    this.watcher.listen('invalid', (control) => {
      const member = this.fieldOf.get(control);
      member?.readIfChanged();
      member?.takeBackRefused();
    });
    this.watcher.on('submit', (event) => this.beforeSubmit(event as SubmitEvent), { capture: true });
  }

  /** What is refused only now stops the submit, as it would have if the browser had known. */
  private beforeSubmit(event: SubmitEvent): void {
    this.readChanged();
    for (const member of this.fields.values()) member.takeBackRefused();
    const isUnchecked =
      builtIn(this.element, 'noValidate') || event.submitter?.hasAttribute('formnovalidate');
    const hasIssue = [...this.fields.values()].some((member) => member.message.isSet);
    if (isUnchecked || !hasIssue || HTMLFormElement.prototype.reportValidity.call(this.element)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  protected reset(): void {
    for (const member of this.fields.values()) {
      member.forgetIssue();
      member.showAnew({ asDefault: true });
    }
    // The browser resets after this event. Outputs, custom elements and the page's own controls then have other defaults.
    setTimeout(() => {
      for (const member of this.fields.values()) {
        member.showAnew();
        member.group.remember();
      }
      if (this.isBound) this.outputs.show();
    });
  }
}
