import { checksOf, type Schema } from '../zod.js';
import type { Bound, Limits } from './model.js';

const DESCRIBING_FORMATS = /^(email|url|date|datetime|time)$/;

/** What a schema's built-in checks ask of a value. */
export function limitsOf(schema: Schema): Limits {
  const limits: Limits = {};
  const atLeast = (min: Bound, isAbove = false): void => {
    const isTighter = limits.min === undefined || (isAbove ? min >= limits.min : min > limits.min);
    if (isTighter) Object.assign(limits, { min, isAboveMin: isAbove });
  };
  const atMost = (max: Bound, isBelow = false): void => {
    const isTighter = limits.max === undefined || (isBelow ? max <= limits.max : max < limits.max);
    if (isTighter) Object.assign(limits, { max, isBelowMax: isBelow });
  };
  for (const def of checksOf(schema)) {
    const { check, format = '' } = def;
    if (check === 'greater_than') atLeast(def.value, !def.inclusive);
    else if (check === 'less_than') atMost(def.value, !def.inclusive);
    else if (check === 'min_length' || check === 'min_size') atLeast(def.minimum);
    else if (check === 'max_length' || check === 'max_size') atMost(def.maximum);
    else if (check === 'length_equals' || check === 'size_equals') {
      atLeast(def.length ?? def.size);
      atMost(def.length ?? def.size);
    } else if (check === 'multiple_of') limits.step = Number(def.value);
    else if (check === 'number_format') limits.isInteger ||= format.includes('int');
    else if (check === 'mime_type') limits.mime = def.mime;
    else if (DESCRIBING_FORMATS.test(format))
      Object.assign(limits, { format, pattern: def.pattern, precision: def.precision, isLocal: def.local });
  }
  // Among whole numbers, "above 0" is "from 1".
  if (limits.isInteger && limits.isAboveMin) atLeast(Math.floor(limits.min as number) + 1);
  if (limits.isInteger && limits.isBelowMax) atMost(Math.ceil(limits.max as number) - 1);
  return limits;
}
