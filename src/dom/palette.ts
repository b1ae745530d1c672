/** The colours of the form and the picker. Each follows the page's `color-scheme`, unless its `--cbn-…` property is set. */
export const PALETTE = `
  --_accent: var(--cbn-accent, light-dark(#2457d6, #8fb0ff));
  --_on-accent: var(--cbn-on-accent, light-dark(#fff, #10131a));
  --_background: var(--cbn-background, light-dark(#fff, #14171d));
  --_border: var(--cbn-border, light-dark(#858c99, #737b8a));
  --_faint: color-mix(in srgb, var(--_border) 32%, transparent);
  --_wash: color-mix(in srgb, var(--_border) 10%, var(--_background));
  --_muted: var(--cbn-muted, light-dark(#59606d, #a6adba));
  --_error: var(--cbn-error, light-dark(#b42318, #ff9d94));
  --_radius: var(--cbn-radius, 6px);
`;
