import type { Accessor } from './accessor-type.js';
import { CACHE_SIZE } from './limits.js';

// A path enters `recent`, and moves to `kept` when asked for again, where paths seen once cannot displace it.
const recent = /* @__PURE__ */ new Map<string, Accessor>();
const kept = /* @__PURE__ */ new Map<string, Accessor>();

export function recallAccessor(key: string): Accessor | undefined {
  const again = recent.get(key);
  if (!again) return kept.get(key);
  recent.delete(key);
  return rememberAccessor(key, again, kept);
}

export function rememberAccessor(
  key: string,
  value: Accessor,
  tier: Map<string, Accessor> = recent,
): Accessor {
  if (tier.size >= CACHE_SIZE) tier.delete(tier.keys().next().value!);
  tier.set(key, value);
  return value;
}

export function forgetAccessors(): void {
  recent.clear();
  kept.clear();
}
