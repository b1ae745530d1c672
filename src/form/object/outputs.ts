import { pathOfFieldName } from '../../path/path-of-name.js';
import { WILDCARD } from '../../path/segment.js';
import { readMember } from '../../schema/member/read-member.js';
import { messageOfError } from '../../schema/member/refusals.js';
import type { Messages } from '../../schema/wording.js';
import type { Conventions } from '../../text/conventions.js';
import { textOf } from '../../text/text-of.js';
import { builtIn } from '../controls/controls.js';
import { ValidityMessage } from './validity.js';

/** Shows members in the `<output>` elements of a form. */
export class Outputs {
  /** For each output that has shown its member. */
  private shown = new Map<HTMLOutputElement, ValidityMessage>();

  constructor(
    private readonly element: HTMLFormElement,
    private readonly target: object,
    private readonly conventions: Conventions,
    private readonly messages: Messages | undefined,
  ) {}

  show(): void {
    const { shown } = this;
    this.clear();
    for (const element of builtIn(this.element, 'elements')) {
      const output = element as HTMLOutputElement;
      if (output.localName === 'output') this.showIn(output, { wasShown: shown.has(output) });
    }
  }

  clear(): void {
    for (const message of this.shown.values()) message.clear();
    this.shown = new Map();
  }

  private showIn(output: HTMLOutputElement, { wasShown }: { wasShown: boolean }): void {
    const path = pathOfFieldName(output.name);
    if (!path || path.includes(WILDCARD)) return;
    const message = new ValidityMessage();
    let text = '';
    try {
      const member = readMember(this.target, path);
      if (member.state === 'present') text = textOf(member.value, this.conventions);
      else if (!wasShown) return;
    } catch (error) {
      message.set([output], messageOfError(error, this.messages));
    }
    this.shown.set(output, message);
    // A screen reader announces each write to an output.
    if (output.value !== text) output.value = text;
  }
}
