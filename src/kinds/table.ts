import * as array from './array.js';
import * as instance from './instance.js';
import * as keyed from './keyed.js';
import * as leaf from './leaf.js';
import * as list from './list.js';
import * as record from './record.js';
import type { Comparing, Copying, Listing, ValueKind } from './rules.js';
import * as stored from './stored.js';

// The table of kinds. Each column stands alone, so that a bundle has only those that it asks.

export const LISTING: Record<ValueKind, Listing> = {
  leaf: leaf.listing,
  record: record.listing,
  array: array.listing,
  list: list.listing,
  keyed: keyed.listing,
  instance: instance.listing,
  stored: stored.listing,
};

export const COMPARING: Record<ValueKind, Comparing> = {
  leaf: leaf.comparing,
  record: record.comparing,
  array: array.comparing,
  list: list.comparing,
  keyed: keyed.comparing,
  instance: instance.comparing,
  stored: stored.comparing,
};

export const COPYING: Record<ValueKind, Copying> = {
  leaf: leaf.copying,
  record: record.copying,
  array: array.copying,
  list: list.copying,
  keyed: keyed.copying,
  instance: instance.copying,
  stored: stored.copying,
};
