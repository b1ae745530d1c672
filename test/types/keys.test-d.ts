import { type CheckedPath, get, getAll, omit, type Path, pick, set } from 'callbyname';
import { expectTypeOf, it } from 'vitest';

enum Size {
  Small = 's',
  Large = 'l',
  Half = '0.5',
  One = '1',
}
enum Floor {
  Cellar = -1,
  Ground,
  First,
}
type Code = string & { readonly brand: 'Code' };
type Serial = number & { readonly brand: 'Serial' };
interface Bin {
  count: number;
  label: string;
}
interface Depot {
  bySize: Record<Size, Bin>;
  someSizes: Partial<Record<Size, Bin>>;
  byFloor: Record<Floor, Bin>;
  someFloors: Partial<Record<Floor, Bin>>;
  byCode: Record<Code, Bin>;
  bySerial: Record<Serial, Bin>;
  byAisle: Partial<Record<`aisle-${number}`, Bin>>;
  byName: Record<string, Bin>;
  sizeMap: Map<Size, Bin>;
  serialMap: Map<Serial, Bin>;
}
declare const depot: Depot;
declare const size: Size;
declare const floor: Floor;
declare const code: Code;
declare const text: string;

it('reads and writes a record keyed by an enum', () => {
  expectTypeOf(get(depot, 'bySize.s.count')).toEqualTypeOf<number>();
  expectTypeOf(get(depot, 'bySize["0.5"].count')).toEqualTypeOf<number>();
  expectTypeOf(get(depot, 'bySize.1.count')).toEqualTypeOf<number>();
  expectTypeOf(get(depot, ['bySize', size, 'count'])).toEqualTypeOf<number>();
  expectTypeOf(get(depot, 'byFloor[-1].count')).toEqualTypeOf<number>();
  expectTypeOf(get(depot, `byFloor.${floor}.count`)).toEqualTypeOf<number>();
  expectTypeOf(get(depot, ['byFloor', text.length, 'count'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(depot, 'someSizes.l.count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(depot, 'sizeMap.l.count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAll(depot, 'bySize.*.count')).toEqualTypeOf<number[]>();
  set(depot, 'someFloors[0].count', 1);
  // @ts-expect-error no such size
  get(depot, 'bySize.xl');
  // @ts-expect-error no such size
  get(depot, 'sizeMap.xl');
  // @ts-expect-error no such floor
  get(depot, 'byFloor[7]');
  // @ts-expect-error a wrong value
  set(depot, 'bySize.s.count', 'one');
});

it('takes a literal for a branded key or a template', () => {
  expectTypeOf(get(depot, 'byCode.a1.count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(depot, 'bySerial[3].count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(depot, 'serialMap[3].count')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(depot, 'byAisle.aisle-3.count')).toEqualTypeOf<number | undefined>();
  // @ts-expect-error no number
  get(depot, 'bySerial.x');
  // @ts-expect-error it does not fit the template
  get(depot, 'byAisle.row-3');
});

it('takes each path that it lists', () => {
  type Refused<T, P = Path<T>> = P extends unknown ? (P extends CheckedPath<T, P> ? never : P) : never;
  expectTypeOf<Refused<Depot>>().toBeNever();
  expectTypeOf<{ [K in keyof Depot]: Refused<Depot[K]> }[keyof Depot]>().toBeNever();
  expectTypeOf<'s' | Size.Small | 's.count'>().toExtend<Path<Depot['bySize']>>();
});

it('picks and omits by the value of an enum', () => {
  expectTypeOf(pick(depot, ['bySize.s.count']).bySize.s).toEqualTypeOf<{ count: number }>();
  expectTypeOf(omit(depot.bySize, ['s']).l).toEqualTypeOf<Bin>();
  expectTypeOf(omit(depot.bySize, ['s'])).not.toHaveProperty('s');
});

it('keeps the other entries of a record or a list as they are', () => {
  expectTypeOf(omit(depot.byName, ['bolts', [text]])).toEqualTypeOf<Record<string, Bin>>();
  expectTypeOf(omit(depot, [`byCode.${code}`, 'byAisle.aisle-1', 'sizeMap.s'])).toExtend<Depot>();
  expectTypeOf(omit([] as Bin[], ['[0]'])).toEqualTypeOf<Bin[]>();
  expectTypeOf(pick(depot.byName, ['bolts']).bolts).toEqualTypeOf<Bin | undefined>();
  expectTypeOf(omit(depot.byName, ['bolts.count']).nuts!).toEqualTypeOf<{ label: string; count?: number }>();
  // Any text may be `bolts.count`.
  expectTypeOf(omit(depot.byName, [text]).nuts!.count).toEqualTypeOf<number | undefined>();

  const tagged = {} as { id: number; [key: `data-${string}`]: Bin };
  expectTypeOf(omit(tagged, ['data-x'])).toEqualTypeOf<typeof tagged>();
  const loose = {} as { inner: { id: number; [key: string]: unknown } };
  expectTypeOf(pick(loose, ['inner.id']).inner.id).toEqualTypeOf<number | undefined>();
});

it('makes optional only what a union of patterns may match', () => {
  const person = {} as { id: number; home: string; work: string; bin: Bin };
  const either = text as 'home' | 'bin.label';
  type Rest = { id: number; work: string; home?: string; bin: { count: number; label?: string } };
  expectTypeOf(omit(person, [either])).toEqualTypeOf<Rest>();
  expectTypeOf(omit(person, [] as (typeof either)[])).toEqualTypeOf<Rest>();
  expectTypeOf(pick(person, ['id', either]).id).toEqualTypeOf<number>();
  expectTypeOf(pick(person, ['id', either]).home).toEqualTypeOf<string | undefined>();
  expectTypeOf(pick(person, [text as 'id' | 'bin']).bin).toEqualTypeOf<Bin | undefined>();
});

it('is sure of what it picks from a record keyed by a numeric enum', () => {
  expectTypeOf(pick(depot, ['byFloor[1]']).byFloor[Floor.First]).toEqualTypeOf<Bin>();
  expectTypeOf(pick(depot, ['byFloor.0.count']).byFloor[Floor.Ground].count).toEqualTypeOf<number>();
  expectTypeOf(pick(depot, ['someFloors[1]']).someFloors).toBeNullable();
});
