import { PALETTE } from '../../dom/palette.js';

/** The look of a rendered form. A page's rule that starts with `.cbn-form` beats it, and a reset of bare elements does not. */
export const FORM_CSS = `:where(.cbn-form) {
  ${PALETTE}
  & *, & *::before { box-sizing: border-box; }
  & fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
  & legend { padding: 0; }
  & .cbn-group { margin-block-end: 1em; padding: .5em .875em .75em; border: 1px solid var(--_faint); border-radius: var(--_radius); }
  & .cbn-group > legend { padding-inline: .375em; font-weight: 600; }
  & label, & .cbn-field > legend { display: block; margin-block-end: .25em; font-size: .875em; font-weight: 500; }
  & .cbn-field:has(> :required) > label::after { content: " *" / ""; color: var(--_error); }
  & :is(input:not([type=checkbox], [type=radio], [type=range]), select, textarea) {
    display: block; width: 100%; min-height: 2.375em; padding: .375em .625em; font: inherit; color: inherit;
    background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius);
  }
  & input { accent-color: var(--_accent); }
  & :is(input, select, textarea)[aria-invalid]:not([type=hidden]) { border-color: var(--_error); }
  & :focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px; }
  & .cbn-choices { display: flex; flex-wrap: wrap; gap: 0 1.25em; }
  & .cbn-choice { display: flex; align-items: center; gap: .5em; min-height: 1.75em; margin: 0; font-size: 1em; font-weight: inherit; }
  & .cbn-choice > label { margin: 0; font: inherit; }
  & .cbn-choice > input { width: 1.125em; height: 1.125em; margin: 0; font: inherit; }
  & .cbn-hint { margin: 0 0 .375em; font-size: .8125em; color: var(--_muted); }
  & .cbn-error { margin: .125em 0 0; font-size: .8125em; color: var(--_error); white-space: pre-line; overflow-wrap: anywhere; }
  /* The room is kept, or a message that appears on blur would move the button that is being clicked. */
  & .cbn-field > .cbn-error { min-height: 1lh; margin-block-end: .625em; }
  & .cbn-summary:not(:empty) { margin-block-end: 1em; font-size: 1em; }
  & .cbn-row, & .cbn-new { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: start; gap: .5em; }
  & .cbn-new { align-items: end; }
  & .cbn-row > .cbn-remove { margin-block-start: calc(.875lh + .22em); }
  & .cbn-row:has(> .cbn-group) { display: block; position: relative; }
  & .cbn-row > .cbn-group { padding-block-end: 2.5em; }
  & .cbn-row:has(> .cbn-group) > .cbn-remove { position: absolute; inset-block-end: .625em; inset-inline-end: .875em; margin: 0; }
  & button { min-height: 2.375em; padding: 0 .875em; font: inherit; color: inherit; background: none; border: 1px solid var(--_border); border-radius: var(--_radius); cursor: pointer; }
  & button:hover { background: var(--_faint); }
  & button:disabled { opacity: .5; cursor: default; }
  & button[type=submit] { font-weight: 600; color: var(--_on-accent); background: var(--_accent); border-color: transparent; }
}`;
