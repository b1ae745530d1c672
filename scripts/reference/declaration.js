// Signatures are printed as the source has them. TypeDoc's own text for a type drops constraints, `new` and `...`.
import { TypeScript as ts } from 'typedoc';

const WIDTH = 100;

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
const isHidden = (node) =>
  ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal') ||
  ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
const indented = (text) => text.replace(/^(?=.)/gm, '  ');
const hasConditions = (node) => ts.isConditionalTypeNode(node) || ts.forEachChild(node, hasConditions);

/** The sentence of a JSDoc, as lines of comment. */
export function commentOn(node) {
  const sentence = ts.getTextOfJSDocComment(node.jsDoc?.at(-1)?.comment);
  return sentence ? `${sentence.replace(/^/gm, '// ')}\n` : '';
}

/** Prints the declaration of one symbol, and notes the library's own types that it names. */
class Printer {
  named = new Set();

  constructor(checker) {
    this.checker = checker;
  }

  note(node) {
    ts.forEachChild(node, (child) => this.note(child));
    if (!ts.isTypeReferenceNode(node)) return;
    const name = this.checker.getSymbolAtLocation(node.typeName);
    const symbol = name.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(name) : name;
    if (symbol.flags & ts.SymbolFlags.TypeParameter) return;
    if (symbol.declarations?.every(isOurs)) this.named.add(symbol);
  }

  /** The source of a node, without its indent and the notes for maintainers. */
  source(node) {
    this.note(node);
    const before = node.getSourceFile().text.slice(0, node.getStart());
    const [indent] = /^ */.exec(before.slice(before.lastIndexOf('\n') + 1));
    return node
      .getText()
      .replace(/^ *\/\/.*\n/gm, '')
      .replaceAll(`\n${indent}`, '\n');
  }

  /** Where a member or a parameter is optional, the `?` says enough of `undefined`. */
  typed(name, node) {
    const isOptional = node.questionToken || (ts.isParameter(node) && node.initializer);
    if (!node.type)
      return `${name}${isOptional ? '?' : ''}: ${this.inferred(this.checker.getTypeAtLocation(node))}`;
    const type = this.source(node.type);
    const gap = type.startsWith('|') ? '\n' : ' ';
    if (!isOptional) return `${name}:${gap}${type}`;
    return `${name}?:${gap}${type.replace(/\s\| undefined$/, '').replace(/^\((.* => [^|]*)\)$/, '$1')}`;
  }

  inferred(type) {
    return this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  }

  typeParameters({ typeParameters = [] }) {
    const texts = typeParameters.map((parameter) => this.source(parameter));
    if (texts.length === 0) return '';
    return texts.join(', ').length <= WIDTH
      ? `<${texts.join(', ')}>`
      : `<\n${indented(texts.join(',\n'))}\n>`;
  }

  signature(head, node) {
    const unnamed = /^function [A-Z]/.test(head) ? 'props' : 'options';
    const parameters = node.parameters.map((parameter) => {
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : unnamed;
      return this.typed(parameter.dotDotDotToken ? `...${name}` : name, parameter);
    });
    const result = node.type
      ? this.source(node.type)
      : this.inferred(this.checker.getSignatureFromDeclaration(node).getReturnType());
    const start = `${head}${this.typeParameters(node)}(`;
    const end = ts.isSetAccessor(node) ? ');' : `): ${result};`;
    const line = start + parameters.join(', ') + end;
    if (line.length <= WIDTH || parameters.length === 0) return line;
    return `${start}\n${indented(parameters.join(',\n'))}\n${end}`;
  }

  member(symbol, owner) {
    const name = this.checker.symbolToString(symbol).replaceAll('"', "'");
    // A member of a mapped type has no declaration.
    if (!symbol.declarations) {
      const type = this.checker.getNonNullableType(this.checker.getTypeOfSymbolAtLocation(symbol, owner));
      return [`${name}${symbol.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${this.inferred(type)};`];
    }
    const shown = symbol.declarations.filter((node) => isOurs(node) && !isHidden(node));
    return shown.map((node) => commentOn(node) + this.memberText(name, node));
  }

  memberText(name, node) {
    if (ts.isGetAccessor(node)) return this.signature(`get ${name}`, node);
    if (ts.isSetAccessor(node)) return this.signature(`set ${name}`, node);
    if (ts.isFunctionLike(node)) return this.signature(name, node);
    const isReadonly = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
    return `${this.typed(isReadonly ? `readonly ${name}` : name, node)};`;
  }

  /** An interface or a class. What it inherits within the library is written out. */
  block(symbol, node) {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const bases = this.checker
      .getBaseTypes(type)
      .filter((base) => !base.aliasSymbol && !isOurs(base.symbol.declarations[0]));
    const heritage = bases.length > 0 ? ` extends ${bases.map((base) => base.symbol.name).join(', ')}` : '';
    const members = type.getProperties().flatMap((member) => this.member(member, node));
    const indexes = node.members.filter(ts.isIndexSignatureDeclaration).map((index) => this.source(index));
    const head = `${ts.isClassLike(node) ? 'class' : 'interface'} ${symbol.name}${this.typeParameters(node)}`;
    return `${head}${heritage} {\n${indented([...members, ...indexes].join('\n'))}\n}`;
  }

  /** A type that the compiler works out has a definition that tells a reader nothing. Its sentence does. */
  alias(node) {
    const head = `type ${node.name.text}${this.typeParameters(node)} =`;
    if (hasConditions(node.type) || ts.isIndexedAccessTypeNode(node.type)) return `${head} …;`;
    const type = this.source(node.type);
    return type.startsWith('|') ? `${head}\n${indented(type)};` : `${head} ${type};`;
  }

  declaration(symbol) {
    const [node] = symbol.declarations;
    if (ts.isTypeAliasDeclaration(node)) return this.alias(node);
    if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node)) return this.block(symbol, node);
    if (ts.isVariableDeclaration(node)) return `const ${this.typed(symbol.name, node)};`;
    const signatures = this.checker.getTypeOfSymbol(symbol).getCallSignatures();
    return signatures
      .map(({ declaration }) => this.signature(`function ${symbol.name}`, declaration))
      .join('\n');
  }
}

/** The declaration of a symbol as TypeScript, and the symbols of the library's own types that it names. */
export function declarationOf(symbol, checker) {
  const printer = new Printer(checker);
  const text = printer.declaration(symbol);
  return { text, named: [...printer.named].filter((other) => other !== symbol) };
}
