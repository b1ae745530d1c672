/** What the ESM and the CommonJS build know each other's things by, where a runtime loads both. */
export const BRAND: unique symbol = Symbol.for('callbyname');
