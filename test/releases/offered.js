// What a release offered, as its declaration files tell it.
import ts from 'typescript-5';
import { entryPointsOf } from './releases.js';

const COMPILER = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, strict: true, types: [] };

/** The types that a parameter may have, or that the items of a rest parameter may. */
function alternativesOf(type, checker) {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  if (known.isUnion()) return known.types.flatMap((member) => alternativesOf(member, checker));
  return checker.isArrayType(known) ? alternativesOf(checker.getTypeArguments(known)[0], checker) : [known];
}

/** Options are an object parameter that is taken apart, or whose name or type says so. */
function isOptions({ name, type }) {
  return (
    ts.isObjectBindingPattern(name) || /options|settings|props/i.test(`${name.getText()} ${type?.getText()}`)
  );
}

function membersOf(type, checker, folder) {
  const isOfRelease = ({ declarations }) =>
    declarations?.[0]?.getSourceFile().fileName.startsWith(`${folder}/dist/`);
  return alternativesOf(type, checker)
    .flatMap((alternative) => alternative.getProperties())
    .filter(isOfRelease)
    .map((member) => member.name);
}

function optionsOf(symbol, checker, folder) {
  const type = checker.getTypeOfSymbol(symbol);
  return [...type.getCallSignatures(), ...type.getConstructSignatures()]
    .flatMap((signature) => signature.parameters)
    .filter((parameter) => parameter.valueDeclaration && isOptions(parameter.valueDeclaration))
    .flatMap((parameter) => membersOf(checker.getTypeOfSymbol(parameter), checker, folder));
}

function namesOf(exported, checker, folder) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const { name } = exported;
  if (symbol.flags & ts.SymbolFlags.Value) {
    return [name, ...optionsOf(symbol, checker, folder).map((option) => `${name}.${option}`)];
  }
  // A type of options may be out of a signature's reach, as in a mapped list of sort keys.
  if (!name.endsWith('Options')) return [];
  return membersOf(checker.getDeclaredTypeOfSymbol(symbol), checker, folder).map((option) => `*.${option}`);
}

/** Each export as `diff`, each option as `diff.keyBy`, and each member of a type of options as `*.keyBy`. */
export function offeredBy(folder) {
  const files = entryPointsOf(folder).map(([, file]) => file.replace(/\.js$/, '.d.ts'));
  const program = ts.createProgram(files, COMPILER);
  const checker = program.getTypeChecker();
  const names = files
    .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))))
    .flatMap((exported) => namesOf(exported, checker, folder));
  return [...new Set(names)];
}
