import { useCallback, useSyncExternalStore } from 'react';
import type { Store } from '../form/state/store.js';
import { pathText } from '../path/path-text.js';
import type { Segment } from '../path/segment.js';

/** Gives what `read` gives, and renders again when a change that concerns the path makes that another object. */
export function useSnapshot<T>(store: Store, path: readonly Segment[], read: () => T): T {
  // An inline path is a new array at each render, so its text stands for it.
  const name = pathText(path);
  const subscribe = useCallback((listener: () => void) => store.listeners.add(path, listener), [store, name]);
  return useSyncExternalStore(subscribe, read, read);
}
