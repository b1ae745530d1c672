// A path is interpreted at first, and compiled once it is hot: to generated code, or to closures.

const USES_TO_HEAT = 210;

/** Runs a call with code generation on or off, and with no path yet compiled. */
export function withCodegen({ configure }, codegen, call) {
  // A change of the setting empties the caches.
  configure({ codegen: !codegen });
  configure({ codegen });
  try {
    return call();
  } finally {
    configure({ codegen: true });
  }
}

/** Uses a path until it is compiled. */
export function heat(use) {
  for (let uses = 0; uses < USES_TO_HEAT; uses++) use();
}
