import { readFileSync } from 'node:fs';
import { ReflectionKind } from 'typedoc';
import { commentOn } from './declaration.js';

const NOTICE = '<!-- Made from the JSDoc in src/ by `npm run reference`. Edit that, and not this file. -->';
const TYPES = ReflectionKind.Interface | ReflectionKind.TypeAlias;

const code = (text) => `\`\`\`ts\n${text}\n\`\`\``;
const byName = (a, b) => a.name.localeCompare(b.name, 'en');
const textOf = (parts) => parts.map(({ text }) => text).join('');

function declarationIn(entry, { name, kind, symbol }) {
  if (entry.name === 'callbyname/compat') return lodashDeclaration(name);
  const { text, named } = entry.declare(symbol);
  // A class that is exported only as a type cannot be called or tested for.
  return { text: kind & TYPES ? text.replace(/^class/, 'interface') : text, named };
}

/** The functions of `compat` have lodash's own types, which are too many overloads to show. */
function lodashDeclaration(name) {
  const text =
    name === 'default' ? 'const _: Pick<LoDashStatic, …>;' : `const ${name}: LoDashStatic['${name}'];`;
  return { text: `// As in @types/lodash.\n${text}`, named: [] };
}

/** The anchor that GitHub gives each heading. One that repeats, as `field` and `Field` would, is numbered. */
function anchorsOf(items) {
  const slugs = items.map(({ name }) => name.toLowerCase());
  return new Map(
    items.map((item, at) => {
      const earlier = slugs.slice(0, at).filter((slug) => slug === slugs[at]).length;
      return [item.symbol, earlier === 0 ? slugs[at] : `${slugs[at]}-${earlier}`];
    }),
  );
}

/** An entry point, with its exports in the order of its page. `declare` prints a symbol. */
export function entryOf(name, exported, declare) {
  const values = exported.filter(({ kind }) => !(kind & TYPES)).sort(byName);
  const types = exported.filter(({ kind }) => kind & TYPES).sort(byName);
  const file = `${name.split('/')[1] ?? 'core'}.md`;
  return { name, file, values, types, declare, anchors: anchorsOf([...values, ...types]) };
}

function linkTo({ name, symbol }, from, entries) {
  const owner = entries.find(({ anchors }) => anchors.has(symbol));
  return owner && `[\`${name}\`](${owner === from ? '' : owner.file}#${owner.anchors.get(symbol)})`;
}

function manualLink(tag) {
  const [, page] = /docs\/([\w-]+\.md)/.exec(textOf(tag.content));
  const [, title] = /^# (.+)/.exec(readFileSync(`docs/${page}`, 'utf8'));
  return `[${title}](../${page})`;
}

function section(item, entry, entries) {
  const { comment } = item;
  const { text, named } = declarationIn(entry, item);
  const errors = comment
    .getTags('@throws')
    .map((tag) => `- \`${tag.typeAnnotation.slice(1, -1)}\`: ${textOf(tag.content).replaceAll('\n', ' ')}`);
  const related = named
    .map((symbol) => linkTo({ name: symbol.name, symbol }, entry, entries))
    .filter(Boolean);
  const manual = `Manual: ${comment.getTags('@see').map(manualLink).join(', ')}.`;
  return [
    `### ${item.name}`,
    textOf(comment.summary),
    code(text),
    'Example:',
    ...comment.getTags('@example').map((tag) => textOf(tag.content)),
    ...(errors.length > 0 ? ['Throws:', errors.join('\n')] : []),
    related.length > 0 ? `${manual} Types: ${related.join(', ')}.` : manual,
  ];
}

/** The types that a page's signatures name and that no entry point exports, each with its sentence. */
function glossary(entry, entries) {
  const isPrivate = (symbol) => !entries.some(({ anchors }) => anchors.has(symbol));
  const exported = [...entry.values, ...entry.types];
  const found = new Set(exported.flatMap((item) => declarationIn(entry, item).named).filter(isPrivate));
  // The set grows as it is walked, so the types that these name are found too.
  for (const symbol of found)
    for (const further of entry.declare(symbol).named.filter(isPrivate)) found.add(further);
  if (found.size === 0) return [];
  const explained = [...found]
    .sort(byName)
    .map((symbol) => commentOn(symbol.declarations[0]) + entry.declare(symbol).text);
  return ['## Other names in the signatures', 'These cannot be imported.', code(explained.join('\n\n'))];
}

export function pageOf(entry, entries) {
  const groups = [
    ['Functions and values', entry.values],
    ['Types', entry.types],
  ].filter(([, items]) => items.length > 0);
  const contents = (items) => items.map((item) => linkTo(item, entry, entries)).join(', ');
  const blocks = [
    `# \`${entry.name}\``,
    NOTICE,
    'Part of the [reference](README.md).',
    ...groups.map(([title, items]) => `**${title}:** ${contents(items)}`),
    ...groups.flatMap(([title, items]) => [
      `## ${title}`,
      ...items.flatMap((item) => section(item, entry, entries)),
    ]),
    ...glossary(entry, entries),
  ];
  return `${blocks.join('\n\n')}\n`;
}

export function indexOf(entries) {
  const rows = entries.map((entry) => {
    const links = entry.values.map((item) => linkTo(item, undefined, entries));
    return `| [\`${entry.name}\`](${entry.file}) | ${links.join(', ')} |`;
  });
  return `# Reference

${NOTICE}

Each entry point has a page, with an entry for each function and type that it exports.

| entry point | functions and values |
|---|---|
${rows.join('\n')}

The examples are fragments: they leave out their imports, and data such as \`order\`. The manual has samples that run.
An optional member of an options type also takes \`undefined\`. A type shown as \`…\` is worked out by the compiler.
[Errors](../errors.md) says what each code of a \`PathError\` means.
`;
}
