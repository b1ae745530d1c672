import { readFile } from 'node:fs/promises';

export async function download(page, format) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText(`Download ${format}`).click(),
  ]);
  return readFile(await file.path());
}

export const choose = (page, id, name, content) =>
  page.setInputFiles(id, { name, mimeType: 'text/plain', buffer: Buffer.from(content) });
