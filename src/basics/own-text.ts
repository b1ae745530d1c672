/**
 * The same text, to be kept. A slice keeps alive the text that it was cut from. A property's name is a string of its own,
 * and the very one that a literal is, so it is found without comparing characters.
 */
export function ownText(text: string): string {
  // With a prototype, the engine would make a shape for each name, which doubles the cost of a flood.
  return Object.keys({ __proto__: null, [text]: 0 })[0]!;
}
