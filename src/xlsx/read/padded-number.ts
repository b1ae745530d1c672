import { format } from 'numfmt';
import type { Model } from '../../schema/model/model.js';
import type { MaskFormat } from './formats.js';

/** A number that its format pads with zeros, such as a postcode. Whether it is text depends on the member that it fills. */
export class PaddedNumber {
  constructor(
    readonly number: number,
    readonly text: string,
  ) {}

  /** What a header, a preview and `skip` see. */
  toString(): string {
    return this.text;
  }
}

/** A number stays itself if its format would hide any of it. */
export function padded(number: number, { code, decimals }: MaskFormat): PaddedNumber | number {
  const isShownWhole =
    number >= 0 && number <= Number.MAX_SAFE_INTEGER && Number(number.toFixed(decimals)) === number;
  const text = isShownWhole ? format(code, number, { nbsp: false, throws: false }).trim() : '';
  return /\d/.test(text) ? new PaddedNumber(number, text) : number;
}

/** A cell's value for a member that may be any of `models`. */
export function valueFor(cell: unknown, models: readonly Model[]): unknown {
  if (!(cell instanceof PaddedNumber)) return cell;
  const { number, text } = cell;
  const arms = models.flatMap((model) => (model.type === 'union' ? model.arms : model));
  const leaves = arms.filter((model) => model.type === 'leaf');
  const takesText = leaves.some(({ kind, options }) => kind === 'string' || options?.includes(text));
  const takesNumber = leaves.some(
    ({ kind, options }) => /^(number|bigint)$/.test(kind) || options?.includes(number),
  );
  // A preprocessor is given the zeros too, unless more than dashes and spaces would come with them.
  const isForPreprocessor = models.some((model) => model.isPreprocessed) && /^[\d -]+$/.test(text);
  return takesNumber && !takesText && !isForPreprocessor ? number : text;
}
