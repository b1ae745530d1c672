// The headline rows in a browser, where no code is generated unless a program asks for it.
import { createHash } from 'node:crypto';
import { orderPaths, orders } from '../data.js';
import { load } from '../paths.js';
import { beats, each } from '../targets.js';

// A contender is the source of a module that defines `columns`, one for each path, and the `step` to take with each.
const PATHS = JSON.stringify(orderPaths);
const GET = { args: 'row, path', step: '(row, get) => get(row)' };
const SET = { args: 'row, path, value', step: '(row, set, value) => void set(row, value)' };

const byText = (imports, call, { args }) =>
  `${imports}; const columns = ${PATHS}, step = (${args}) => ${call};`;
const byFunctions = (imports, write, { step }) =>
  `${imports}; const columns = [${orderPaths.map(write).join()}], step = ${step};`;
const accessors = (member, job) =>
  byFunctions("import { accessor } from 'callbyname'", (path) => `accessor('${path}').${member}`, job);

const handWrittenGets = byFunctions('', (path) => `(o) => o.${path}`, GET);
const handWrittenSets = byFunctions('', (path) => `(o, v) => { o.${path} = v; }`, SET);

async function bundled(source) {
  const { build } = await import('esbuild');
  const contents = `import { measure } from './bench/page.js'; ${source}
    globalThis.measure = (json) => measure({ ...JSON.parse(json), columns, step });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

async function inOwnPage(source) {
  const [{ launchChromium }, { get }] = await Promise.all([
    import('../../test/support/chromium.js'),
    load('lodash'),
  ]);
  const rows = orders(500);
  const values = orderPaths.map((path) => get(rows[1], path));
  const content = await bundled(source);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content, type: 'module' });
    // A browser that has only just started is still busy with that.
    await page.waitForTimeout(1000);
    const { value, text } = await page.evaluate(
      (json) => globalThis.measure(json),
      JSON.stringify({ rows, values }),
    );
    return { value, digest: createHash('sha1').update(text).digest('hex') };
  } finally {
    await browser.close();
  }
}

export default [
  {
    name: 'get by text',
    sources: {
      callbyname: byText("import { get } from 'callbyname'", 'get(row, path)', GET),
      lodash: byText("import get from 'lodash/get.js'", 'get(row, path)', GET),
      'dot-prop': byText("import { getProperty } from 'dot-prop'", 'getProperty(row, path)', GET),
      'hand-written': handWrittenGets,
    },
    targets: [beats('lodash', 2), beats('dot-prop', 2)],
  },
  {
    name: 'set by text',
    sources: {
      callbyname: byText("import { set } from 'callbyname'", 'void set(row, path, value)', SET),
      lodash: byText("import set from 'lodash/set.js'", 'void set(row, path, value)', SET),
      'dot-prop': byText("import { setProperty } from 'dot-prop'", 'void setProperty(row, path, value)', SET),
      'hand-written': handWrittenSets,
    },
    targets: [beats('lodash'), beats('dot-prop')],
  },
  {
    name: 'accessor get',
    sources: {
      callbyname: accessors('get', GET),
      'lodash property': byFunctions(
        "import property from 'lodash/property.js'",
        (path) => `property('${path}')`,
        GET,
      ),
      'property-expr': byFunctions(
        "import { getter } from 'property-expr'",
        (path) => `getter('${path}', true)`,
        GET,
      ),
      'hand-written': handWrittenGets,
    },
    targets: [beats('lodash property'), beats('property-expr')],
  },
  {
    name: 'accessor set',
    sources: {
      callbyname: accessors('set', SET),
      'property-expr': byFunctions(
        "import { setter } from 'property-expr'",
        (path) => `setter('${path}')`,
        SET,
      ),
      'hand-written': handWrittenSets,
    },
  },
].map(({ name, sources, targets }) => ({
  name: `${name}, in Chromium`,
  unit: 'ns each',
  contenders: each(sources, inOwnPage),
  targets,
}));
