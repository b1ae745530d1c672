export const byId = (id) => document.getElementById(id);

export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** A value as JSON, which by itself would refuse a bigint. */
export function oneLine(value) {
  if (typeof value === 'bigint') return String(value);
  return JSON.stringify(value, (_key, member) => (typeof member === 'bigint' ? String(member) : member));
}

export const isInList = (path) => path.includes('[*]');

/** Calls `take` with each file that is chosen, even the same one twice. */
export function onFile(input, take) {
  input.addEventListener('change', async () => {
    const [file] = input.files;
    if (file) await take(file);
    input.value = '';
  });
}
