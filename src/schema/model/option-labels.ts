import type { LeafModel } from './model.js';

/**
 * The label of each option that it names beyond doubt. That leaves out a label that is blank, that two options share,
 * or that is another option's value. An export writes by this, and an import reads by it.
 */
export function clearLabels(
  options: readonly unknown[],
  optionLabels: unknown,
): ReadonlyMap<unknown, string> {
  const stated = new Map(Object.entries(optionLabels ?? {}));
  const labelled = options.map((option) => {
    const label: unknown = stated.get(String(option));
    return { option, label: typeof label === 'string' ? label.trim() : '' };
  });
  const claims = new Map<string, number>();
  for (const { option, label } of labelled)
    for (const text of new Set([String(option).trim(), label])) claims.set(text, (claims.get(text) ?? 0) + 1);
  const clear = labelled.filter(({ label }) => label !== '' && claims.get(label) === 1);
  return new Map(clear.map(({ option, label }) => [option, label]));
}

const byModel = /* @__PURE__ */ new WeakMap<LeafModel, ReadonlyMap<string, unknown>>();

/** The options of an enum or a boolean, by their labels. It is `undefined` if the schema gives none. */
export function optionsByLabel(model: LeafModel): ReadonlyMap<string, unknown> | undefined {
  const stated = model.meta.optionLabels ?? model.labelsOfList;
  if (!stated) return undefined;
  if (!byModel.has(model)) {
    const options = model.kind === 'boolean' ? [true, false] : (model.options ?? []);
    const labels = clearLabels(options, stated);
    byModel.set(model, new Map(Array.from(labels, ([option, label]) => [label, option])));
  }
  return byModel.get(model);
}

/** The labels for one member of several arms of a union: those on which all the arms that have the option agree. */
export function agreedLabels(
  members: readonly { options?: readonly unknown[] | undefined; meta: LeafModel['meta'] }[],
): LeafModel['meta'] {
  if (!members.some(({ meta }) => meta.optionLabels)) return {};
  const agreed = new Map<string, unknown>();
  for (const { options = [true, false], meta } of members) {
    const stated = new Map(Object.entries(meta.optionLabels ?? {}));
    for (const key of options.map(String)) {
      const isDisputed = agreed.has(key) && agreed.get(key) !== stated.get(key);
      agreed.set(key, isDisputed ? undefined : stated.get(key));
    }
  }
  const labels = [...agreed].filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  return { optionLabels: Object.fromEntries(labels) };
}
