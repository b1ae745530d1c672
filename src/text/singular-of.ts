/** The first that fits the end of a word is used. */
const RULES: readonly (readonly [RegExp, string])[] = [
  [/^(news|series|species|means|headquarters|alias|atlas|bias|canvas|gas|lens|sms|gps|dns|os)$/i, '$1'],
  [/(child)ren$/i, '$1'],
  [/(p)eople$/i, '$1erson'],
  [/(^m|wom|(?:sales|chair|business)m)en$/i, '$1an'],
  [/^(f|t|g)ee(t|th|se)$/i, '$1oo$2'],
  [/^(m)ice$/i, '$1ouse'],
  [/^(alumn|cact|foc|fung|nucle|radi|stimul|syllab)i$/i, '$1us'],
  [/^(addend|bacteri|curricul|errat|memorand|strat)a$/i, '$1um'],
  [/^(antenna|formula|larva|vertebra)e$/i, '$1'],
  [/^(criteri|phenomen)a$/i, '$1on'],
  [/^(ind|vert)ices$/i, '$1ex'],
  [/^(matr|append)ices$/i, '$1ix'],
  [/^(analys|diagnos|ax|thes|hypothes|cris)es$/i, '$1is'],
  [/(shel|hal|cal|wol|lea|loa|thie)ves$/i, '$1f'],
  [/^(kni|li|wi)ves$/i, '$1fe'],
  [/^(quiz)zes$/i, '$1'],
  [
    /^(alias|atlas|bias|canvas|gas|lens|bus|bonus|campus|census|status|virus|hero|echo|potato|tomato)es$/i,
    '$1',
  ],
  [
    /^(cache|niche|movie|cookie|calorie|selfie|smoothie|hoodie|pie|tie|menu|sku|cpu|gpu|api|uri|kpi|emoji|taxi)s$/i,
    '$1',
  ],
  [/(ss|us|is|ics)$/i, '$1'],
  [/([^aeiou])ies$/, '$1y'],
  [/(ss|sh|ch|x|zz)es$/, '$1'],
  [/(..)s$/, '$1'],
];
/** In "Lines of business" the noun comes before the preposition. Otherwise it is the last word. */
const NOUN = /[a-z]+(?= (?:of|to|for|in|on|at|by|with|from|per) | \(|$)/i;
/** Letters that English lacks, or several nouns, of which no one is the row's. */
const LEFT_ALONE = /[^ -~]|[&,/]| (?:and|or|de|des|du|del|der|van|et|und) /i;

/** An English label in the singular: "Order lines" as "Order line". One that it is not sure of stays as it is. */
export function singularOf(label: string): string {
  if (LEFT_ALONE.test(label)) return label;
  return label.replace(NOUN, (word) => {
    const rule = RULES.find(([ending]) => ending.test(word));
    return rule ? word.replace(...rule) : word;
  });
}
