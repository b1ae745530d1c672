const sheets = /* @__PURE__ */ new Map<string, CSSStyleSheet>();

/** Adds CSS as a constructed sheet, which a Content Security Policy allows where it forbids a `<style>`. */
export function adoptStyles(root: Document | ShadowRoot, css: string): void {
  let sheet = sheets.get(css);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheets.set(css, sheet);
    sheet.replaceSync(css);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
