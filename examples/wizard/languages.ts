// The German is model-translated.
import { de } from 'callbyname/locales';

const english = {
  name: 'English',
  messages: undefined as typeof de.messages | undefined,
  formWords: undefined as typeof de.formWords | undefined,
  title: 'Book the conference',
  language: 'Language',
  loading: 'Loading…',
  notLoaded: 'The form could not be loaded.',
  retry: 'Try again',
  back: 'Back',
  next: 'Next',
  book: 'Book',
  sending: 'Sending…',
  notSent: 'The booking could not be sent. Try again.',
  booked: (total: string) => `Thank you. Your booking of ${total} is confirmed.`,
  nameTaken: 'Choose a name that no other entry has.',
  alreadyBooked: 'This address has booked already.',
  tooLarge: 'The file may have up to 2 MB.',
};

const german: typeof english = {
  name: 'Deutsch',
  messages: de.messages,
  formWords: de.formWords,
  title: 'Konferenz buchen',
  language: 'Sprache',
  loading: 'Wird geladen…',
  notLoaded: 'Das Formular konnte nicht geladen werden.',
  retry: 'Erneut versuchen',
  back: 'Zurück',
  next: 'Weiter',
  book: 'Buchen',
  sending: 'Wird gesendet…',
  notSent: 'Die Buchung konnte nicht gesendet werden. Versuchen Sie es erneut.',
  booked: (total) => `Vielen Dank. Ihre Buchung über ${total} ist bestätigt.`,
  nameTaken: 'Wählen Sie eine Bezeichnung, die kein anderer Eintrag hat.',
  alreadyBooked: 'Mit dieser Adresse wurde schon gebucht.',
  tooLarge: 'Die Datei darf höchstens 2 MB groß sein.',
};

export const LANGUAGES = { en: english, de: german };
export type Language = keyof typeof LANGUAGES;

/** The language for a tag such as `de-AT`. */
export function languageOf(tag: unknown): Language {
  return typeof tag === 'string' && /^de\b/i.test(tag) ? 'de' : 'en';
}
