import type { Comparing, Copying, Listing } from './rules.js';

// A plain object.

export const listing: Listing = { holds: 'members', keysOf: Object.keys };

export const comparing: Comparing = { isAlike: () => true };

export const copying: Copying = 'spread';
