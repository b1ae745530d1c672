import { fromXml, toXml } from 'callbyname/xml';
import type { z } from 'zod';
import { bytes, is, Order, order, text } from '../shared.js';

const settings = { root: 'order', namespace: 'urn:a', indent: 2, locale: 'de-DE', owner: 'me' };

is<string>()(toXml(order, Order, settings));
is<string>()(
  toXml({ id: 7 }, Order, {
    namespace: { a: 'urn:a' },
    indent: '\t',
    omit: ['defaults', 'emptyStrings', 'emptyLists'],
  }),
);

const result = fromXml(bytes, Order, settings);
is<Order | undefined>()(result.data);
for (const issue of result.issues ?? []) {
  is<number>()(issue.line);
  is<number | undefined>()(issue.column);
}

export const load = <S extends z.ZodType>(schema: S): z.output<S> | undefined => fromXml(text, schema).data;

// A function that is handed on stays generic.
declare function logged<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R;
is<string>()(logged(toXml)(order, Order));
is<Order | undefined>()(fromXml<typeof Order>(text, Order, { locale: undefined }).data);
