import { useRef, useState } from 'react';
import { type Control, isCustom } from '../form/controls/controls.js';
import { moveFocusQuietly } from './elements.js';

// What is known of a type that the user wrote on the element. Anything else is that type.
const UNASKED = '(unasked)';
const ASKING = '(asking)';
const NONE = '(none)';

/** These need no `type` attribute. */
const UNTYPED = /^(text|textarea|select|checkboxes)$/;
/** React cannot follow an input that stops being one of these, even for a moment. */
const LASTING = /^(checkbox|radio|file|hidden)$/;

interface ControlType {
  /** The kind of control that the props must suit. */
  readonly kind: string;
  /** The `type` to put in the props, if any. */
  readonly attribute: string | undefined;
  /** Takes the element that the props of this render went to. */
  readonly inspect: (control: Control) => void;
}

/**
 * Settles between the kind of control that is suggested and the one that the user wrote. In
 * `<input type="datetime-local" {...props} />`, a `type` in the props would hide theirs. So it is left out for one
 * commit, which is never painted, to see whether another is behind it.
 */
export function useControlType(suggested: string, { isStated }: { isStated: boolean }): ControlType {
  const [own, setOwn] = useState(UNASKED);
  const isFocusOwed = useRef(false);
  const isOurs = own === UNASKED || own === NONE;
  const attribute = isOurs && !UNTYPED.test(suggested) ? suggested : undefined;
  const mayAsk = own === UNASKED && !isStated && !LASTING.test(suggested);

  function ownTypeOf(control: Control): string {
    const written = control.localName === 'input' ? control.getAttribute('type') : control.localName;
    if (written === attribute) return mayAsk ? ASKING : own;
    const isAsSuggested = own === UNASKED && (written ?? 'text') === suggested;
    return isAsSuggested ? own : (written ?? NONE);
  }

  // Of several controls with the same props, such as a slider and a number, the first decides.
  let isInspected = false;
  function inspect(control: Control): void {
    if (isInspected || isCustom(control)) return;
    isInspected = true;
    const found = ownTypeOf(control);
    if (found !== own) setOwn(found);
    // In Chromium, a date input that gets its type while it has the focus takes no keys.
    if (found === ASKING && control.matches(':focus')) {
      isFocusOwed.current = true;
      moveFocusQuietly(control, 'blur');
    } else if (found === own && isFocusOwed.current) {
      isFocusOwed.current = false;
      moveFocusQuietly(control, 'focus');
    }
  }

  return { kind: isOurs || own === ASKING ? suggested : own, attribute, inspect };
}
