import { PALETTE } from '../../dom/palette.js';

/** The look of a rendered form. A page's rule that starts with `.cbn-form` beats it, and a reset of bare elements does not. */
export const FORM_CSS = `:where(.cbn-form) {
  ${PALETTE}
  & *, & *::before { box-sizing: border-box; }
  & fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
  & legend { padding: 0; }
  & .cbn-group { margin-block-end: 1.25em; padding: .875em; border: 1px solid var(--_faint); border-radius: calc(var(--_radius) * 1.5); }
  /* A legend that floats stands inside its box, and not in the border. */
  & .cbn-group > legend { float: inline-start; width: 100%; margin-block-end: .625em; font-weight: 600; overflow-wrap: anywhere; }
  & .cbn-group > legend ~ * { clear: both; }
  & .cbn-group > :is(.cbn-field, .cbn-any):last-child { margin-block-end: -.75em; }
  & label, & .cbn-field > legend { display: block; margin-block-end: .375em; font-size: .875em; font-weight: 500; }
  & .cbn-field:has(> :required) > label::after, & .cbn-field:has(> .cbn-choices :required) > legend::after { content: " *" / ""; color: var(--_error); }
  & :is(input:not([type=checkbox], [type=radio], [type=range]), select, textarea) {
    display: block; width: 100%; min-height: 2.375em; padding: .375em .625em; font: inherit; color: inherit;
    background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius);
  }
  & :is(input[readonly], textarea[readonly], select:disabled):not([type=hidden], [type=range]) { background: var(--_wash); border-color: var(--_faint); opacity: 1; }
  & .cbn-option { margin-block-end: 1.25em; }
  & .cbn-group > .cbn-option:last-child { margin-block-end: 0; }
  & textarea { resize: vertical; }
  & ::file-selector-button { margin-inline-end: .75em; padding: .125em .625em; font: inherit; color: inherit; background: var(--_faint); border: 0; border-radius: calc(var(--_radius) / 1.5); }
  & input[type=range] { width: 100%; margin-inline: 0; }
  & input { accent-color: var(--_accent); }
  & :is(input, select, textarea)[aria-invalid]:not([type=hidden]) { border-color: var(--_error); outline-color: var(--_error); box-shadow: 0 0 0 1px var(--_error) inset; }
  & :is([type=checkbox], [type=radio]):is(input)[aria-invalid]:not([type=hidden]) { box-shadow: none; }
  & :focus-visible { outline: 2px solid var(--_accent); outline-offset: 1px; }
  & .cbn-choices { display: flex; flex-wrap: wrap; gap: 0 1.25em; }
  & .cbn-choice { display: flex; align-items: center; gap: .5em; min-height: 1.75em; margin: 0; font-size: 1em; font-weight: inherit; }
  & .cbn-choice > label { margin: 0; font: inherit; }
  & .cbn-choice > input { flex: none; width: 1.125em; height: 1.125em; margin: 0; font: inherit; }
  & .cbn-hint { margin: 0 0 .375em; font-size: .8125em; color: var(--_muted); }
  & .cbn-error { margin: 0; font-size: .8125em; color: var(--_error); white-space: pre-line; overflow-wrap: anywhere; }
  /* An issue is close to its control and far from the next label. A line is kept for it, so that most move nothing. */
  & .cbn-field > .cbn-error { min-height: 1lh; margin-block: .25em 1.375em; }
  & .cbn-group > .cbn-error:not(:empty) { margin-block-end: .875em; }
  & :is(.cbn-summary, .cbn-failure):not(:empty) {
    margin-block-end: 1.125em; padding: .75em 1em; font-size: .875em; border: 1px solid; border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_error) 7%, var(--_background));
  }
  /* A message may be in another language than the page, and its full stop belongs at its own end. */
  & .cbn-error, & .cbn-hint { unicode-bidi: plaintext; text-align: left; }
  & :is(.cbn-error, .cbn-hint):dir(rtl), & :dir(rtl) > input[dir] { text-align: right; }
  & .cbn-line, & .cbn-new { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: start; gap: .5em; }
  & .cbn-new { align-items: end; }
  & .cbn-actions { display: flex; gap: .25em; font-size: .875em; }
  & .cbn-line > .cbn-actions { margin-block-start: calc(1lh + .54em); }
  /* On a phone the buttons stand beside the label, and leave the whole width to the control. */
  @media (width < 30em) {
    & .cbn-line > :is(.cbn-field, .cbn-any) { grid-area: 1 / 1 / 2 / 3; }
    & :is(.cbn-line, .cbn-line > .cbn-any) > .cbn-field > :is(label, legend) { min-height: 2.375em; align-content: center; margin: 0; padding-inline-end: 10.5em; }
    & .cbn-line > .cbn-actions { grid-area: 1 / 2; margin: 0; }
  }
  & .cbn-card { display: grid; grid-template-columns: minmax(0, 1fr) auto; margin-block-end: .75em; padding: .625em .75em .25em; background: var(--_wash); border-radius: var(--_radius); }
  & .cbn-card > .cbn-group { grid-area: 1 / 1 / 2 / 3; margin: 0; padding: 0; border: 0; }
  & .cbn-card > .cbn-group > legend { min-height: 2.125em; align-content: center; margin-block-end: .375em; padding-inline-end: 10.5em; }
  & .cbn-card > .cbn-actions { grid-area: 1 / 2; align-self: start; }
  & button { min-height: 2.375em; padding: 0 .875em; font: inherit; color: inherit; background: var(--_background); border: 1px solid var(--_border); border-radius: var(--_radius); cursor: pointer; }
  & .cbn-actions > button { padding-inline: .5em; color: var(--_muted); background: none; border-color: transparent; }
  & .cbn-actions > .cbn-move { min-width: 2em; }
  & button:enabled:hover { background: var(--_faint); }
  & .cbn-actions > button:enabled:hover { color: inherit; }
  & button:disabled { opacity: .4; cursor: default; }
  & button[type=submit] { min-width: 7em; min-height: 2.625em; padding-inline: 1.25em; font-weight: 600; color: var(--_on-accent); background: var(--_accent); border-color: transparent; }
  & button[type=submit]:hover { background: color-mix(in srgb, var(--_accent) 88%, CanvasText); }
  & button[aria-busy] { cursor: progress; }
  & button[aria-busy]::before {
    content: ""; display: inline-block; width: .875em; height: .875em; margin-inline-end: .5em; vertical-align: -.0625em;
    border: 2px solid; border-block-start-color: transparent; border-radius: 50%; animation: cbn-spin .8s linear infinite;
    @media (prefers-reduced-motion) { animation: none; }
  }
}
@keyframes cbn-spin { to { rotate: 1turn; } }`;
