import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from '../support/samples.js';

const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^ *```.*?^ *```/gms, '');

/** The targets of inline links, images, link definitions and HTML, except those on another site. */
function linksIn(prose: string): string[] {
  const withoutCode = prose.replace(/`[^`\n]*`/g, '');
  const links = withoutCode.matchAll(/(?:\]\(|^\[[^\]]+\]: +|\b(?:href|src)=")([^\s)"]+)/gm);
  return Array.from(links, ([, link]) => link).filter((link) => !/^([a-z]+:|\/\/)/i.test(link));
}

/** The anchors that GitHub gives the headings. A repeated one is numbered. */
function anchorsIn(prose: string): string[] {
  const slugs = Array.from(prose.matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .replace(/\]\(.*?\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function resolves(page: string, link: string): boolean {
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  const target = file ? join(dirname(page), file) : page;
  if (!existsSync(target)) return false;
  if (anchor === undefined || !target.endsWith('.md')) return true;
  return anchorsIn(proseOf(target)).includes(anchor);
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  expect(linksIn(proseOf(page)).filter((link) => !resolves(page, link))).toEqual([]);
});

test('a broken link would be noticed', () => {
  const prose = '[a](paths.md#syntax) [`b`](paths.md#nowhere) ![c](none.png) [d](#nowhere) `e[0](f)`';
  const broken = linksIn(prose).filter((link) => !resolves('docs/errors.md', link));
  expect(broken).toEqual(['paths.md#nowhere', 'none.png', '#nowhere']);
});
