/** How far a finger may stray between two taps on one spot, in pixels. */
const REACH = 20;

/**
 * Remembers a press on a row's button. The rows shift under the pointer, so that the next press on the same spot
 * lands on another row.
 */
export class LastPress {
  private last: MouseEvent | undefined;

  /** Notes a click, and says whether it is on the spot of the last one, and within so many milliseconds of it. */
  isRepeatedBy(click: MouseEvent, within: number): boolean {
    const { last } = this;
    // A key or a script clicks with no pointer.
    this.last = click.detail === 0 ? undefined : click;
    if (!last || !this.last || click.timeStamp - last.timeStamp > within) return false;
    return Math.hypot(click.clientX - last.clientX, click.clientY - last.clientY) <= REACH;
  }
}
