import { cacheIn } from '../accessor/cache.js';
import { type Conventions, conventionsOf } from '../text/conventions.js';

const WITHOUT_LOCALE: Conventions = { mayBePosted: true };

const countUse = /* @__PURE__ */ cacheIn(/* @__PURE__ */ new Map(), (key: string) => ({
  key,
  conventions: { ...conventionsOf(key), ...WITHOUT_LOCALE },
  uses: 0,
  isHot: false,
}));

/** How text that a person typed is written. It is cached, since asking `Intl` costs far more than converting a cell. */
export function postedConventionsOf(locale: string | undefined): Conventions {
  return locale === undefined ? WITHOUT_LOCALE : countUse(locale).conventions;
}
