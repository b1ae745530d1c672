/** RFC 822 gives each of these names one meaning, whatever it may mean elsewhere. */
const OFFSETS: Readonly<Record<string, string>> = {
  UT: '+0000',
  EST: '-0500',
  EDT: '-0400',
  CST: '-0600',
  CDT: '-0500',
  MST: '-0700',
  MDT: '-0600',
  PST: '-0800',
  PDT: '-0700',
};

const MAIL_DATE = /^((?:[a-z]{3}, ?)?\d\d? [a-z]{3,9} \d{2,4} \d\d?:\d\d(?::\d\d)? )(UT|[ECMP][SD]T)$/i;

/** A date of a feed or a mail with an offset for the name of its zone. Other text is left as it is. */
export function withMailZoneAsOffset(text: string): string {
  return text.replace(MAIL_DATE, (_, start: string, zone: string) => start + OFFSETS[zone.toUpperCase()]);
}
