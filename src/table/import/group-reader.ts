import { compile, evaluate, literal } from '../../accessor/engine.js';
import { compileBuilder } from '../../schema/bind/compile-builder.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import { objectBuilderOf } from '../../schema/bind/object-builder.js';
import type { Model, ObjectModel } from '../../schema/model/model.js';

/** Gives one member of a row, from the row's cells. */
export type ReadMember = (cells: readonly unknown[]) => unknown;

/** A file with fewer rows would not earn back the compiling. */
const ROWS_UNTIL_HOT = 500;

/** Whether an object is always there, and has the same members in each row. */
export function isPlainGroup(model: Model): model is ObjectModel {
  const mayBeLeftOut = model.isOptional || model.isNullable || model.catches;
  return (
    model.type === 'object' && !mayBeLeftOut && !model.isPreprocessed && !model.absentIn && !model.rest()
  );
}

/** Reads an object by a reader for each of its members. Once it is hot, each has its own call, and the object is a literal. */
export function groupReader(model: ObjectModel, readers: readonly ReadMember[]): ReadMember {
  const builder = objectBuilderOf(model);
  const build = (values: unknown[]): object => builder.objectOf(values, compileBuilder);
  const byLoop: ReadMember = (cells) => build(readers.map((reader) => reader(cells)));

  function generated(): ReadMember {
    const values = readers.map((_, at) => `v${at}`);
    const reads = values.map((value, at) => `const ${value}=r[${at}](c);`).join('');
    const isPartial = values.map((value) => `${value}===absent`).join('||');
    const members = builder.keys.map((key, at) => `${literal(key)}:v${at}`);
    const source = `function generatedRow(c){${reads}return ${isPartial}?build([${values.join()}]):{${members.join()}}}`;
    return evaluate(source, { r: readers, absent: ABSENT, build });
  }

  // In a literal, this key would set the prototype.
  if (builder.keys.includes('__proto__')) return byLoop;
  let read = byLoop;
  let rows = 0;
  return (cells) => {
    rows++;
    if (rows === ROWS_UNTIL_HOT) read = compile(builder.keys, generated, () => byLoop);
    return read(cells);
  };
}
