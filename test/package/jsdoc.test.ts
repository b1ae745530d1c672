import { existsSync } from 'node:fs';
import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { publicApi } from '../support/public-api.js';

/** The functions that no argument of the right type makes throw. Every other one needs a `@throws`. */
const NEVER_THROW = {
  'src/index.ts': ['configure'],
  'src/reflect/index.ts': ['members'],
  'src/picker/index.ts': ['defineColumnPicker'],
  'src/compat/index.ts': 'at get has hasIn omit pick property result set toPath unset update'.split(' '),
};
const ERRORS = ['PathError', 'TableError', 'TypeError', 'RangeError'];

const { checker, exported } = publicApi();
const symbolOf = (wanted) => exported.find(({ name }) => name === wanted).symbol;
const CODES = checker.getDeclaredTypeOfSymbol(symbolOf('PathErrorCode')).types.map(({ value }) => value);

function jsDocOf(symbol) {
  const [comment] = symbol.declarations.flatMap((node) => ts.getJSDocCommentsAndTags(node));
  return comment?.getText() ?? '';
}

/** The codes that a `@throws {PathError}` names: the quoted words that begin a clause, or a list at its start. */
function codesIn(text) {
  const lists = text.match(/(?<=^|; |, (?:or )?)`[\w-]+`(?:(?:, | or )`[\w-]+`)*/g) ?? [];
  return lists.flatMap((list) => list.match(/(?<=`)[\w-]+(?=`)/g));
}

function faultsOf(comment, { mustThrow }) {
  const text = comment.slice('/**'.length, -'*/'.length).replace(/^ *\* ?/gm, '');
  const [sentence, ...tags] = text.split(/^@/m).map((part) => part.replace(/\s+/g, ' ').trim());
  const tagged = (name) =>
    tags.filter((tag) => tag.startsWith(`${name} `)).map((tag) => tag.slice(name.length + 1));
  const faults = [];
  if (!sentence.endsWith('.')) faults.push('no sentence');
  if (tagged('example').length === 0) faults.push('no @example');
  if (tagged('see').length === 0) faults.push('no @see');
  for (const see of tagged('see')) {
    const page = /^`(docs\/[\w-]+\.md)`$/.exec(see)?.[1];
    if (!page || !existsSync(page)) faults.push(`no page ${see}`);
  }
  if (mustThrow && tagged('throws').length === 0) faults.push('no @throws');
  for (const tag of tagged('throws')) {
    const [, error, rest] = /^\{(\w+)\} (.+)/.exec(tag) ?? [];
    if (!ERRORS.includes(error)) faults.push(`no error class in "${tag}"`);
    if (error !== 'PathError') continue;
    const unknown = codesIn(rest.replace(/, such as [^.;]*/g, '')).filter((code) => !CODES.includes(code));
    faults.push(...unknown.map((code) => `no code ${code}`));
  }
  return faults;
}

test('each export has a sentence, an example, its errors and its page', () => {
  const faults = exported.flatMap(({ file, name, symbol }) => {
    const isFunction = checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
    const mustThrow = isFunction && !NEVER_THROW[file]?.includes(name);
    return faultsOf(jsDocOf(symbol), { mustThrow }).map((fault) => `${file} ${name}: ${fault}`);
  });
  expect(exported.length).toBeGreaterThan(100);
  expect(faults).toEqual([]);
});

test('a JSDoc that falls short would be noticed', () => {
  expect(faultsOf('', { mustThrow: true })).toEqual(['no sentence', 'no @example', 'no @see', 'no @throws']);
  const wrong = `/**
   * Reads.
   * @example read();
   * @throws {PathError} \`syntax\` or \`missingError\`, as \`get\` does; \`too-deep\` past the limit.
   * @throws Always.
   * @see \`docs/nowhere.md\`
   */`;
  expect(faultsOf(wrong, { mustThrow: true })).toEqual([
    'no page `docs/nowhere.md`',
    'no code missingError',
    'no code too-deep',
    'no error class in "Always."',
  ]);
});
