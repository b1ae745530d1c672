import { inWords } from '../../text/in-words.js';
import type { Meta } from '../zod.js';

export function labelOf(meta: Meta, path: string): string {
  return meta.label ?? meta.title ?? inWords(path);
}
