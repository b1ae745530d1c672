import { getOrAdd } from '../../basics/get-or-add.js';
import { isDate, isPlainObject } from '../../values/built-ins.js';
import { ID_NAMES, idOf } from './match-rows.js';

/** A row is known by what it holds down to this depth, which also ends a cycle. */
const MAX_DEPTH = 6;

interface Candidate {
  readonly index: number;
  readonly id: unknown;
  /** Each of its values but the id, with the name of its member. */
  readonly facts: readonly string[];
}

type Match = readonly [sent: Candidate, answered: Candidate];
type Rule = (sent: readonly Candidate[], answered: readonly Candidate[]) => Match[];

/** Each rule gets the rows that those before it have left. */
const RULES: readonly Rule[] = [byId, byCommonValues, byTellingValues, byOrder];

/** For each row that was sent, its index in the server's answer, unless the server has dropped it. */
export function matchAnswer(sent: readonly unknown[], answer: readonly unknown[]): (number | undefined)[] {
  const idName = ID_NAMES.find((name) => mayBeId(sent, name) && mayBeId(answer, name));
  const candidateOf = (row: unknown, index: number): Candidate => ({
    index,
    id: idName && idOf(row, idName),
    facts: [...new Set(factsOf(row, '', 0, idName))].sort(),
  });
  const found: (number | undefined)[] = Array.from(sent, () => undefined);
  const taken = new Set<number>();
  const ours = Array.from(sent, candidateOf);
  const theirs = Array.from(answer, candidateOf);
  for (const rule of RULES) {
    const unmatched = ours.filter(({ index }) => found[index] === undefined);
    const free = theirs.filter(({ index }) => !taken.has(index));
    for (const [from, to] of rule(unmatched, free)) {
      if (found[from.index] !== undefined || taken.has(to.index) || areOthers(from, to)) continue;
      found[from.index] = to.index;
      taken.add(to.index);
    }
  }
  return found;
}

function mayBeId(rows: readonly unknown[], name: string): boolean {
  const ids = rows.map((row) => idOf(row, name)).filter((id) => id !== undefined);
  return ids.length > 0 && new Set(ids).size === ids.length;
}

/** Rows with different ids are one row only if nothing else has changed, as when a temporary id is replaced. */
function areOthers(sent: Candidate, answered: Candidate): boolean {
  if (sent.id === undefined || answered.id === undefined || sent.id === answered.id) return false;
  const facts = new Set(answered.facts);
  return !sent.facts.every((fact) => facts.has(fact));
}

/** The items of a list share one name, since a server may reorder those too. */
function factsOf(value: unknown, name: string, depth: number, skipped?: string): string[] {
  if (value == null || depth > MAX_DEPTH) return [];
  if (Array.isArray(value)) return value.flatMap((item) => factsOf(item, name, depth + 1));
  if (isPlainObject(value))
    return Object.entries(value).flatMap(([key, member]) =>
      key === skipped ? [] : factsOf(member, `${name}.${key}`, depth + 1),
    );
  if (isDate(value)) return [`${name}=${value.getTime()}`];
  if (typeof value === 'object') return [];
  return [`${name}=${tidied((value as string).toString())}`];
}

/** Text without what a server is likely to rewrite. */
export function tidied(text: string): string {
  return text.trim().toLowerCase();
}

function byId(sent: readonly Candidate[], answered: readonly Candidate[]): Match[] {
  return pairEqual(sent, answered, ({ id }) => id);
}

/** A value that only one side has anywhere was added or rewritten by the server, and says nothing. */
function byCommonValues(sent: readonly Candidate[], answered: readonly Candidate[]): Match[] {
  const ours = holdersOfFacts(sent);
  const theirs = holdersOfFacts(answered);
  return pairEqual(sent, answered, ({ facts }) => {
    const common = facts.filter((fact) => ours.has(fact) && theirs.has(fact));
    return common.length > 0 ? JSON.stringify(common) : undefined;
  });
}

/** A value tells if one row on each side has it. The pairs with the most come first, and then the nearest. */
function byTellingValues(sent: readonly Candidate[], answered: readonly Candidate[]): Match[] {
  const theirs = holdersOfFacts(answered);
  const votes = new Map<string, { match: Match; count: number }>();
  for (const [fact, ours] of holdersOfFacts(sent)) {
    const others = theirs.get(fact);
    if (ours.length !== 1 || others?.length !== 1) continue;
    const match: Match = [ours[0]!, others[0]!];
    getOrAdd(votes, `${match[0].index} ${match[1].index}`, () => ({ match, count: 0 })).count++;
  }
  const distance = ([from, to]: Match): number => Math.abs(from.index - to.index);
  return [...votes.values()]
    .sort((a, b) => b.count - a.count || distance(a.match) - distance(b.match))
    .map(({ match }) => match);
}

function byOrder(sent: readonly Candidate[], answered: readonly Candidate[]): Match[] {
  return sent.length === answered.length ? sent.map((row, at) => [row, answered[at]!]) : [];
}

/** Pairs the rows that have the same mark, in their order. */
function pairEqual(
  sent: readonly Candidate[],
  answered: readonly Candidate[],
  markOf: (row: Candidate) => unknown,
): Match[] {
  const waiting = new Map<unknown, Candidate[]>();
  for (const row of answered.toReversed()) getOrAdd(waiting, markOf(row), () => []).push(row);
  waiting.delete(undefined);
  return sent.flatMap((row): Match[] => {
    const other = waiting.get(markOf(row))?.pop();
    return other ? [[row, other]] : [];
  });
}

function holdersOfFacts(rows: readonly Candidate[]): Map<string, Candidate[]> {
  const holders = new Map<string, Candidate[]>();
  for (const row of rows) for (const fact of row.facts) getOrAdd(holders, fact, () => []).push(row);
  return holders;
}
