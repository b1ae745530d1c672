/** By language. */
export const YES_AND_NO: Readonly<Record<string, readonly [yes: string, no: string]>> = {
  cs: ['Ano', 'Ne'],
  da: ['Ja', 'Nej'],
  de: ['Ja', 'Nein'],
  en: ['Yes', 'No'],
  es: ['Sí', 'No'],
  fi: ['Kyllä', 'Ei'],
  fr: ['Oui', 'Non'],
  it: ['Sì', 'No'],
  ja: ['はい', 'いいえ'],
  ko: ['예', '아니요'],
  nb: ['Ja', 'Nei'],
  nl: ['Ja', 'Nee'],
  nn: ['Ja', 'Nei'],
  no: ['Ja', 'Nei'],
  pl: ['Tak', 'Nie'],
  pt: ['Sim', 'Não'],
  ru: ['Да', 'Нет'],
  sv: ['Ja', 'Nej'],
  tr: ['Evet', 'Hayır'],
  uk: ['Так', 'Ні'],
  zh: ['是', '否'],
};

/** A language that has no words here gets the English ones. */
export function yesAndNo(locale = 'en'): readonly [yes: string, no: string] {
  return YES_AND_NO[locale.split('-')[0]!] ?? YES_AND_NO.en!;
}
