import { element } from '../../dom/element.js';
import { pathText } from '../../path/path-text.js';
import { inWords } from '../../text/in-words.js';
import type { Store } from '../state/store.js';
import type { FieldRenderer } from './field-renderer.js';
import type { RenderScope } from './render-scope.js';

/** Shows the issues that belong to no control, such as that of a refinement on the whole form. */
export function issueSummary(scope: RenderScope, { slots }: FieldRenderer): HTMLElement {
  const made = element('p', { class: 'cbn-error cbn-summary', role: 'alert', tabindex: -1 });
  const unplaced = ({ statuses }: Store): string[] =>
    statuses
      .issues()
      .filter(
        ({ path }) =>
          statuses.wasSubmitted(path) &&
          slots.find(path)?.value === undefined &&
          !slots.along(path).includes('field'),
      )
      .map(({ path, message }) => (path.length === 0 ? message : `${inWords(pathText(path))}: ${message}`));
  // It waits for the listeners that add and drop rows.
  scope.watch([], () =>
    queueMicrotask(() => {
      const text = scope.store.statuses.isSubmitted ? unplaced(scope.store).join('\n') : '';
      if (made.textContent !== text) made.textContent = text;
    }),
  );
  return made;
}

export function focusFirstIssue(content: HTMLElement): void {
  const issueText = content.querySelector<HTMLElement>('.cbn-error:not(:empty)');
  const described = issueText?.id
    ? [...content.querySelectorAll<HTMLElement>(`[aria-describedby~="${issueText.id}"]`)]
    : [];
  (described.find(({ localName }) => localName !== 'fieldset') ?? described[0] ?? issueText)?.focus();
}
