import { runRaw } from '../run.js';
import type { Schema } from '../zod.js';

/** Whether a record's schema for keys takes this one, as text or as the number that it spells. */
export function isKeyOf(keyType: Schema, key: string): boolean {
  return takes(keyType, key) || (/^-?\d+(\.\d+)?$/.test(key) && takes(keyType, Number(key)));
}

function takes(keyType: Schema, key: unknown): boolean {
  const payload = runRaw(keyType, key, false);
  if (!(payload instanceof Promise)) return payload.issues.length === 0;
  // zod has no async keys, and will say so.
  payload.catch(() => {});
  return true;
}
