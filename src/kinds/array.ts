import { heldIndexes } from '../values/arrays.js';
import { hasSameFields } from './collection-fields.js';
import type { Comparing, Copying, Listing } from './rules.js';

export const listing: Listing = { holds: 'items', keysOf: (items) => heldIndexes(items as unknown[]) };

export const comparing: Comparing = { isAlike: (a, b) => a.constructor === Array || hasSameFields(a, b) };

export const copying: Copying = 'spread';
