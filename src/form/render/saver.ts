import type { output } from 'zod/v4/core';
import { element } from '../../dom/element.js';
import type { Schema } from '../../schema/zod.js';
import type { Form } from '../state/form.js';
import type { RenderScope } from './render-scope.js';
import type { AllWords } from './words.js';

/** The submit button, which shows that a save is under way, and the alert for one that has failed. */
export class Saver<S extends Schema> {
  readonly button = element('button', { type: 'submit' });
  readonly failure = element('p', { class: 'cbn-error cbn-failure', role: 'alert' });

  constructor(
    private readonly scope: RenderScope,
    private readonly form: Form<S>,
    private readonly words: AllWords,
  ) {
    let wasSubmitting: boolean | undefined;
    scope.watch([], () => {
      // `form.status` would look at every field, on each keystroke.
      const submitting = scope.store.submission.isUnderWay;
      if (submitting !== wasSubmitting) this.showStatus({ submitting });
      wasSubmitting = submitting;
    });
    const clear = (): void => this.failure.replaceChildren();
    scope.store.afterReset.add(clear);
    scope.onEnd(() => scope.store.afterReset.delete(clear));
  }

  /** It rejects with what the save throws. No one catches that, so the page's error handlers hear of it. */
  async save(handler: (data: output<S>) => unknown): Promise<void> {
    // A second click joins the save that is under way, whose failure is reported once.
    const isJoining = this.scope.store.submission.isSaving;
    try {
      await this.form.submit(handler);
    } catch (error) {
      this.failure.textContent = `${this.words.failed}\n${reasonOf(error)}`.trim();
      if (!isJoining) throw error;
    }
  }

  private showStatus({ submitting }: { submitting: boolean }): void {
    if (submitting) this.failure.replaceChildren();
    this.button.textContent = submitting ? this.words.saving : this.words.submit;
    // A button that is `disabled` would lose the focus.
    this.button.ariaDisabled = submitting ? 'true' : null;
    this.button.ariaBusy = this.button.ariaDisabled;
  }
}

function reasonOf(error: unknown): string {
  const reason = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof reason === 'string' ? reason : '';
}
