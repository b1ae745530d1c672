import type { ValueKind } from '../../kinds/rules.js';
import { hasPrivateFields } from '../../values/class-source.js';
import { classChain, className } from '../../values/classes.js';

/**
 * Whether an object is nothing but its own members: it is plain, or its class has no name and adds no member.
 * So are `process.env`, and what parsers of query strings and cookies give.
 */
export function isBare(value: object, kind: ValueKind): boolean {
  if (kind !== 'instance') return kind === 'record';
  const addsNothing = (link: object): boolean => Reflect.ownKeys(link).every((key) => key === 'constructor');
  return className(value) === 'Object' && classChain(value).every(addsNothing) && !hasPrivateFields(value);
}
