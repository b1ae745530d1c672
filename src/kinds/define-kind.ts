import { quote } from '../basics/quote.js';
import { host, type KindDefinition, type KindRegistry, REGISTRY } from '../values/defined-kinds.js';

const KINDS: readonly unknown[] = [undefined, 'value', 'list', 'object'];

/** A class whose constructor may be private or abstract. */
type ClassOf<T> = { readonly prototype: T; readonly name: string };

/**
 * Says how every function is to see and copy the instances of a class and of its subclasses. A later call for the same class
 * takes the place of the earlier one.
 *
 * @example
 * defineKind(Vector, { members: () => ['x', 'y'], copy: ({ x, y }) => new Vector(x, y) });
 * defineKind(Connection, { kind: 'value', copy: 'share' });
 *
 * @throws {TypeError} For a definition that cannot hold, and for `Object` and `Array`.
 * @see `docs/values.md`
 */
export function defineKind<T extends object>(Class: ClassOf<T>, definition: KindDefinition<T>): void {
  if (typeof (Class as unknown) !== 'function' || Object(Class.prototype) !== Class.prototype)
    throw new TypeError('defineKind takes a class, such as Money, and then its definition.');
  const fault = faultIn(Class.prototype, definition);
  if (fault) throw new TypeError(`Cannot define the kind of ${quote(Class.name)}: ${fault}`);
  if (
    !host[REGISTRY] &&
    !Reflect.defineProperty(host, REGISTRY, { value: new Registry(), configurable: true })
  )
    throw new TypeError(
      'defineKind keeps its definitions on the global object. Call it before that is frozen.',
    );
  host[REGISTRY]!.add(Class.prototype, definition as KindDefinition<object>);
}

function faultIn(prototype: object, definition: KindDefinition): string | undefined {
  if (Object.hasOwn(prototype, 'isPrototypeOf') || (Array.isArray(prototype) as boolean))
    return 'plain objects and arrays are always data. Use isLeaf for one call.';
  if (typeof definition !== 'object' || definition === null)
    return 'give { kind, members, copy }, or some of them.';
  const { kind, members, copy, ...rest } = definition;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) return `${quote(unknown)} is not "kind", "members" or "copy".`;
  if (!KINDS.includes(kind)) return 'kind must be "value", "list" or "object".';
  if (members !== undefined && typeof members !== 'function')
    return 'members must be a function that gives the names.';
  if (copy !== undefined && copy !== 'share' && typeof copy !== 'function')
    return 'copy must be a function, or "share".';
  return undefined;
}

type Definition = KindDefinition<object>;

class Registry implements KindRegistry {
  private readonly stated = new WeakMap<object, Definition>();
  /** For each prototype that has been asked about, what holds for it. */
  private merged = new WeakMap<object, Definition | undefined>();

  add(prototype: object, definition: Definition): void {
    this.stated.set(prototype, { ...definition });
    this.merged = new WeakMap();
  }

  find(value: object): Definition | undefined {
    return this.of(Object.getPrototypeOf(value));
  }

  private of(prototype: object | null): Definition | undefined {
    if (prototype === null) return undefined;
    if (!this.merged.has(prototype))
      this.merged.set(prototype, overlaid(this.find(prototype), this.stated.get(prototype)));
    return this.merged.get(prototype);
  }
}

/** A subclass keeps what it does not say itself. One that gives its members is an object, unless it says otherwise. */
function overlaid(inherited: Definition | undefined, own: Definition | undefined): Definition | undefined {
  if (!own) return inherited;
  return {
    kind: own.kind ?? (own.members ? 'object' : inherited?.kind),
    members: own.members ?? inherited?.members,
    copy: own.copy ?? inherited?.copy,
  };
}
