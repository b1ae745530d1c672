import { regexes } from 'zod/v4/core';

type Test = (text: string) => boolean;

const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(z|[+-]([01]\d|2[0-3])(:?[0-5]\d)?)$/i;
/** The shape of a `date-time`, whether or not there is such a day. */
export const DATE_TIME = /^\d{4}-\d\d-\d\d[t ]\d\d:\d\d:\d\d(\.\d+)?(z|[+-]\d\d(:?\d\d)?)$/i;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const NOT_IN_IRI = /[\s"<>\\^`{|}]|%(?![\da-f]{2})/i;
const LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
const POINTER = /^(\/([^~/]|~[01])*)*$/;

const isAscii: Test = (text) => /^[ -~]*$/.test(text);
const isDate: Test = (text) => regexes.date.test(text);
const isIriReference: Test = (text) => !NOT_IN_IRI.test(text);
const isIri: Test = (text) => SCHEME.test(text) && isIriReference(text);
const isUri: Test = (text) => isAscii(text) && isIri(text);

const FORMATS: Readonly<Record<string, Test>> = {
  date: isDate,
  time: (text) => TIME.test(text),
  'date-time': (text) => DATE_TIME.test(text) && isDate(text.slice(0, 10)) && TIME.test(text.slice(11)),
  duration: (text) => regexes.duration.test(text),
  email: (text) => isAscii(text) && isEmail(text),
  'idn-email': isEmail,
  hostname: (text) => isAscii(text) && isHostname(text),
  'idn-hostname': isHostname,
  ipv4: (text) => regexes.ipv4.test(text),
  ipv6: (text) => /^[\da-f:.]+$/i.test(text) && URL.canParse(`http://[${text}]`),
  uri: isUri,
  url: isUri,
  'uri-reference': (text) => isAscii(text) && isIriReference(text),
  iri: isIri,
  'iri-reference': isIriReference,
  'uri-template': (text) => isIriReference(text.replace(/\{[+#./;?&]?[\w%.,:*]+\}/g, '')),
  uuid: (text) => regexes.guid.test(text),
  'json-pointer': (text) => POINTER.test(text),
  'relative-json-pointer': (text) => /^\d/.test(text) && POINTER.test(text.replace(/^(0|[1-9]\d*)(#$)?/, '')),
  regex: isPattern,
  byte: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text),
};

/** zod's names for formats, by which a control and a message are chosen. Its `time` has no zone, so that one differs. */
const ZOD_NAMES: Readonly<Record<string, string>> = {
  'date-time': 'datetime',
  uri: 'url',
  time: 'hh:mm:ssZ',
  byte: 'base64',
};

/** A format that is not known is a note, which any text fits. */
export function fitsFormat(format: string, text: string): boolean {
  return !Object.hasOwn(FORMATS, format) || FORMATS[format]!(text);
}

export function zodFormatOf(format: string): string {
  return Object.hasOwn(ZOD_NAMES, format) ? ZOD_NAMES[format]! : format;
}

/** Many patterns escape what needs no escape, such as `\_`, which the Unicode flag forbids. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}

function isPattern(text: string): boolean {
  try {
    compilePattern(text);
    return true;
  } catch {
    return false;
  }
}

function isHostname(text: string): boolean {
  const name = text.replace(/\.$/, '');
  return name.length <= 253 && name.split('.').every((label) => LABEL.test(label));
}

function isEmail(text: string): boolean {
  const [name = '', host = '', ...more] = text.split('@');
  const isName = name.split('.').every((word) => /^[^\s"(),:;<>[\\\]]+$/.test(word));
  return isName && more.length === 0 && /\.[^.]+$/.test(host) && isHostname(host);
}
