import type { Reading } from '../kept.js';
import type { XmlNode } from './node.js';

export interface Use extends Reading {
  /** Whether the object that it became has an `unknown` member. */
  keepsItself?: boolean;
}

/** Notes what the reader makes of each node, while it is inside an element that is to be kept. */
export class Uses {
  private readonly byNode = new Map<XmlNode, Use>();
  private keepers = 0;

  get isOn(): boolean {
    return this.keepers > 0;
  }

  during<T>(read: () => T): T {
    this.keepers++;
    const result = read();
    this.keepers--;
    return result;
  }

  note(node: XmlNode, use: Use): void {
    if (this.isOn) this.byNode.set(node, { ...this.byNode.get(node), ...use });
  }

  of(node: XmlNode): Use | undefined {
    return this.byNode.get(node);
  }
}
