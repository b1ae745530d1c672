// With a file for each module, `sideEffects: false` would let a bundler drop an unused module whole. In a chunk it
// judges each statement, and keeps even an unused `2 ** 20`. So each constant that is worked out gets a pure note.
import { parseAst } from 'rolldown/parseAst';

const NOTE = '/* @__PURE__ */';

/** Defines `Symbol.metadata`, which decorators need whether or not anything reads the constant. */
const NEEDED_FOR_ITS_EFFECT = 'METADATA';

/** Whether every bundler can see that an expression does nothing but give a value. */
function isPlainlyPure(node, code) {
  const allPure = (nodes) => nodes.every((child) => !child || isPlainlyPure(child, code));
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true;
    case 'UnaryExpression':
      return node.argument.type === 'Literal';
    case 'TemplateLiteral':
      return node.expressions.length === 0;
    case 'ArrayExpression':
      return allPure(node.elements);
    case 'ObjectExpression':
      return allPure(node.properties);
    case 'Property':
      return !node.computed && allPure([node.value]);
    case 'CallExpression':
    case 'NewExpression':
      return code.endsWith(`${NOTE} `, node.start) && allPure(node.arguments);
    case 'ClassExpression':
      // A class takes its name from its variable, unless it has one of its own.
      return !node.id || node.body.body.every((member) => !member.computed && !member.static);
    default:
      return false;
  }
}

function withNote(text) {
  const body = text.startsWith('{') ? `(${text})` : text;
  return `${NOTE} (() => ${body})()`;
}

/** The rolldown plugin that adds the notes. */
export const pureNotes = {
  name: 'pure-notes',
  renderChunk(code) {
    const values = parseAst(code)
      .body.filter((statement) => statement.type === 'VariableDeclaration')
      .flatMap((statement) => statement.declarations)
      .filter((declaration) => declaration.id.name !== NEEDED_FOR_ITS_EFFECT)
      .map((declaration) => declaration.init)
      .filter((value) => value && !isPlainlyPure(value, code));
    let noted = code;
    for (const { start, end } of values.toReversed()) {
      noted = noted.slice(0, start) + withNote(code.slice(start, end)) + noted.slice(end);
    }
    return noted;
  },
};
