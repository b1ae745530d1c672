import { quote } from '../basics/quote.js';
import { applyWording, type Messages, type PlaceFacts } from './wording.js';

/** An issue's message with its place in a file. */
export function placeMessage(messages: Messages | undefined, facts: PlaceFacts): string {
  const stated = messages?.place ? applyWording(messages.place, { ...facts }) : undefined;
  return stated ?? `${placeText(facts)}: ${facts.message}`;
}

function placeText({ row, line, column, header, path }: PlaceFacts): string {
  const start = row === undefined ? `Line ${line}` : `Row ${row}`;
  if (column !== undefined) return `${start}, column ${header ? quote(header) : column}`;
  return path ? `${start}, ${quote(path)}` : start;
}
