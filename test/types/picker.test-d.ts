import type { PickerWords } from 'callbyname/picker';
import { expectTypeOf, test } from 'vitest';

test('a whole translation needs no words for the buttons that move a column', () => {
  expectTypeOf<Omit<PickerWords, 'moveUp' | 'moveDown'>>().toExtend<PickerWords>();
});
