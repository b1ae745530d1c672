// Seeded targets and paths, and a way to watch all that a function does to a target.
import fc from 'fast-check';

const SYMBOL = Symbol('key');
const NAMES = ['a', 'a', 'a', 'b', 'b', '0', '0', '1'];
const ODD_NAMES = [
  '',
  '-0',
  '-1',
  '01',
  '1.5',
  'a.b',
  'a[0]',
  'length',
  '__proto__',
  'constructor',
  'prototype',
];
const name = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...NAMES) },
  fc.constantFrom(...ODD_NAMES, '9007199254740991', '"\\\u2028'),
);

const step = fc
  .tuple(name, fc.constantFrom('.$', '.$', '[$]', '["$"]'))
  .map(([key, form]) => form.replace('$', key));
const wellFormed = fc
  .tuple(name, fc.array(step, { maxLength: 3 }))
  .map(([first, rest]) => first + rest.join(''));
const scrambled = fc.string({
  unit: fc.constantFrom('a', '0', '.', '[', ']', '"', "'", '\\', '-'),
  maxLength: 6,
});
const notText = fc.constantFrom(0, -0, 1.5, Number.NaN, SYMBOL, null, undefined, true);

const path = fc.oneof(
  { weight: 12, arbitrary: wellFormed },
  { weight: 2, arbitrary: scrambled },
  fc.constantFrom('', '[]', '[]]', 'a[]', '.a', 'a.', 'a..b'),
  fc.oneof(notText, fc.array(fc.oneof(name, notText), { maxLength: 3 })),
);

const leaf = fc.constantFrom(undefined, null, 0, -0, 1, Number.NaN, '', 'text', true);

const SHAPES = ['object', 'object', 'array', 'array', 'bare', 'heir', 'accessors', 'function', 'arguments'];

/** A plan, from which `build` makes the same target as often as needed. */
const { plan } = fc.letrec((tie) => ({
  plan: fc.oneof({ maxDepth: 4, depthSize: 'large' }, fc.record({ leaf }), {
    weight: 4,
    arbitrary: tie('holder'),
  }),
  holder: fc.record({
    shape: fc.constantFrom(...SHAPES),
    lock: fc.constantFrom(undefined, undefined, undefined, undefined, 'freeze', 'seal'),
    members: fc.array(fc.tuple(name, tie('plan')), { minLength: 1, maxLength: 4 }),
  }),
}));

/** Every place in a plan, as text that leads there and the leaf that it holds, if any. */
function placesIn(plan, text = '') {
  return (plan.members ?? []).flatMap(([key, member]) => {
    const below = text ? `${text}["${key}"]` : key;
    return [{ text: below, held: member.leaf }, ...placesIn(member, below)];
  });
}

/** A target, paths and a value. Random paths seldom go far, so the first mostly leads to a place, or just past it. */
export const cases = fc
  .record({
    plan,
    paths: fc.array(path, { minLength: 1, maxLength: 3 }),
    value: leaf,
    proxies: fc.boolean(),
    aim: fc.option(fc.nat(), { freq: 3 }),
    beyond: fc.constantFrom('', '', '', '[0]', '.a', '.a[1]'),
    isSameValue: fc.boolean(),
  })
  .map(({ aim, beyond, isSameValue, ...given }) => {
    const places = placesIn(given.plan);
    if (aim === null || places.length === 0) return given;
    const { text, held } = places[aim % places.length];
    return { ...given, paths: given.paths.with(0, text + beyond), value: isSameValue ? held : given.value };
  });

const EMPTY = {
  array: () => Array(2),
  bare: () => Object.create(null),
  heir: () => Object.create({}),
  arguments: () =>
    (function (_first, _second) {
      Reflect.deleteProperty(arguments, 0);
      return arguments;
    })(0, 1),
  function:
    () =>
    (...args) =>
      args,
};

function accessorOf(value, note) {
  let held = value;
  return {
    get() {
      note('getter');
      return held;
    },
    set(next) {
      note('setter');
      held = next;
    },
  };
}

function watched(target, note) {
  const traps = [
    'get',
    'set',
    'has',
    'deleteProperty',
    'defineProperty',
    'getOwnPropertyDescriptor',
    'apply',
  ];
  const trapOf =
    (trap) =>
    (holder, key, ...rest) => {
      note(trap, trap === 'apply' ? typeof key : String(key));
      return Reflect[trap](holder, key, ...rest);
    };
  return new Proxy(target, Object.fromEntries(traps.map((trap) => [trap, trapOf(trap)])));
}

/** Builds a target. Its getters and setters write to `log`, and with `proxies` so does every object in it. */
export function build(plan, { log, proxies }, place = '') {
  if ('leaf' in plan) return plan.leaf;
  const target = EMPTY[plan.shape]?.() ?? {};
  const owner = plan.shape === 'heir' ? Object.getPrototypeOf(target) : target;
  for (const [key, member] of plan.members) {
    if (key === 'length' && plan.shape === 'array') continue;
    const value = build(member, { log, proxies }, `${place}/${key}`);
    const content =
      plan.shape === 'accessors'
        ? accessorOf(value, (event) => log.push(`${place}/${key} ${event}`))
        : { value, writable: true };
    Object.defineProperty(owner, key, { ...content, enumerable: true, configurable: true });
  }
  if (plan.lock) Object[plan.lock](target);
  return proxies ? watched(target, (...event) => log.push(`${place} ${event.join(' ')}`)) : target;
}

/** Plain data that shows a value's own members, their order, its holes and what it inherits from a plan. */
export function pictureOf(value, depth = 8) {
  if (Object(value) !== value) return value;
  const kind = Array.isArray(value) ? 'array' : typeof value;
  if (depth === 0 || value === Object.prototype || value === Array.prototype) return kind;
  if (value === Function.prototype) return kind;
  const members = Object.keys(value).concat(Object.hasOwn(value, SYMBOL) ? [SYMBOL] : []);
  return [
    kind,
    members.map((key) => [key, pictureOf(value[key], depth - 1)]),
    pictureOf(Object.getPrototypeOf(value), depth - 1),
  ];
}
