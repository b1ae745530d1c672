import type { Steps } from '../../io/turns.js';
import type { Archive } from './archive.js';
import { visitElements } from './parse-part.js';
import type { Part } from './zip-directory.js';

export interface Link {
  /** The last word of the relationship's type, which Strict and Transitional files share. */
  readonly type: string;
  readonly part: Part | undefined;
}

/** The relationships of a part, or for `''` those of the whole package, by their ids. */
export function* linksOf(archive: Archive, name: string): Steps<Map<string, Link>> {
  const path = name.replaceAll('\\', '/');
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const list = archive.find(`${folder}_rels/${path.slice(folder.length)}.rels`);
  const links = new Map<string, Link>();
  if (!list) return links;
  yield* visitElements(archive, list, (element, { Id = '', Type = '', Target = '', TargetMode }) => {
    if (element !== 'Relationships/Relationship' || TargetMode === 'External') return;
    const part = archive.find(resolve(folder, Target)) ?? archive.find(Target);
    links.set(Id, { type: Type.slice(Type.lastIndexOf('/') + 1), part });
  });
  return links;
}

export function partsOfType(links: ReadonlyMap<string, Link>, wanted: string): Part[] {
  return [...new Set([...links.values()].flatMap(({ type, part }) => (type === wanted && part ? part : [])))];
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}
