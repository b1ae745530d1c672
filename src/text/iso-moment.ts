import { type Moment, moment } from './moment.js';

const ZERO = 48;
/** What programs mostly write, with a day that every month has or that is checked below. */
const PLAIN =
  /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-[0-3]\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z?)?$/;
const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(Z|[+-]\d\d:\d\d)?$/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(?:(\d\d)(?:\.(\d+))?)?(Z|[+-]\d{4})?)?$/;
/** 29 February takes the long way. */
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isIso(text: string): boolean {
  return ISO.test(text) || COMPACT.test(text);
}

/** The moment of ISO 8601 text. It is `undefined` for other text, and for a day that does not exist. */
export function isoMoment(text: string): Moment | undefined {
  const plain = plainMoment(text);
  if (plain) return plain;
  const iso = ISO.exec(text) ?? COMPACT.exec(text);
  if (!iso) return undefined;
  return moment(iso[1]!, iso[2]!, iso[3]!, [iso[4], iso[5], iso[6], iso[7], undefined, iso[8]]);
}

/** It runs for every date cell, so it reads character codes and makes no strings. */
function plainMoment(text: string): Moment | undefined {
  if (!PLAIN.test(text)) return undefined;
  const month = twoDigits(text, 5) - 1;
  const day = twoDigits(text, 8);
  if (day === 0 || day > DAYS_IN_MONTH[month]!) return undefined;
  const midnight = Date.UTC(twoDigits(text, 0) * 100 + twoDigits(text, 2), month, day);
  if (text.length === 10) return { time: midnight, offset: 0, hasZone: false };
  const seconds = (twoDigits(text, 11) * 60 + twoDigits(text, 14)) * 60 + twoDigits(text, 17);
  const milliseconds = text.length > 20 ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - ZERO : 0;
  return { time: midnight + seconds * 1000 + milliseconds, offset: 0, hasZone: text.endsWith('Z') };
}

function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - ZERO) * 10 + text.charCodeAt(at + 1) - ZERO;
}
