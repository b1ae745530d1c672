import { forgetAccessors } from './accessor.js';
import { allowGenerating, mayGenerate } from './engine.js';
import { outsideCaches } from './outside-caches.js';
import { forgetPaths } from './path-cache.js';
import { forgetPatterns } from './pattern-cache.js';

/**
 * The options of `configure`.
 *
 * @example
 * const options: ConfigureOptions = { codegen: false };
 *
 * @see `docs/accessors.md`
 */
export interface ConfigureOptions {
  codegen?: boolean | undefined;
}

/**
 * Turns code generation on or off. It is on by default in Node, Bun and Deno, and off elsewhere, because a
 * page's Content Security Policy reports even an attempt that is caught. Closures take over when it is off.
 *
 * @example
 * configure({ codegen: true }); // on a page that allows 'unsafe-eval'
 *
 * @see `docs/accessors.md`
 */
export function configure({ codegen }: ConfigureOptions): void {
  if (codegen === undefined || codegen === mayGenerate()) return;
  allowGenerating(codegen);
  forgetPaths();
  forgetPatterns();
  forgetAccessors();
  for (const cache of outsideCaches) cache.clear();
}
