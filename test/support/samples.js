import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The examples in the reference are fragments, and do not run. */
const MANUAL = PAGES.filter((page) => !page.startsWith('docs/reference/'));

/** The code blocks of the manual. In `checked`, each `// => value` and `// throws code` has become a call of `claim`. */
export const samples = MANUAL.flatMap((page) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(/^```(js|ts)( browser)?\n(.*?)^```/gms),
    ([, language, browser, code], at) => ({
      name: `${page}, sample ${at + 1}`,
      language,
      isForBrowser: Boolean(browser),
      code,
      claims: code.match(/\/\/ (=>|throws) /g)?.length ?? 0,
      checked: code
        // The last line of a longer statement is left as it is, so that its claim is missed, and the test fails.
        .replace(/^(?! *[)\]}.])(.+);\s\/\/ => (.+)$/gm, 'claim($1, $2);')
        .replace(
          /^(.+); \/\/ throws (.+)$/gm,
          "try { $1; claim('no error', '$2'); } catch (error) { claim(error.code, '$2'); }",
        ),
    }),
  ),
);
