import type { DomType } from '../../dom/dom-type.js';

type Container = DomType<'Element'> | DomType<'ShadowRoot'>;

const INVALID = '[aria-invalid="true"]';
const FOCUSABLE = 'input, select, textarea, button, [tabindex], [contenteditable]';

/**
 * Moves the focus to the first issue that a form shows, and tells whether there was one. An issue is a control with
 * `aria-invalid="true"`, or a message with `role="alert"`.
 *
 * @example
 * const { success } = await form.submit(save);
 * if (!success) focusFirstIssue(formElement);
 *
 * @throws {TypeError} If there is no element.
 * @see `docs/react.md`
 */
export function focusFirstIssue(container: DomType<'Element'> | DomType<'ShadowRoot'>): boolean {
  if (typeof container?.querySelectorAll !== 'function')
    throw new TypeError(
      'focusFirstIssue needs the element that holds the controls. Read event.currentTarget before any await.',
    );
  return focusFirstOf(container, `${INVALID}, [role="alert"]`);
}

/** `selector` finds invalid controls, messages or both. One that cannot take the focus gives way to the next. */
export function focusFirstOf(container: Container, selector: string): boolean {
  return all(container, selector).some((found) =>
    found.matches(INVALID) ? focusControl(found, container) : focusMessage(found, container),
  );
}

/** A component may mark a wrapper as invalid, or a hidden control that stands behind its own. */
function focusControl(control: HTMLElement, container: Container): boolean {
  const ids = describingIds(control);
  const messages = all(container, '[id]').filter((other) => ids.includes(other.id) && hasText(other));
  return focusWith([control, ...all(control, FOCUSABLE)], messages) || [...messages, control].some(focusText);
}

function focusMessage(message: HTMLElement, container: Container): boolean {
  if (!hasText(message)) return false;
  const described = all(container, '[aria-describedby]').filter((other) =>
    describingIds(other).includes(message.id),
  );
  const controls = described.filter(({ localName }) => localName !== 'fieldset');
  return focusWith([...controls, ...described], [message]) || focusText(message);
}

/** The focus alone could leave a control at the edge of the screen, with its message beyond it. */
function focusWith(candidates: HTMLElement[], messages: HTMLElement[]): boolean {
  if (!candidates.some(takesFocus)) return false;
  // jsdom does not scroll.
  for (const message of messages) message.scrollIntoView?.({ block: 'nearest' });
  return true;
}

function focusText(text: HTMLElement): boolean {
  if (!text.matches(FOCUSABLE)) text.tabIndex = -1;
  return takesFocus(text);
}

function takesFocus(target: HTMLElement): boolean {
  target.focus();
  return (target.getRootNode() as Document | ShadowRoot).activeElement === target;
}

function describingIds(control: Element): string[] {
  return control.getAttribute('aria-describedby')?.match(/\S+/g) ?? [];
}

function hasText(message: Element): boolean {
  return Boolean(message.textContent?.trim());
}

function all(container: Container, selector: string): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(selector)];
}
