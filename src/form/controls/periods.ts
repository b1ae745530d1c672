import { DAY, isoDay } from '../../text/moment.js';

// Months and ISO weeks, as their controls write them. Days are `2025-03-01`.

const WEEK = 7 * DAY;

export function isPeriod(type: string): boolean {
  return type === 'month' || type === 'week';
}

/** The month or the week that a day is in. */
export function periodOf(type: string, day: string): string {
  if (type === 'month') return day.slice(0, -3);
  const time = Date.parse(day);
  if (Number.isNaN(time)) return '';
  // A week belongs to the year of its Thursday.
  const thursday = mondayOf(time) + 3 * DAY;
  const year = isoDay({ time: thursday, offset: 0 }).slice(0, -6);
  const week = Math.floor((thursday - Date.parse(`${year}-01-01`)) / WEEK) + 1;
  return `${year}-W${String(week).padStart(2, '0')}`;
}

export function firstDayOf(type: string, period: string): string {
  if (type === 'month') return /^\d{4,}-\d\d$/.test(period) ? `${period}-01` : period;
  const [, year, week] = /^(\d{4})-W(\d\d)$/.exec(period) ?? [];
  if (!year) return period;
  // The fourth of January is always in week 1.
  const time = mondayOf(Date.parse(`${year}-01-04`)) + (Number(week) - 1) * WEEK;
  return isoDay({ time, offset: 0 });
}

function mondayOf(time: number): number {
  return time - ((new Date(time).getUTCDay() + 6) % 7) * DAY;
}
