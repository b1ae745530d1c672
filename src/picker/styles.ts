import { PALETTE } from '../dom/palette.js';

export const PICKER_CSS = `
:host {
  ${PALETTE}
  display: block; max-width: 100%; color: var(--cbn-text, light-dark(#1a1d23, #e8eaee)); font-size: .875rem; line-height: 1.4;
}
:host([hidden]), [hidden] { display: none !important; }
*, *::before { box-sizing: border-box; }
:focus-visible { outline: 2px solid var(--_accent); outline-offset: -2px; }
/* A size container has no width of its own. The strut has, for a parent that fits its content, and yields on a small screen. */
.strut { display: grid; grid-template-columns: minmax(min(14rem, 45vw), 48rem); overflow: hidden; }
.layout { container-type: inline-size; display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .75rem; }
.pane { position: relative; display: flex; flex-direction: column; height: var(--cbn-height, 24rem); overflow: hidden; background: var(--_background); border: 1px solid var(--_faint); border-radius: var(--_radius); }
.preview { grid-column: 1 / -1; height: auto; }
.preview .bar { flex-wrap: wrap; row-gap: 0; padding-block: .25rem; }
.preview .title { flex: 1; }
.preview:empty { display: none; }
.bar { display: flex; flex: none; align-items: center; justify-content: space-between; gap: .75rem; min-height: 2.5rem; padding: 0 .75rem; background: var(--_wash); border-block-end: 1px solid var(--_faint); }
.tools { flex-wrap: wrap; justify-content: start; row-gap: .25rem; padding-block: .5rem; background: none; }
.tools input { flex-basis: 6rem; }
.title { font-weight: 600; }
.note { color: var(--_muted); font-size: .8125rem; }
.empty { margin: auto; padding: 1.5rem 1rem; color: var(--_muted); text-align: center; outline: 0; }
.note, .empty, .link, .tag { unicode-bidi: plaintext; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
input { flex: 1; min-width: 0; height: 2rem; padding: 0 .5rem; font: inherit; color: inherit; background: none; border: 1px solid var(--_border); border-radius: var(--_radius); }
input::placeholder { color: var(--_muted); }
button { flex: none; padding: 0; font: inherit; color: inherit; background: none; border: 0; border-radius: var(--_radius); cursor: pointer; }
.link { min-height: 2rem; color: var(--_accent); white-space: nowrap; }
.link:hover { text-decoration: underline; }
.link:focus-visible { outline-offset: 2px; }

.scroller { --_row: 2rem; flex: 1; overflow: hidden auto; outline: 0; }
/* A phone shows no scroll bar, so a shade and an arrow say that there is more below. */
.pane:has(> .goes-on)::before, .pane:has(> .goes-on)::after { content: ""; position: absolute; z-index: 2; pointer-events: none; }
.pane:has(> .goes-on)::before { inset: auto 0 0; height: 1.25rem; background: linear-gradient(transparent, light-dark(#0003, #fff3)); }
.pane:has(> .goes-on)::after { bottom: .375rem; left: calc(50% - .25rem); width: .5rem; height: .5rem; border: solid; border-width: 0 2px 2px 0; rotate: 45deg; }
[role=list] { --_row: 2.5rem; }
.rows { position: relative; height: calc(var(--_count) * var(--_row)); }
.rows > * { position: absolute; inset-inline: 0; top: calc(var(--_index) * var(--_row)); display: flex; align-items: center; gap: .5rem; height: var(--_row); white-space: nowrap; }
.name, .detail > bdi, th > bdi, td > bdi { overflow: hidden; text-overflow: ellipsis; }
.detail { display: flex; gap: .5rem; flex: 1 1 0; justify-content: end; min-width: 0; overflow: hidden; font: .75rem ui-monospace, monospace; }
.detail > .group { flex: none; max-width: calc(100% - .5rem); font-family: system-ui, sans-serif; }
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
.column input { flex: 0 1 45%; border-color: transparent; text-align: left; text-overflow: ellipsis; }
.column:dir(rtl) input { text-align: right; }
.column:hover input, .column input:focus { border-color: var(--_border); }
.column.dragging { z-index: 1; background: var(--_wash); box-shadow: 0 2px 10px #0004; }
.handle, .move, .remove { display: grid; place-content: center; width: 2rem; height: 2rem; color: var(--_muted); }
.handle { cursor: grab; touch-action: none; }
.dragging .handle { cursor: grabbing; }
.handle::before { content: ""; width: 10px; height: 15px; background: radial-gradient(circle, currentColor 1.2px, transparent 1.7px) 0 0 / 5px 5px; forced-color-adjust: none; }
.move { width: 1.5rem; }
.move::before { content: ""; width: .5rem; height: .5rem; border: solid; border-width: 2px 0 0 2px; rotate: 45deg; translate: 0 .125rem; }
.down::before { rotate: 225deg; translate: 0 -.125rem; }
.move[aria-disabled=true] { cursor: default; }
.move[aria-disabled=true]::before { opacity: .3; }
.pencil { display: none; width: .875rem; height: .875rem; background: var(--_muted); clip-path: polygon(0 100%, 6% 72%, 58% 20%, 80% 42%, 28% 94%, 0 100%, 64% 14%, 78% 0, 100% 22%, 86% 36%, 64% 14%); pointer-events: none; forced-color-adjust: none; }
.remove::before { content: "×"; font-size: 1.25rem; line-height: 1; }
@media (hover: hover) {
  .move[aria-disabled=false]:hover { color: var(--_accent); background: var(--_wash); }
  .remove:hover { color: var(--_error); background: var(--_wash); }
}

.grid { overflow: auto; }
table { min-width: 100%; border-collapse: collapse; }
th, td { padding: .375rem .75rem; text-align: start; white-space: nowrap; }
th > bdi, td > bdi { display: inline-block; max-width: 16.5rem; vertical-align: top; }
th { font-weight: 600; }
td { border-block-start: 1px solid var(--_faint); }
.number { text-align: end; font-variant-numeric: tabular-nums; }

@container (width < 40rem) {
  .pane { grid-column: 1 / -1; }
  .pane:not(.preview) { height: auto; max-height: var(--cbn-height, 20rem); }
  /* On a touch screen, this ends in the middle of a row. */
  .pane:has(> [role=list]) { max-height: var(--cbn-height, 21.75rem); }
  .scroller { flex: 0 1 auto; }
}
@container (width < 24rem) {
  .tools input { flex-basis: 100%; }
  .hint { display: none; }
}
@media not ((any-pointer: coarse) or (hover: none)) {
  .column:not(:hover, :focus-within) .move { opacity: 0; }
  /* The path has the room of the buttons while they are out of sight. */
  .column:not(:hover, :focus-within) .up { margin-inline-start: -3.5rem; }
}
@media (pointer: coarse) { .scroller { --_row: 2.5rem; } input { font-size: 1rem; } .hint { display: none; } }
/* A finger cannot hover, so all that a column can do is in sight, and its path goes below to make room. */
@media (any-pointer: coarse), (hover: none) {
  [role=list] { --_row: 4.25rem; }
  .rows > .column { display: grid; grid-template: 2.5rem 1.125rem / 1.75rem minmax(0, 1fr) repeat(3, 2.25rem); gap: 0; align-content: center; padding-block-start: .25rem; }
  .column button { grid-row: 1; width: 100%; height: 100%; touch-action: manipulation; }
  .column .handle { touch-action: none; }
  .column input { grid-area: 1 / 2; height: 2.25rem; border-color: var(--_border); }
  .column input { padding: 0 1.625rem 0 .5rem; }
  .column:dir(rtl) input { padding: 0 .5rem 0 1.625rem; }
  .pencil { display: block; grid-area: 1 / 2; justify-self: end; margin-inline-end: .5rem; }
  .column .detail { grid-area: 2 / 2 / 3 / -1; justify-content: start; padding-inline: .5rem; }
  .column .detail:has(+ .tag:not([hidden])) { grid-column-end: 3; }
  .column .tag { grid-area: 2 / 3 / 3 / -1; justify-self: end; }
}
`;
