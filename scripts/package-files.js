// A bundler keeps a chunk's import of a package even if nothing uses it, unless it can see that the package is free of
// side effects. So a chunk imports each through a file in `packages/`, which our `sideEffects: false` lets it drop.
import { posix } from 'node:path';
import { parseAst } from 'rolldown/parseAst';

const isPackageImport = ({ type, source }) => type === 'ImportDeclaration' && !source.value.startsWith('.');

function fileFor(chunk, source) {
  const name = source.replace(/\.js$/, '').replaceAll('/', '-');
  return `packages/${name}-for-${chunk.name.replace(/\/index$/, '')}.js`;
}

function importedName({ type, imported }) {
  if (type === 'ImportNamespaceSpecifier') throw new Error('Import from a package by name, not with `* as`.');
  return type === 'ImportDefaultSpecifier' ? 'default' : imported.name;
}

/** The rolldown plugin that writes those files, and points the chunks at them. */
export const packageFiles = {
  name: 'package-files',
  renderChunk(code, chunk) {
    let rewritten = code;
    for (const { source, specifiers } of parseAst(code).body.filter(isPackageImport).toReversed()) {
      const fileName = fileFor(chunk, source.value);
      const names = [...new Set(specifiers.map(importedName))].join(', ');
      this.emitFile({ type: 'asset', fileName, source: `export { ${names} } from "${source.value}";\n` });
      const path = posix.relative(posix.dirname(chunk.fileName), fileName);
      rewritten = `${rewritten.slice(0, source.start)}"${path}"${rewritten.slice(source.end)}`;
    }
    return rewritten;
  },
};
