/** A custom element need not have `setCustomValidity`. */
type Marked = Element & { setCustomValidity?: (message: string) => void };

/** Puts a message on elements, and takes it off again. A message that the page has set elsewhere is left alone. */
export class ValidityMessage {
  private marked: readonly Marked[] = [];

  get isSet(): boolean {
    return this.marked.length > 0;
  }

  set(elements: readonly Marked[], message: string): void {
    this.clear();
    this.marked = elements;
    for (const element of elements) mark(element, message);
  }

  clear(): void {
    for (const element of this.marked) mark(element, '');
    this.marked = [];
  }
}

function mark(element: Marked, message: string): void {
  element.setCustomValidity?.(message);
  element.ariaInvalid = message === '' ? null : 'true';
}
