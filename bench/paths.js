// What the suites on paths share.

const dotted = (path) => path.replace(/\[(\d+)\]/g, '.$1');
export const ours = () => import('callbyname');
export const load = async (name) => (await import(name)).default;

// Each gives `{ get, set?, spell? }`. `spell` rewrites a path, beforehand, for a peer that has no brackets.
export const libraries = {
  callbyname: ours,
  lodash: () => load('lodash'),
  'es-toolkit/compat': () => import('es-toolkit/compat'),
  'dot-prop': async () => {
    const { getProperty, setProperty } = await import('dot-prop');
    return { get: getProperty, set: setProperty };
  },
  'object-path': async () => ({ ...(await load('object-path')), spell: dotted }),
  'property-expr': async () => {
    const { getter, setter } = await load('property-expr');
    return {
      get: (row, path) => getter(path, true)(row),
      set: (row, path, value) => setter(path)(row, value),
    };
  },
  dlv: async () => ({ get: await load('dlv'), spell: dotted }),
};
export const withoutCodegen = async () => {
  const library = await ours();
  library.configure({ codegen: false });
  return library;
};

/** Calls `step(row, column, value)` for every row and column through one call site. */
export function sweep(rows, columns, step, values = []) {
  const out = Array.from({ length: rows.length * columns.length });
  const run = () => {
    let at = 0;
    for (let r = 0; r < rows.length; r++) {
      for (let c = 0; c < columns.length; c++) out[at++] = step(rows[r], columns[c], values[c]);
    }
    return out;
  };
  return { run, count: out.length };
}

// What one would type, `(o) => o.a.b`, made from the path so that the two cannot drift apart.
// oxlint-disable-next-line typescript/no-implied-eval
export const typed = (source) => new Function(`"use strict"; return ${source}`)();
export const reads = (rows, paths) => async (library) => {
  const { get, spell = String } = await library();
  return sweep(rows(), paths.map(spell), (row, path) => get(row, path));
};
