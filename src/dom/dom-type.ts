/** A class of the DOM by its name. It is `never` in a program without the DOM's types, such as a server, which so still compiles. */
export type DomType<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;
