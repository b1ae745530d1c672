import { pathText } from '../../path/path-text.js';
import type { Segments } from '../../path/segment.js';
import type { Outcome } from '../../schema/bind/check.js';
import type { Checked, Checker } from './checker.js';
import { startsWith } from './path-tree.js';

type NewIndex = (index: number) => number | undefined;

/** What a submission needs of its form. */
interface Submitted extends Checked {
  readonly checker: Checker;
  readonly beforeSubmit: ReadonlySet<() => void>;
  readonly afterSubmit: ReadonlySet<() => void>;
}

/** The values that a handler is saving, and how their rows have moved since. */
export class Sent {
  private readonly moves: { list: Segments; newIndex: NewIndex }[] = [];

  constructor(readonly values: unknown) {}

  noteMove(list: Segments, newIndex: NewIndex): void {
    this.moves.push({ list, newIndex });
  }

  /** Where a place of the sent values is now, unless its row is gone. */
  pathNow(path: Segments): Segments | undefined {
    let now = path;
    for (const { list, newIndex } of this.moves) {
      if (now.length === list.length || !startsWith(now, list)) continue;
      const index = newIndex(Number(now[list.length]));
      if (index === undefined) return undefined;
      now = now.with(list.length, index);
    }
    return now;
  }
}

/** Submits a form, and knows whether that is under way. */
export class Submission {
  count = 0;
  sent: Sent | undefined;
  private underWay = 0;
  private saving: Promise<Outcome> | undefined;

  constructor(private readonly form: Submitted) {}

  get isUnderWay(): boolean {
    return this.underWay > 0;
  }

  get isSaving(): boolean {
    return this.saving !== undefined;
  }

  /** A second call with a handler joins the first, so that a double click saves once. */
  submit(handler?: (data: unknown) => unknown): Promise<Outcome> {
    if (!handler) return this.run(undefined);
    if (this.saving) return this.saving;
    // It is set before any listener runs, as one may submit too.
    let start!: (outcome: Promise<Outcome>) => void;
    const saving = new Promise<Outcome>((resolve) => {
      start = resolve;
    });
    this.saving = saving;
    start(this.run(handler));
    return saving;
  }

  private async run(handler: ((data: unknown) => unknown) | undefined): Promise<Outcome> {
    const { form } = this;
    let outcome: Outcome;
    this.count++;
    this.underWay++;
    try {
      for (const listener of form.beforeSubmit) listener();
      if (handler) this.sent = new Sent(form.values);
      outcome = await this.check();
      if (handler && outcome.issues.length === 0) {
        await handler(outcome.data);
        outcome = { ...outcome, issues: form.statuses.issues([], ({ serverIssues }) => serverIssues) };
      }
    } finally {
      this.underWay--;
      if (handler) {
        this.saving = undefined;
        this.sent = undefined;
      }
      form.announce([]);
    }
    for (const listener of form.afterSubmit) listener();
    return outcome;
  }

  private async check(): Promise<Outcome> {
    const { form } = this;
    const textIssues = form.statuses.issues([], ({ textIssue }) => textIssue && [textIssue]);
    form.statuses.markSubmitted();
    form.announce([[]]);
    const checked = await form.checker.checkAll();
    const hidden = new Set(textIssues.map(({ path }) => pathText(path)));
    const issues = [...textIssues, ...checked.issues.filter(({ path }) => !hidden.has(pathText(path)))];
    // Valid data goes to the server again, which then has its say again. Else its cure might lie in another field.
    if (issues.length === 0) form.announce(form.statuses.forgetServerIssues([]));
    return { ...checked, issues };
  }
}
