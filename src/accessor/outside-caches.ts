/** Caches of compiled paths that the rooms below keep. Each adds itself on first use, and `configure` clears it. */
export const outsideCaches = /* @__PURE__ */ new Set<{ clear(): void }>();
