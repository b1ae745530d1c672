/**
 * Call it when a click takes its own button away. The second click of a double click would land on whatever moves
 * under the pointer, such as the next line's Remove.
 */
export function ignoreSecondClick(): void {
  const stop = new AbortController();
  const ignore = (event: MouseEvent) => {
    if (event.detail < 2) return stop.abort();
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener('mousedown', ignore, { capture: true, signal: stop.signal });
  document.addEventListener('click', ignore, { capture: true, signal: stop.signal });
}
