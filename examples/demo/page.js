export const byId = (id) => document.getElementById(id);

export const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Calls `take` with each file that is chosen, even the same one twice. */
export function onFile(input, take) {
  input.addEventListener('change', async () => {
    const [file] = input.files;
    if (file) await take(file);
    input.value = '';
  });
}
