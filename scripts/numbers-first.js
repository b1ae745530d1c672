// esbuild writes a constant's number where it is used, which is shorter, but only for those at the very top of a file.
import { parseAst } from 'rolldown/parseAst';

/** Any other value would end the run of constants that esbuild looks at. */
const isSmallInteger = (value) => Number.isInteger(value) && value < 2 ** 31;

const declaresNumbers = ({ kind, declarations }) =>
  kind === 'const' && declarations.every(({ init }) => isSmallInteger(init.value));

/** The rolldown plugin that moves such constants to the top of their chunk. */
export const numbersFirst = {
  name: 'numbers-first',
  renderChunk(code) {
    let numbers = '';
    let rest = code;
    for (const { start, end } of parseAst(code).body.filter(declaresNumbers).toReversed()) {
      numbers = `${code.slice(start, end)}\n${numbers}`;
      rest = rest.slice(0, start) + rest.slice(end).replace(/^\n/, '');
    }
    return numbers + rest;
  },
};
