import type { Result } from 'callbyname/schema';
import { fromXml, toXml, type XmlImportOptions, type XmlIssue, type XmlOptions } from 'callbyname/xml';
import { is, Order, order, text } from '../shared.js';

interface Settings extends XmlOptions, XmlImportOptions {
  owner: string;
}
const settings: Settings = {
  root: 'order',
  namespace: 'urn:a',
  indent: 2,
  omit: ['nulls'],
  declaration: false,
  locale: 'de-DE',
  exact: true,
  at: 'body.order',
  owner: 'me',
};

is<string>()(toXml(order, Order, settings));
is<Result<typeof Order, XmlIssue>>()(fromXml(text, Order, settings));
is<Order | undefined>()(fromXml(text, Order, { at: 'body.order' }).data);
is<Order[] | undefined>()(fromXml(text, Order, { at: 'orders[*]' }).data);
export const issue: XmlIssue = { path: '', code: 'c', message: 'm', line: 1, column: 1 };
