import { inWords } from '../../text/in-words.js';
import type { Meta } from '../zod.js';

export function labelOf(meta: Meta, path: string): string {
  return statedLabel(meta) ?? inWords(path);
}

export function statedLabel(meta: Meta): string | undefined {
  return meta.label ?? meta.title;
}
