import { getOrAdd } from '../basics/get-or-add.js';
import type { Model, UnionModel } from '../schema/model/model.js';
import { membersOf } from '../schema/model/model-at.js';
import { isSameName, localName } from './names.js';
import { type XmlMeta, xmlMetaOf } from './xml-meta.js';

/** A name by which an element says which arm of a tagged union it is. */
export interface ArmName {
  readonly name: string;
  readonly namespace: string | undefined;
  readonly arm: Model;
  /** The value of the tag that goes with it, unless the name leaves that open. */
  readonly tag: { readonly value: unknown } | undefined;
  /** Whether it is the arm's `xml.name`, and not merely a value of its tag. */
  readonly isStated: boolean;
}

const namesByUnion = /* @__PURE__ */ new WeakMap<object, readonly ArmName[]>();

export function armNamesOf(model: Model | undefined): readonly ArmName[] {
  if (model?.type !== 'union' || !model.tag()) return [];
  return getOrAdd(namesByUnion, model.arms, () => model.arms.flatMap((arm) => namesOf(arm, model)));
}

/** What kept markup knows an arm by: the first value of its tag. */
export function armIdOf(arm: Model, union: UnionModel): string {
  return String(tagValuesOf(arm, union)[0]);
}

function tagValuesOf(arm: Model, union: UnionModel): readonly unknown[] {
  const tag = membersOf(arm).get(union.tag()!.key);
  return (tag?.type === 'leaf' && tag.options) || [];
}

function namesOf(arm: Model, union: UnionModel): ArmName[] {
  const values = tagValuesOf(arm, union);
  const { name, namespace } = xmlMetaOf(arm);
  if (name === undefined)
    return values.map((value) => ({ name: String(value), namespace, arm, tag: { value }, isStated: false }));
  const isShared = union.arms.some(
    (other) => other !== arm && mayBeOneName(xmlMetaOf(other), xmlMetaOf(arm)),
  );
  const tag = values.length === 1 && !isShared ? { value: values[0] } : undefined;
  return [{ name, namespace, arm, tag, isStated: true }];
}

function mayBeOneName(one: XmlMeta, other: XmlMeta): boolean {
  if (localName(one.name ?? '') !== localName(other.name ?? '')) return false;
  if (one.namespace !== undefined || other.namespace !== undefined) return one.namespace === other.namespace;
  return one.name === other.name;
}

/** There are several where arms differ only in their namespaces. */
export function armsNamed(
  union: Model | undefined,
  name: string,
  { isExact }: { isExact: boolean },
): ArmName[] {
  const names = armNamesOf(union);
  const sameCase = names.filter((known) => localName(known.name) === name);
  return sameCase.length > 0
    ? sameCase
    : names.filter((known) => isSameName(localName(known.name), name, { isExact }));
}

export function armNamed(
  union: Model | undefined,
  name: string,
  options: { isExact: boolean },
): ArmName | undefined {
  return armsNamed(union, name, options)[0];
}

/** Whether a model is a list whose items each have the `xml.name` of their arm. */
export function isRun(list: Model | undefined): boolean {
  const names = list?.type === 'list' && list.positions().length === 0 ? armNamesOf(list.rest()) : [];
  return names.length > 0 && names.every(({ isStated }) => isStated);
}
