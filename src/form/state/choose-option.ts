import type { Segments } from '../../path/segment.js';
import { ABSENT } from '../../schema/bind/input-node.js';
import { untaggedFor } from '../../schema/model/applying-members.js';
import type { Model } from '../../schema/model/model.js';
import { membersOf } from '../../schema/model/model-at.js';
import { readChild, readData } from '../../schema/model/read-data.js';
import { absentAlong } from './absent-members.js';
import { editAt } from './edit.js';
import type { Store } from './store.js';
import { valueInOption } from './untagged-options.js';

/** Takes a person's choice of one of the arms of a union that has no tag. */
export function chooseOption(store: Store, path: Segments, option: Model): void {
  const route = store.routeTo(path, 'set');
  const { values, statuses } = store;
  const before = readData(values, path);
  const union = untaggedFor(route.at(-1)!, before)!;
  const value = valueInOption(union, option, before);
  const edit = editAt(values, route, path, value === undefined ? ABSENT : value);
  if (option.type !== 'object') statuses.renew(path);
  for (const name of membersOf(union).keys())
    if (readChild(before, name) === undefined || !membersOf(option).has(name))
      statuses.renew([...path, name]);
  statuses.forgetServerIssuesAbove(path);
  statuses.at(path).option = option;
  store.commit({ ...edit, absentBefore: absentAlong(route, values, path) }, path);
}
