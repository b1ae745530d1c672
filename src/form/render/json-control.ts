import { element } from '../../dom/element.js';
import type { ControlHandle, ControlSetup } from './custom-controls.js';

/** Shows the object or the list in a field of any type. It has no name, as the parts are posted, and not their JSON. */
export function jsonControl({ id, describedBy }: ControlSetup): ControlHandle {
  const box = element('textarea', {
    id,
    readonly: true,
    rows: 4,
    dir: 'ltr',
    'aria-describedby': describedBy,
  });
  return {
    element: box,
    show: ({ text, blurred, issues }) => {
      box.value = text;
      box.ariaInvalid = blurred && issues.length > 0 ? 'true' : null;
    },
  };
}
