export { fromXml, type XmlImportOptions, type XmlIssue } from './read/from-xml.js';
export { toXml, type XmlOptions } from './write/to-xml.js';
