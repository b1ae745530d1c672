import { element } from '../../dom/element.js';
import { pathText } from '../../path/path-text.js';
import type { Segments } from '../../path/segment.js';
import { inWords } from '../../text/in-words.js';
import { type FieldStatuses, issuesOf } from '../state/field-statuses.js';
import { type FieldRenderer, isIssueDue } from './field-renderer.js';
import { focusFirstOf } from './focus-issue.js';
import type { RenderScope } from './render-scope.js';
import type { SteadyText } from './steady-text.js';

/** Shows the issues that belong to no control, such as that of a refinement on the whole form. */
export function issueSummary(scope: RenderScope, { slots }: FieldRenderer, texts: SteadyText): HTMLElement {
  const { store } = scope;
  const made = element('p', { class: 'cbn-error cbn-summary', role: 'alert', tabindex: -1 });
  const isUnplaced = (path: Segments): boolean =>
    slots.find(path)?.value === undefined && !slots.along(path).includes('field');
  // Only these two kinds of place are looked at, so that a keystroke costs no more in a long form.
  let shown: Segments[] = [];
  const changed = new Map<string, Segments>([['', []]]);
  const update = (): void => {
    const { statuses } = store;
    const places = [...shown, ...[...changed.values()].flatMap((path) => placesAround(statuses, path))];
    const unplaced = places.filter((path) => isIssueDue(statuses, path) && isUnplaced(path));
    const distinct = new Map(unplaced.map((path) => [pathText(path), path]));
    shown = [...distinct.values()].filter((path) => linesAt(statuses, path).length > 0);
    changed.clear();
    texts.set(made, shown.flatMap((path) => linesAt(statuses, path)).join('\n'));
  };
  let isQueued = false;
  // It waits for the listeners that add and drop rows.
  scope.watch([], () => {
    for (const path of store.listeners.changed) changed.set(pathText(path), path);
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      update();
    });
  });
  // The focus goes to the first issue after a submit, so the text must be there by then.
  store.afterSubmit.add(update);
  scope.onEnd(() => store.afterSubmit.delete(update));
  return made;
}

/** The places above a path, and those at and below it that have issues. */
function placesAround(statuses: FieldStatuses, path: Segments): Segments[] {
  return [...path.map((_, at) => path.slice(0, at)), ...statuses.issues(path).map((issue) => issue.path)];
}

function linesAt(statuses: FieldStatuses, path: Segments): string[] {
  const start = path.length === 0 ? '' : `${inWords(pathText(path))}: `;
  return issuesOf(statuses.find(path)?.value).map(({ message }) => start + message);
}

/** A rendered form has a message for each issue. The alert of a failed save is none. */
export function focusRenderedIssue(content: HTMLElement): void {
  focusFirstOf(content, '.cbn-error:not(.cbn-failure)');
}
