import { fromCsv, previewCsv } from 'callbyname/table';
import { fromXlsx, previewXlsx } from 'callbyname/xlsx';

// An input is something to import: `preview` gives the top of each of its tables, and `read` imports one.
// What cannot be previewed cannot be imported either, and the import's issue says why.

export function csvInput(content) {
  return {
    hasEncoding: typeof content !== 'string',
    read: (schema, options) => fromCsv(content, schema, options),
    preview(options) {
      try {
        return [previewCsv(content, options)];
      } catch {
        return [];
      }
    },
  };
}

function workbookInput(bytes) {
  return {
    hasEncoding: false,
    read: (schema, options) => fromXlsx(bytes, schema, options),
    preview: (options) => previewXlsx(bytes, options).catch(() => []),
  };
}

export async function fileInput(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const input = /\.xls[xm]?$/i.test(file.name) ? workbookInput(bytes) : csvInput(bytes);
  return { ...input, name: file.name };
}
