export { fromXml } from './read/from-xml.js';
export { toXml } from './write/to-xml.js';
