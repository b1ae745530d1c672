import type { Steps } from '../../io/turns.js';
import type { Archive } from './archive.js';
import { overLimit } from './errors.js';
import { builtInCode, type Format, formatOf, NUMBER } from './formats.js';
import { visitElements } from './parse-part.js';
import type { Part } from './zip-directory.js';

/** Excel allows some 250. numfmt keeps each one that it has seen. */
const MAX_FORMATS = 10_000;

export interface Styles {
  /** The number format of a cell's style. A format is only looked into once a number has it. */
  readonly formatOf: (style: number) => Format;
  /** Whether any so far pads with zeros. */
  readonly hasMask: () => boolean;
}

export function* readStyles(archive: Archive, part: Part | undefined): Steps<Styles> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  if (part && part.size > 0)
    yield* visitElements(archive, part, (path, { numFmtId, formatCode }) => {
      if (path === 'cellXfs/xf') ids.push(Number(numFmtId ?? 0));
      else if (path === 'numFmts/numFmt' && formatCode) codes.set(Number(numFmtId), formatCode);
    });

  const byCode = new Map<string, Format>();
  const formatOfId = (id: number): Format => {
    const code = codes.get(id) ?? builtInCode(id);
    if (!byCode.has(code)) byCode.set(code, formatOf(code));
    if (byCode.size > MAX_FORMATS) throw overLimit(`The workbook has over ${MAX_FORMATS} number formats`);
    return byCode.get(code)!;
  };
  const byStyle: Format[] = [];
  let hasMask = false;
  const formatOfStyle = (style: number): Format => {
    const id = ids[style];
    if (id === undefined) return NUMBER;
    if (!byStyle[style]) {
      byStyle[style] = formatOfId(id);
      hasMask ||= byStyle[style].kind === 'mask';
    }
    return byStyle[style];
  };
  return { formatOf: formatOfStyle, hasMask: () => hasMask };
}
