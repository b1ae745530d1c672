import { byId, make } from './page.js';

/** The library looks no further down for a header. */
const HEADER_ROWS = 51;
const [header, locale, encoding, layout] = ['header-row', 'locale', 'encoding', 'layout'].map(byId);

for (let row = 1; row <= HEADER_ROWS; row++)
  header.append(make('option', { value: row, textContent: `row ${row}` }));

export function resetSettings() {
  for (const select of [header, locale, encoding, layout]) select.selectedIndex = 0;
}

/** The options of a preview or an import, as the controls have them. */
export function settings() {
  return {
    header: header.value !== 'none',
    headerRow: Number(header.value) || undefined,
    locale: locale.value || undefined,
    encoding: encoding.value || undefined,
  };
}
