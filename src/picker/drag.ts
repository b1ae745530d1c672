interface DragEnd {
  isCancelled: boolean;
}

interface Dragging {
  /** What scrolls while the pointer is near or past its edge. */
  readonly scroller: HTMLElement;
  onMove(clientY: number): void;
  onEnd(end: DragEnd): void;
}

const EDGE = 24;
const MAX_SCROLL_STEP = 30;

/** Follows a pointer from `start` until it is lifted. Pointer events serve a finger as well as a mouse. */
export function drag(start: PointerEvent, { scroller, onMove, onEnd }: Dragging): void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  let { clientY } = start;
  const finish = (end: DragEnd): void => {
    stop.abort();
    onEnd(end);
  };
  const scroll = (): void => {
    if (stop.signal.aborted) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    const beyond = Math.min(0, clientY - top - EDGE) + Math.max(0, clientY - bottom + EDGE);
    if (beyond !== 0 && clientY !== start.clientY) {
      scroller.scrollTop += Math.max(-MAX_SCROLL_STEP, Math.min(MAX_SCROLL_STEP, beyond / 3));
      onMove(clientY);
    }
    requestAnimationFrame(scroll);
  };
  const onPointer = (event: PointerEvent): void => {
    if (event.pointerId !== start.pointerId) return;
    if (event.type === 'pointermove') {
      clientY = event.clientY;
      onMove(clientY);
    } else {
      finish({ isCancelled: event.type === 'pointercancel' });
    }
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    // The dialog around the picker stays open.
    event.preventDefault();
    finish({ isCancelled: true });
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, onPointer, options);
  addEventListener('keydown', onKey, options);
  scroll();
}
