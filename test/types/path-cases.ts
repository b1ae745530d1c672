// Shared by the tests of the run-time parser and of the type-level one.

export const wellFormed = {
  '': [],
  'a.b[2].c': ['a', 'b', 2, 'c'],
  'a.b.2.c': ['a', 'b', 2, 'c'],
  'a.b.[2].c': ['a', 'b', 2, 'c'],
  '[0].a': [0, 'a'],
  'm[1][2]': ['m', 1, 2],
  'hosts["a.io"]': ['hosts', 'a.io'],
  "hosts['a.io'].x": ['hosts', 'a.io', 'x'],
  '["a\\"]b"]': ['a"]b'],
  '["a\\\\"]': ['a\\'],
  '["C:\\dir"]': ['C:\\dir'],
  'user[name]': ['user', 'name'],
  'first name.größe.@id.content-type': ['first name', 'größe', '@id', 'content-type'],
  'ids["7"]': ['ids', '7'],
  'ids.007': ['ids', '007'],
  'a[-1]': ['a', -1],
  'a["*"]': ['a', '*'],
  '[""]': [''],
} as const;

/** Text, and the position of its fault. */
export const malformed = {
  'a..b': 2,
  'a.': 2,
  '.a': 0,
  'a[0': 3,
  'a]': 1,
  'a[0]b': 4,
  'a["x': 4,
  'a["x"y]': 5,
  'a[b.c]': 3,
  'a[0].': 5,
  '.[0]': 0,
} as const;
