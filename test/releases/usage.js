// Records which exports and options the scenarios use, under the names that offered.js gives them.

const isLiteral = (value) => value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;

/** The members that an argument sets, or that the items of a list do. It runs no getter. */
function optionsIn(argument) {
  const literals = (Array.isArray(argument) ? argument.slice(0, 20) : [argument]).filter(isLiteral);
  return literals
    .flatMap((literal) => Object.entries(Object.getOwnPropertyDescriptors(literal)))
    .filter(([, member]) => member.value !== undefined)
    .map(([key]) => key);
}

function watchCalls(name, exported, used) {
  function record(args) {
    for (const option of args.flatMap(optionsIn)) used.add(`${name}.${option}`).add(`*.${option}`);
  }
  return new Proxy(exported, {
    apply(target, self, args) {
      record(args);
      return Reflect.apply(target, self, args);
    },
    construct(target, args, newTarget) {
      record(args);
      return Reflect.construct(target, args, newTarget);
    },
  });
}

/** Gives a library that works as this one does, and the set to which it adds each name that is used. */
export function watchUsage(library) {
  const used = new Set();
  const watched = {};
  for (const [name, exported] of Object.entries(library)) {
    const value = typeof exported === 'function' ? watchCalls(name, exported, used) : exported;
    const get = () => {
      used.add(name);
      return value;
    };
    Object.defineProperty(watched, name, { get });
  }
  return { watched, used };
}
