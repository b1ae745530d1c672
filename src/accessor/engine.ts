import { BRAND } from '../path/brand.js';
import type { Segment } from '../path/segment.js';

export type Getter = (target: unknown) => unknown;
/** Returns the target for `set`, and the copy for `setIn`. */
export type Setter = (target: unknown, value: unknown) => unknown;
export type Updater = (target: unknown, change: (current: never) => unknown) => void;
export type Invoker = (target: unknown, args: unknown[]) => unknown;
type Compiler<F> = (path: readonly Segment[]) => F;

/** This build's own answer: after a refusal by the runtime, or if the global object is frozen. */
let codegen: boolean | undefined;

export function mayGenerate(): boolean {
  const host = globalThis as {
    [BRAND]?: boolean;
    process?: { versions?: { node?: string } };
    Deno?: unknown;
  };
  return codegen ?? host[BRAND] ?? Boolean(host.process?.versions?.node ?? host.Deno);
}

/** The setting is kept on the global object, so that it holds for both builds. */
export function allowGenerating(isAllowed: boolean): void {
  codegen = Reflect.set(globalThis, BRAND, isAllowed) ? undefined : isAllowed;
}

/** Compiles with `generate` where that is allowed and works, else with `close`. */
export function compile<F>(path: readonly Segment[], generate: Compiler<F>, close: Compiler<F>): F {
  // Source text cannot name a symbol.
  if (mayGenerate() && path.length > 0 && !path.some((key) => typeof key === 'symbol')) {
    try {
      return generate(path);
    } catch (error) {
      // Runtimes refuse with an EvalError or a TypeError. A SyntaxError would be a bug of ours.
      if (error instanceof SyntaxError) throw error;
      codegen = false;
    }
  }
  return close(path);
}

/** Turns the source of a function into the function, with `helpers` in its scope. */
export function evaluate<F>(source: string, helpers: Record<string, unknown>): F {
  // oxlint-disable-next-line typescript/no-implied-eval -- keys enter the source through `literal` alone
  return new Function(...Object.keys(helpers), `"use strict";return ${source}`)(...Object.values(helpers));
}

/** As `evaluate`, but outside strict mode, where an assignment that is refused does not throw. */
export function evaluateSloppy<F>(source: string, helpers: Record<string, unknown>): F {
  // oxlint-disable-next-line typescript/no-implied-eval -- keys enter the source through `literal` alone
  return new Function(...Object.keys(helpers), `return ${source}`)(...Object.values(helpers));
}

/** The only way a key enters generated source. */
export function literal(key: Segment): string {
  return typeof key === 'number' ? `${key}` : JSON.stringify(key);
}
