import { FieldCopier } from '../../patterns/field-copier.js';
import { goesByMembers } from '../../patterns/field-search.js';
import type { PatternState } from '../../patterns/pattern-state.js';
import type { PatternStep } from '../../patterns/pattern-steps.js';
import { isPlainObject } from '../../values/built-ins.js';
import { ownDataValues } from '../../values/holder.js';
import { jsonFormOf } from '../../values/json-form.js';

/** A `toJSON` may rename a matched field, or put it in text. So it is run on a view: a copy with the matches replaced. */
export class JsonViews {
  private readonly fields: FieldCopier;

  constructor(replacement: unknown, dataOf: (value: object, state: PatternState) => unknown) {
    this.fields = new FieldCopier(dataOf, replacement);
  }

  sourceOf(value: object): object {
    return this.fields.sources.get(value) ?? value;
  }

  /** Where no view can be relied on, as with `#private` state, `secrets` has the values to look for in the JSON. */
  jsonOf(
    source: object,
    key: string,
    state: PatternState | undefined,
  ): { json: unknown; secrets: unknown[] } {
    const { search } = this.fields;
    if (!state || goesByMembers(source) || !search.reaches(source, state) || search.staysWhole(source, state))
      return { json: jsonFormOf(source, key), secrets: [] };
    const secrets = (): unknown[] => matchedValues(search.matchesIn(source, state));
    try {
      const view = this.fields.copyOf(source, state);
      if (typeof view !== 'object' || view === null) return { json: view, secrets: [] };
      const json = jsonFormOf(view, key);
      // A method of its own may be a closure, which reads the source whatever it is called on.
      return { json, secrets: Object.hasOwn(source, 'toJSON') ? secrets() : [] };
    } catch {
      return { json: jsonFormOf(source, key), secrets: secrets() };
    }
  }
}

/** The matches and the data in them. Of an instance, only the text counts: the rest may be machinery that leads to all other members. */
function matchedValues(matches: readonly PatternStep[]): unknown[] {
  const values = new Set(matches.map(({ value }) => value));
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    const isWhole = isData(value);
    for (const inner of ownDataValues(value))
      if (typeof inner === 'string' || isData(inner) || (isWhole && Object(inner) !== inner))
        values.add(inner);
  }
  return [...values].filter((value) => value != null && value !== '' && typeof value !== 'boolean');
}

function isData(value: unknown): boolean {
  return isPlainObject(value) || Array.isArray(value);
}
