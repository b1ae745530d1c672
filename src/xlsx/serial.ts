import { DAY } from '../text/moment.js';

// A workbook counts days from one of two starts. The count from 1900 has a 29 February that never was,
// so it is only right from its day 61.
const START_1900 = Date.UTC(1899, 11, 30);
const START_1904 = Date.UTC(1904, 0, 1);
const FIRST_SOUND_DAY = 61;
/** The year 10000. */
const END = 2_958_466;

/** A date's number in a workbook, if it has one. */
export function serialOf(date: Date): number | undefined {
  const serial = (date.getTime() - START_1900) / DAY;
  return serial >= FIRST_SOUND_DAY && serial < END ? serial : undefined;
}

export function timeOf(serial: number, is1904: boolean): number {
  if (serial < 0 || serial >= END) return Number.NaN;
  const time = Math.round(serial * DAY);
  if (is1904) return START_1904 + time;
  const isBeforeFalseLeapDay = serial < FIRST_SOUND_DAY - 1;
  return START_1900 + (isBeforeFalseLeapDay ? DAY : 0) + time;
}

/** As `timeOf`, for a cell whose format says that it is a date: LibreOffice counts earlier days backwards. */
export function timeOfDateCell(serial: number, is1904: boolean): number {
  if (serial >= 0) return timeOf(serial, is1904);
  const time = (is1904 ? START_1904 : START_1900) + Math.round(serial * DAY);
  return new Date(time).getUTCFullYear() >= 1 ? time : Number.NaN;
}
