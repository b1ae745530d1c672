import { builtIn, type Control, formOf, isControl } from './controls.js';
import { NamedControls, type PathControls } from './named-controls.js';

/** Who is told what happens among the controls of a form element. */
export interface ControlObserver {
  /** These paths have other controls now, or none. */
  onControls(changes: ReadonlyMap<string, PathControls>): void;
  /** The options of a select have changed. */
  onOptions(select: Control): void;
  /** An `<output>` may have come. It is no control, as nothing is entered in it. */
  onOutputs?(): void;
}

/** Follows the controls of a form element as they come and go, and their events. It knows nothing of their values. */
export class ControlWatcher {
  private readonly named = new NamedControls();
  private readonly stopper = new AbortController();
  private readonly mutations = new MutationObserver((records) => this.onMutation(records));
  /** The custom elements that are waiting for their definitions, by name. */
  private readonly awaited = new Set<string>();

  constructor(
    private readonly element: HTMLFormElement,
    private readonly observer: ControlObserver,
  ) {}

  start(): void {
    this.mutations.observe(this.element, {
      subtree: true,
      childList: true,
      attributeFilter: ['name', 'value'],
    });
    this.update([...namedIn(this.element), ...builtIn(this.element, 'elements')]);
  }

  stop(): void {
    this.stopper.abort();
    this.mutations.disconnect();
  }

  /** Looks at the whole form, and so finds the controls too that stand outside it and have a `form` attribute. */
  rescan(): void {
    if (this.stopper.signal.aborted) return;
    this.flush();
    const come = [...builtIn(this.element, 'elements')].filter(
      (element) => !this.named.has(element as Control),
    );
    const gone = this.named.all().filter((control) => !this.owns(control));
    this.update([...gone, ...come]);
  }

  /** Takes in the changes to the page that have yet to be reported. */
  private flush(): void {
    this.onMutation(this.mutations.takeRecords());
  }

  /** Listens for an event of the form element itself. */
  on(type: string, listener: (event: Event) => void, options?: AddEventListenerOptions): void {
    this.addListener(this.element, type, listener, options);
  }

  /** Listens for an event of any control, once for each time, whether it bubbles or not. */
  listen(type: string, handle: (control: Control, event: Event) => void): void {
    let last: Event | undefined;
    const listener = (event: Event): void => {
      const control = event.target;
      if (event === last || !isControl(control) || !this.owns(control)) return;
      handle(control, event);
      // This comes last, as handling one event may fire another of its type.
      last = event;
    };
    // A control with a `form` attribute may stand anywhere in the page.
    for (const target of [this.element, builtIn(this.element, 'ownerDocument')]) {
      this.addListener(target, type, listener);
      // One that bubbles is heard after the control's own listeners, which may rewrite its text.
      this.addListener(target, type, (event) => event.bubbles || listener(event), { capture: true });
    }
  }

  /** Makes sure that a control is known, before its event is acted on. */
  notice(control: Control): void {
    this.flush();
    if (!this.named.has(control)) this.update([control]);
  }

  private addListener(
    target: EventTarget,
    type: string,
    listener: (event: Event) => void,
    options: AddEventListenerOptions = {},
  ): void {
    const { signal } = this.stopper;
    EventTarget.prototype.addEventListener.call(target, type, listener, { ...options, signal });
  }

  private owns(control: Control): boolean {
    return formOf(control) === this.element;
  }

  private onMutation(records: readonly MutationRecord[]): void {
    const touched = new Set<Element>();
    const selects = new Set<Control>();
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      const select = Element.prototype.closest.call(target, 'select');
      if (select) selects.add(select as Control);
      if (attributeName === 'name') touched.add(target as Element);
      for (const node of [...removedNodes, ...addedNodes]) {
        if (node.nodeType !== Node.ELEMENT_NODE) continue;
        for (const element of [node as Element, ...namedIn(node as Element)]) touched.add(element);
      }
    }
    this.update(touched);
    for (const select of selects) this.observer.onOptions(select);
  }

  private update(elements: Iterable<Element>): void {
    const all = [...new Set(elements)];
    for (const element of all) this.awaitDefinition(element);
    const controls = all.filter(isControl);
    for (const control of controls.toReversed()) this.named.remove(control);
    for (const control of controls) if (this.owns(control)) this.named.add(control);
    const changes = this.named.takeChanges();
    if (changes.size > 0) this.observer.onControls(changes);
    if (all.some(({ localName }) => localName === 'output')) this.observer.onOutputs?.();
  }

  private awaitDefinition(element: Element): void {
    const name = element.localName;
    const isAwaited = this.awaited.has(name);
    if (isAwaited || !name.includes('-') || !element.matches('[name]:not(:defined)')) return;
    this.awaited.add(name);
    void customElements.whenDefined(name).then(() => this.rescan());
  }
}

function namedIn(element: Element): NodeListOf<Element> {
  return Element.prototype.querySelectorAll.call(element, '[name]');
}
