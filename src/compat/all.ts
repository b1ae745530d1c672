import type { LoDashStatic } from 'lodash';
import { at } from './at.js';
import { get } from './get.js';
import { has } from './has.js';
import { hasIn } from './has-in.js';
import { invoke } from './invoke.js';
import { omit } from './omit.js';
import { pick } from './pick.js';
import { property } from './property.js';
import { result } from './result.js';
import { set } from './set.js';
import { toPath } from './to-path.js';
import { unset } from './unset.js';
import { update } from './update.js';

type Name =
  | 'at'
  | 'get'
  | 'has'
  | 'hasIn'
  | 'invoke'
  | 'omit'
  | 'pick'
  | 'property'
  | 'result'
  | 'set'
  | 'toPath'
  | 'unset'
  | 'update';

/**
 * All the functions in one object, for code that calls them on `_`. A bundle then holds them all.
 *
 * @example
 * import _ from 'callbyname/compat';
 * _.get({ a: [1] }, 'a[0]'); // 1
 *
 * @see `docs/from-lodash.md`
 */
const compat: Pick<LoDashStatic, Name> = {
  at,
  get,
  has,
  hasIn,
  invoke,
  omit,
  pick,
  property,
  result,
  set,
  toPath,
  unset,
  update,
};

export default compat;
