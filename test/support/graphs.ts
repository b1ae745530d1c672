/** An object with `depth` steps to its one leaf. */
export function nested(depth, leaf: unknown = 1) {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = { a: value };
  return value;
}

/** Few objects, and 2 to the power of `depth` paths. */
export function diamond(depth, leaf: unknown = 1) {
  let value: unknown = { leaf };
  for (let level = 0; level < depth; level++) value = { left: value, right: value };
  return value;
}

export function family(name = 'root') {
  const root = { name, children: [] as object[] };
  root.children.push({ name: 'child', parent: root });
  return root;
}
