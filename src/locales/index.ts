export { de } from './de.js';
export { es } from './es.js';
export { fr } from './fr.js';
export type { Language } from './language.js';
export { zh } from './zh.js';
