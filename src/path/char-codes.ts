// In a file with no imports, so that a bundler puts the numbers in place.

export const DOT = 46;
export const OPEN = 91;
export const CLOSE = 93;
