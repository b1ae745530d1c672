/**
 * Acts after the last listener of an event that is being captured, and before the browser does, unless one of them
 * has cancelled it. If a listener keeps all later ones from running, it acts a moment after the browser.
 */
export function unlessCancelled(event: Event, act: () => void): void {
  const targets = event.bubbles ? event.composedPath() : [event.target!];
  let isSettled = false;
  const settle = (): void => {
    if (isSettled) return;
    isSettled = true;
    for (const target of targets) EventTarget.prototype.removeEventListener.call(target, event.type, onLast);
    if (!event.defaultPrevented) act();
  };
  const onLast = (heard: Event): void => {
    if (heard === event && (event.cancelBubble || event.currentTarget === targets.at(-1))) settle();
  };
  // Listeners that are added now come after all of the page's own.
  for (const target of targets) EventTarget.prototype.addEventListener.call(target, event.type, onLast);
  setTimeout(settle);
}
