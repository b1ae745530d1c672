/** A press is over at the first of these. The popup of a select and a drag each swallow the `mouseup`. */
const RELEASES = ['mouseup', 'dragend', 'contextmenu', 'keydown', 'change'];

/**
 * Writes texts whose length moves the page, but not while a button is held down. A press takes the focus from a field,
 * and if its issue appeared at once, the release would land beside what was pressed.
 */
export class SteadyText {
  private isPressed = false;
  private readonly waiting = new Map<HTMLElement, string>();

  set(element: HTMLElement, text: string): void {
    if (this.isPressed) this.waiting.set(element, text);
    else if (element.textContent !== text) element.textContent = text;
  }

  /** A tap too takes the focus with a `mousedown`. */
  followPointer(page: Document, signal: AbortSignal): void {
    const options = { capture: true, signal };
    let pressed: EventTarget | null = null;
    const press = (event: Event): void => {
      this.isPressed = true;
      pressed = event.target;
    };
    const release = ({ type, target }: Event): void => {
      // The field that is being left fires a `change` of its own.
      if (type !== 'change' || target === pressed) this.release();
    };
    page.addEventListener('mousedown', press, options);
    for (const type of RELEASES) page.addEventListener(type, release, options);
    page.addEventListener('mousemove', ({ buttons }) => buttons === 0 && this.release(), options);
  }

  release(): void {
    this.isPressed = false;
    for (const [element, text] of this.waiting) this.set(element, text);
    this.waiting.clear();
  }
}
