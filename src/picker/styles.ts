import { PALETTE } from '../dom/palette.js';

export const PICKER_CSS = `
:host {
  ${PALETTE}
  display: block; container-type: inline-size; color: var(--cbn-text, light-dark(#1a1d23, #e8eaee)); font-size: .875rem; line-height: 1.4;
}
:host([hidden]), [hidden] { display: none !important; }
*, *::before { box-sizing: border-box; }
:focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px; }
.layout { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .75rem; }
.pane { position: relative; display: flex; flex-direction: column; height: var(--cbn-height, 24rem); overflow: hidden; background: var(--_background); border: 1px solid var(--_faint); border-radius: var(--_radius); }
.preview { grid-column: 1 / -1; height: auto; }
.preview:empty { display: none; }
.bar { display: flex; flex: none; align-items: center; justify-content: space-between; gap: .75rem; min-height: 2.5rem; padding: 0 .75rem; background: var(--_wash); border-block-end: 1px solid var(--_faint); }
.tools { padding-block: .5rem; background: none; }
.title { font-weight: 600; }
.note { color: var(--_muted); font-size: .8125rem; }
.empty { margin: auto; padding: 1.5rem 1rem; color: var(--_muted); text-align: center; outline: 0; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
input { flex: 1; min-width: 0; height: 2rem; padding: 0 .5rem; font: inherit; color: inherit; background: none; border: 1px solid var(--_border); border-radius: var(--_radius); }
input::placeholder { color: var(--_muted); }
button { flex: none; padding: 0; font: inherit; color: inherit; background: none; border: 0; border-radius: var(--_radius); cursor: pointer; }
.link { min-height: 2rem; color: var(--_accent); white-space: nowrap; }
.link:hover { text-decoration: underline; }
.link:focus-visible { outline-offset: 2px; }

.scroller { --_row: 2rem; flex: 1; overflow: hidden auto; outline: 0; }
[role=list] { --_row: 2.5rem; }
.rows { position: relative; height: calc(var(--_count) * var(--_row)); }
.rows > * { position: absolute; inset-inline: 0; top: calc(var(--_index) * var(--_row)); display: flex; align-items: center; gap: .5rem; height: var(--_row); white-space: nowrap; }
.name, .detail { overflow: hidden; text-overflow: ellipsis; }
.detail { flex: 1 1 0; min-width: 0; font: .75rem ui-monospace, monospace; text-align: end; }
.tag { flex: none; padding: 0 .375rem; font-size: .6875rem; color: var(--_muted); border: 1px solid var(--_faint); border-radius: 1rem; }
.warning { color: var(--_error); border-color: currentColor; }

.field { padding-inline: calc(.375rem + min(var(--_level), 8) * 1.125rem) .75rem; cursor: pointer; user-select: none; }
.field:hover { background: var(--_wash); }
:focus-visible .active { outline: 2px solid var(--_accent); outline-offset: -2px; border-radius: var(--_radius); }
.twisty, .box { position: relative; display: grid; flex: none; place-content: center; width: 1rem; height: 1rem; }
[aria-expanded] .name { font-weight: 500; }
[aria-expanded] .twisty::before { content: ""; width: .4rem; height: .4rem; border: solid var(--_muted); border-width: 0 1.5px 1.5px 0; rotate: -45deg; }
[aria-expanded]:dir(rtl) .twisty::before { rotate: 135deg; }
[aria-expanded=true].field .twisty::before { rotate: 45deg; translate: 0 -.125rem; }
.box { border: 1px solid var(--_border); border-radius: 3px; }
.box::after { content: ""; position: absolute; inset: -.5rem; }
[aria-checked]:not([aria-checked=false]) .box { color: var(--_on-accent); background: var(--_accent); border-color: var(--_accent); }
[aria-checked=true] .box::before { content: ""; width: .32rem; height: .6rem; border: solid; border-width: 0 2px 2px 0; rotate: 45deg; translate: 0 -1px; }
[aria-checked=mixed] .box::before { content: ""; width: .5rem; border-top: 2px solid; }

.column { gap: .25rem; padding-inline: .25rem; background: var(--_background); border-block-end: 1px solid var(--_faint); }
.column input { flex: 1.4 1 0; border-color: transparent; text-overflow: ellipsis; }
.column:hover input, .column input:focus { border-color: var(--_border); }
.column.dragging { z-index: 1; background: var(--_wash); box-shadow: 0 2px 10px #0004; }
.handle, .remove { display: grid; place-content: center; width: 2rem; height: 2rem; color: var(--_muted); }
.handle { cursor: grab; touch-action: none; }
.dragging .handle { cursor: grabbing; }
.handle::before { content: ""; width: 10px; height: 15px; background: radial-gradient(circle, currentColor 1.2px, transparent 1.7px) 0 0 / 5px 5px; forced-color-adjust: none; }
.remove::before { content: "×"; font-size: 1.25rem; line-height: 1; }
.remove:hover { color: var(--_error); background: var(--_wash); }

.grid { overflow: auto; }
table { min-width: 100%; border-collapse: collapse; }
th, td { max-width: 18rem; padding: .375rem .75rem; overflow: hidden; text-align: start; text-overflow: ellipsis; white-space: nowrap; }
th { font-weight: 600; }
td { border-block-start: 1px solid var(--_faint); }
.number { text-align: end; font-variant-numeric: tabular-nums; }

@container (width < 40rem) {
  .layout { grid-template-columns: minmax(0, 1fr); }
  .pane:not(.preview) { height: auto; max-height: var(--cbn-height, 20rem); }
  .scroller { flex: 0 1 auto; }
}
@media (pointer: coarse) { .scroller { --_row: 2.5rem; } input { font-size: 1rem; } }
`;
