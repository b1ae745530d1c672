import { fromXml } from 'callbyname/xml';

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

/** A schema with `.meta({ xml })`. */
export const xml = (schema, meta) => schema.meta({ xml: meta });

/** The data, or each issue as its path and code. */
export function outcome(source, schema, options?) {
  const result = fromXml(source, schema, options);
  return result.success ? result.data : result.issues.map(({ path, code }) => `${path} ${code}`.trim());
}
