import type { PickerWords } from 'callbyname/picker';
import { expectTypeOf, test } from 'vitest';

test('a whole translation needs no words that came later', () => {
  expectTypeOf<
    Omit<PickerWords, 'moveUp' | 'moveDown' | 'firstRows' | 'firstLines'>
  >().toExtend<PickerWords>();
});
