import { clearLabels } from '../../schema/model/option-labels.js';
import type { Conventions } from '../../text/conventions.js';
import { dateWriter } from '../../text/date-writer.js';
import { isoMoment } from '../../text/iso-moment.js';
import type { Moment } from '../../text/moment.js';
import { yesAndNo } from '../../text/yes-and-no.js';
import { isDate } from '../../values/built-ins.js';
import type { ColumnSpec } from './column.js';

// The options `labels` and `dateFormat`. Each adds to a column's `format`, and so reaches every layout of lists.

export function withLabels(spec: ColumnSpec, { locale }: Conventions): ColumnSpec {
  const { kind, options, meta } = spec.field ?? {};
  const [yes, no] = yesAndNo(locale);
  if (spec.format) {
    const inWords = new Map<unknown, string>().set(true, yes).set(false, no);
    return followedBy(spec, (value) => inWords.get(value));
  }
  // Only an enum or a boolean reads a label back.
  if (kind !== undefined && kind !== 'enum' && kind !== 'boolean') return spec;
  const stated = { ...(kind !== 'enum' && { true: yes, false: no }), ...(meta?.optionLabels as object) };
  const values = kind === 'enum' && Array.isArray(options) ? options.map(String) : Object.keys(stated);
  const labels = clearLabels(values, stated);
  return followedBy(spec, (value) => {
    const isPlainText = kind === undefined && (value === 'true' || value === 'false');
    return typeof value === 'object' || isPlainText ? undefined : labels.get(String(value as string));
  });
}

export function withDatesAsText(
  specs: readonly ColumnSpec[],
  pattern: string,
  conventions: Conventions,
): ColumnSpec[] {
  const write = dateWriter(pattern, conventions);
  return specs.map((spec) => {
    const holdsIsoText = spec.field?.kind === 'date';
    return followedBy(spec, (value) => {
      if (isDate(value)) return write(inZone(value, conventions));
      const moment = holdsIsoText && typeof value === 'string' ? momentOfIso(value, conventions) : undefined;
      return moment && write(moment);
    });
  });
}

function inZone(date: Date, { timeZone }: Conventions): Moment {
  const time = date.getTime();
  return { time, offset: timeZone ? timeZone.clockTimeOf(date) - time : 0 };
}

/** A day, or a time without a zone, keeps its clock. */
function momentOfIso(text: string, conventions: Conventions): Moment | undefined {
  const { timeZone } = conventions;
  const moment = isoMoment(text);
  if (!moment) return undefined;
  if (moment.hasZone) return inZone(new Date(moment.time), conventions);
  const time = timeZone?.timeOfClock(moment.time) ?? moment.time;
  return { time, offset: moment.time - time };
}

/** `show` gets what the column's own `format` gives, and gives `undefined` to leave it as it is. */
function followedBy(spec: ColumnSpec, show: (value: unknown) => string | undefined): ColumnSpec {
  const { format } = spec;
  return {
    ...spec,
    format: (value, row) => {
      const own = format ? format(value, row) : value;
      return show(own) ?? own;
    },
  };
}
