import { moment } from './moment.js';
import { plainText } from './plain-text.js';

/** Chinese, Japanese and Korean put the half of the day first. Some runtimes write it in English even there. */
const HALF_FIRST = /(?:(\bam|오전|午前|上午)|\bpm|오후|午後|下午) ?(\d\d?:[\d:.]*\d)/i;
const CLOCK = /^(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.? ?m\.?)?$/i;

/** Writes `오후 4:10` as `4:10 PM`. */
export function withHalfLast(text: string): string {
  return text.replace(HALF_FIRST, (_, morning, clock: string) => ` ${clock} ${morning ? 'AM' : 'PM'}`).trim();
}

/** A time of day, such as `9:05` or `06:50 PM`, as the ISO text that `pattern` takes. Other text stays as it is. */
export function isoTime(text: string, pattern: RegExp): string {
  if (pattern.test(text) || text.length > 100) return text;
  const [, hour, minute, second, fraction, half] = CLOCK.exec(withHalfLast(plainText(text))) ?? [];
  const found = (minute ?? half) && moment('1970', '1', '1', [hour, minute, second, '', half]);
  if (!found || hour === '24') return text;
  const seconds = new Date(found.time).toISOString().slice(11, 19);
  const exact = fraction ? `${seconds}.${fraction}` : seconds;
  // As it was written, or else with more or fewer zeros at its end.
  const spellings = [second ? exact : seconds.slice(0, 5), exact, exact.replace(/:00$/, ''), `${exact}.000`];
  return spellings.find((spelling) => pattern.test(spelling)) ?? text;
}
