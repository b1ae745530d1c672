import type { Model } from '../../schema/model/model.js';
import { optionsByLabel } from '../../schema/model/option-labels.js';
import { defOf } from '../../schema/zod.js';

/** What programs and people write for no value. */
const USUAL_BLANKS = [
  'n/a',
  'na',
  'n.a.',
  '#n/a',
  'null',
  '(null)',
  '\\n',
  'nil',
  'none',
  'nan',
  '-',
  '--',
  '–',
  '—',
];

/** Gives the test of whether a column's text means blank, if any text may. `models` are what its cells may hold. */
export function blankTestFor(
  models: readonly Model[],
  stated: readonly string[] | undefined,
): ((text: string) => boolean) | undefined {
  const fold = (text: unknown): string => String(text).trim().toLowerCase();
  if (stated) {
    if (!Array.isArray(stated)) throw new TypeError('blanks is a list of texts.');
    const texts = new Set(stated.map(fold));
    return texts.size > 0 ? (text) => texts.has(fold(text)) : undefined;
  }
  // "NA" is Namibia, and a preprocessor may have its own idea of "-".
  if (models.some((model) => model.isPreprocessed || takesAnyText(model))) return undefined;
  const choices = models.flatMap((model) =>
    model.type === 'leaf'
      ? [
          ...(model.options ?? []),
          ...Object.keys(defOf(model.inner).entries ?? {}),
          ...(optionsByLabel(model)?.keys() ?? []),
        ].map(fold)
      : [],
  );
  const texts = new Set(USUAL_BLANKS.filter((text) => !choices.includes(text)));
  // This runs for each cell, and nearly all are too long, or start with a digit or with another letter than N.
  return (text) => text.length <= 8 && !/^[\da-mo-z]/i.test(text) && texts.has(fold(text));
}

export function takesAnyText(model: Model): boolean {
  return model.type === 'leaf' && (model.kind === 'string' || model.kind === 'unknown');
}
