import type { Model } from '../../schema/model/model.js';
import { singularOf } from '../../text/singular-of.js';
import type { FieldContext } from './field-renderer.js';

/** What one row of a list is called, before its number. Only English is put in the singular. */
export function rowNoun(
  { model: list, label }: FieldContext,
  item: Model,
  language: string | undefined,
): string {
  const stated = list.meta.itemLabel ?? item.meta.label ?? item.meta.title;
  if (typeof stated === 'string') return stated;
  // A label that no one has stated is a name in the code, which is taken for English on any page.
  const isFromCode = (list.meta.label ?? list.meta.title) === undefined;
  const isEnglish = isFromCode || language === undefined || /^en\b/i.test(language);
  return isEnglish ? singularOf(label) : label;
}
