// What the programs have in common. They are compiled, and never run.
import { z } from 'zod';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<T>()(value)` compiles only if the value's type is exactly `T`. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
export declare function some<T>(): T;

export const Order = z.object({
  id: z.int(),
  placed: z.date(),
  paid: z.boolean(),
  note: z.string().optional(),
  customer: z.object({ name: z.string(), city: z.string().nullable() }),
  lines: z.array(z.object({ sku: z.string(), price: z.number() })),
});
export type Order = z.output<typeof Order>;
export type Line = Order['lines'][number];

export declare class Cart {
  owner?: { name: string };
  readonly size: [number, string];
  stock: Map<string, number>;
  prices: Record<string, number>;
  get total(): number;
  add(sku: string, count?: number): boolean;
}

export declare const order: Order;
export declare const orders: Order[];
export declare const cart: Cart;
export declare const text: string;
export declare const bytes: Uint8Array;
export declare const signal: AbortSignal;
