import { wildcardKeys } from '../../kinds/children.js';
import { isList } from '../../kinds/kind-of.js';
import { isSame } from '../../reflect/compare/diff.js';
import { bindInput } from '../../schema/bind/bind-input.js';
import { InputNode } from '../../schema/bind/input-node.js';
import type { Model } from '../../schema/model/model.js';
import { conventionsOf } from '../../text/conventions.js';
import type { KeptElement } from '../kept.js';
import { isNilValue, localName } from '../names.js';
import { wordsIn } from '../read/words.js';
import { isTextModel } from '../xml-meta.js';

// What kept markup was read as. A member that still has that value keeps its spelling, such as 1.50 or "yes".

/** What some text gives under a model, or a value that equals no other. `null` stands for a nil element. */
export function oldValueOf(
  text: string | null,
  model: Model | undefined,
  locale: string | undefined,
): unknown {
  if (!model) return text;
  const input = new InputNode(text);
  input.exists = true;
  if (model.type === 'list' && text !== null) {
    input.value = undefined;
    input.items = wordsIn(text).map((word) => new InputNode(word));
  }
  const { data, issues } = bindInput(model, input, {
    conventions: conventionsOf(locale),
    keepsEmptyText: true,
  });
  return issues.length === 0 ? data : Symbol('unreadable');
}

export function readsAs(
  text: string | null,
  value: unknown,
  model: Model | undefined,
  locale: string | undefined,
): boolean {
  const isPlainString = typeof value === 'string' && value === text;
  return isPlainString || isSame(oldValueOf(text, model, locale), value);
}

/** Whether a value is what a member gets when it has no node. */
export function readsAsAbsent(value: unknown, model: Model | undefined): boolean {
  if (value === undefined || model?.isComputed) return true;
  if (!model) return false;
  if (model.getDefault)
    return isSame(
      value,
      model.hasOutputDefault ? model.getDefault() : (oldDefault(model) ?? model.getDefault()),
    );
  if (model.isOptional) return false;
  if (model.isNullable) return value === null;
  if (isTextModel(model))
    return value === false || (value === '' && model.type === 'leaf' && model.options?.includes('') === true);
  if (model.type === 'list') return isList(value) && [...value].length === 0;
  return model.type === 'object' && model.members().size === 0 && wildcardKeys(value).length === 0;
}

/** A prefault goes through its schema. */
function oldDefault(model: Model): unknown {
  return bindInput(model, new InputNode(), { conventions: conventionsOf(undefined) }).data;
}

/** Whether an attribute is `xsi:nil="true"`, under whichever prefix. */
export function saysNil({ name, value }: { name: string; value: string }): boolean {
  return name.includes(':') && localName(name) === 'nil' && isNilValue(value);
}

export function wasNil({ attributes = [] }: KeptElement): boolean {
  return attributes.some(saysNil);
}
