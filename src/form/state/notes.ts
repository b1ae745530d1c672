import type { Segment } from '../../path/segment.js';
import type { Problem } from '../../schema/result.js';
import { PathTree } from './path-tree.js';

export type Message = Pick<Problem, 'code' | 'message'>;

/** What a form knows about one place, besides its value. It holds no path, so it can move with its row. */
export interface Note {
  /** What was typed. */
  text?: string | undefined;
  /** Why that did not convert. It hides `checks`, which could only say that the value is missing. */
  refusal?: Message | undefined;
  checks?: readonly Message[] | undefined;
  isTouched?: boolean;
  isBlurred?: boolean;
  /** Whether this place appeared after the last submit, which then has not touched it. */
  isFresh?: boolean;
}

export class Notes extends PathTree<Note> {
  isSubmitted = false;

  at(path: readonly Segment[]): Note {
    return (this.ensure(path).value ??= {});
  }

  /** The issues at and below a path. */
  problems(path: readonly Segment[] = []): Problem[] {
    const problems: Problem[] = [];
    this.below(path, (note, place) => {
      for (const { code, message } of messagesOf(note))
        problems.push({ path: place, code, message, origin: -1 });
    });
    return problems;
  }

  wasSubmitted(path: readonly Segment[]): boolean {
    return this.isSubmitted && !this.along(path).some((note) => note.isFresh);
  }

  markSubmitted(): void {
    this.isSubmitted = true;
    this.below([], (note) => (note.isFresh = false));
  }

  /** Forgets what was typed at and below a path, when the value there comes from elsewhere. */
  forgetText(path: readonly Segment[]): void {
    this.below(path, (note) => (note.text = note.refusal = undefined));
  }
}

export function messagesOf(note: Note | undefined): readonly Message[] {
  return note?.refusal ? [note.refusal] : (note?.checks ?? []);
}

export function isSameMessages(a: readonly Message[], b: readonly Message[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ code, message }, at) => code === b[at]!.code && message === b[at]!.message)
  );
}
