import { construct } from 'callbyname';
import { expectTypeOf, test } from 'vitest';

class Circle {
  constructor(public radius: number) {}
}
class Square {
  constructor(public side: number) {}
}
abstract class Shape {}
declare const shapes: {
  round: { Circle: typeof Circle };
  Circle: typeof Circle;
  Square: typeof Square;
  Shape: typeof Shape;
  area(): number;
};

test('construct takes the arguments of the class, and gives its instance', () => {
  expectTypeOf(construct(shapes, 'round.Circle', 2)).toEqualTypeOf<Circle>();
  expectTypeOf(construct(shapes, 'Circle' as 'Circle' | 'Square', 2)).toEqualTypeOf<Circle | Square>();
  expectTypeOf(construct({ Date }, 'Date', '2025-01-01')).toEqualTypeOf<Date>();
  expectTypeOf(construct(shapes, 'Circle' as string, 'any')).toEqualTypeOf<unknown>();
  // @ts-expect-error: a wrong argument
  construct(shapes, 'Circle', '2');
  // @ts-expect-error: a misspelt name
  construct(shapes, 'Circel', 2);
  // @ts-expect-error: abstract
  construct(shapes, 'Shape');
  // @ts-expect-error: no class
  construct(shapes, 'area');
});
