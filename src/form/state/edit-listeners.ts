import type { Segments } from '../../path/segment.js';
import { isSameValue } from './changes.js';
import type { Draft } from './draft.js';
import type { Listeners } from './listeners.js';
import { startsWith } from './path-tree.js';

type Places = (path: Segments) => boolean;

/** Who wants to hear of edits. Any change of a value is one, unless it is made within `apartFrom`. */
export class EditListeners {
  readonly #unedited: Places[] = [];

  constructor(
    private readonly listeners: Listeners,
    private readonly draft: Draft,
  ) {}

  add(path: Segments, listener: (value: unknown) => void): () => void {
    let value = this.draft.snapshot(path);
    return this.listeners.add(path, () => {
      const before = value;
      value = this.draft.snapshot(path);
      if (!isSameValue(before, value) && !this.#unedited.some((has) => has(path))) listener(value);
    });
  }

  /** Makes a change that is no edit of these places. Nor is what listeners do to them in answer. */
  apartFrom(places: Places, change: () => void): void {
    this.#unedited.push(places);
    try {
      change();
    } finally {
      this.#unedited.pop();
    }
  }
}

export const everywhere: Places = () => true;

/** When rows change places, a path within one gets another value, although no one has edited it. */
export function within(list: Segments): Places {
  return (path) => path.length > list.length && startsWith(path, list);
}
