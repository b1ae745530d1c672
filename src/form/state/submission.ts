import { pathText } from '../../path/path-text.js';
import type { Outcome } from '../../schema/bind/check.js';
import type { Checker } from './checker.js';
import type { Checked } from './found-issues.js';
import type { Rows } from './rows.js';
import { hasChanges, lacksAllChanges, Sent } from './sent.js';

/** What a submission needs of its form. */
interface Submitted extends Checked {
  readonly checker: Checker;
  readonly rows: Rows;
  readonly beforeSubmit: ReadonlySet<() => void>;
  readonly afterSubmit: ReadonlySet<() => void>;
}

/** Submits a form, and knows whether that is under way. */
export class Submission {
  count = 0;
  /** What a submit with a handler is about, while it runs. */
  sent: Sent | undefined;
  /** What the last submit that succeeded was about. */
  private accepted: Sent | undefined;
  private restarts = 0;
  #underWay = 0;
  #saving: Promise<Outcome> | undefined;

  constructor(private readonly form: Submitted) {}

  get isUnderWay(): boolean {
    return this.#underWay > 0;
  }

  get isSaving(): boolean {
    return this.#saving !== undefined;
  }

  /** The submitted values that loaded ones are the answer to, if they are one. */
  answeredBy(loaded: unknown, first: unknown): Sent | undefined {
    const { sent, accepted } = this;
    if (sent?.isBeingSaved) return lacksAllChanges(loaded, first, sent.values) ? undefined : sent;
    return accepted && hasChanges(loaded, first, accepted.values) ? accepted : undefined;
  }

  /** After a load, whatever comes is about the new values. */
  forgetSent(): void {
    this.sent = undefined;
    this.forgetAccepted();
  }

  /** A form that has started afresh awaits no answer once its handler has ended. */
  forgetAccepted(): void {
    this.accepted = undefined;
    this.restarts++;
  }

  /** A second call with a handler joins the first, so that a double click saves once. */
  submit(handler?: (data: unknown) => unknown): Promise<Outcome> {
    if (!handler) return this.#run(undefined);
    if (this.#saving) return this.#saving;
    // It is set before any listener runs, as one may submit too.
    let start!: (outcome: Promise<Outcome>) => void;
    const saving = new Promise<Outcome>((resolve) => {
      start = resolve;
    });
    this.#saving = saving;
    start(this.#run(handler));
    return saving;
  }

  async #run(handler: ((data: unknown) => unknown) | undefined): Promise<Outcome> {
    const { form } = this;
    let outcome: Outcome;
    this.count++;
    this.#underWay++;
    try {
      for (const listener of form.beforeSubmit) listener();
      const { restarts } = this;
      const values = form.draft.snapshot([]);
      const sent = new Sent(values, form.rows.snapshot(values));
      if (handler) this.sent = sent;
      outcome = await this.#check();
      if (handler && outcome.issues.length === 0) {
        sent.isBeingSaved = true;
        await handler(outcome.data);
        outcome = { ...outcome, issues: form.statuses.issues([], ({ serverIssues }) => serverIssues) };
      }
      if (outcome.issues.length === 0 && restarts === this.restarts) this.accepted = sent;
    } finally {
      this.#underWay--;
      if (handler) {
        this.#saving = undefined;
        this.sent = undefined;
      }
      form.announce([]);
    }
    for (const listener of form.afterSubmit) listener();
    return outcome;
  }

  async #check(): Promise<Outcome> {
    const { form } = this;
    const textIssues = form.statuses.issues([], ({ textIssue }) => textIssue && [textIssue]);
    form.statuses.markValidated([]);
    form.announce([[]]);
    const checked = await form.checker.checkAll();
    const hidden = new Set(textIssues.map(({ path }) => pathText(path)));
    const issues = [...textIssues, ...checked.issues.filter(({ path }) => !hidden.has(pathText(path)))];
    // Valid data goes to the server again, which then has its say again. Else its cure might lie in another field.
    if (issues.length === 0) form.announce(form.statuses.forgetServerIssues([]));
    return { ...checked, issues };
  }
}
