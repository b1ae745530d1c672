import { globalRegistry, ZodLazy, type ZodType, ZodUnion } from 'zod';
import { getOrAdd } from '../../basics/get-or-add.js';
import { withNoUserCode } from '../user-code.js';
import { defOf, type Meta } from '../zod.js';
import { type ChildSchema, listSchema, objectSchema } from './containers.js';
import { passes } from './evaluate.js';
import { armCountOf, constantsOf, essenceOf, hintedType, typesOf } from './facts.js';
import { constantsSchema, leafSchema } from './leaves.js';
import { type Choice, idsOf, type JsonType, type Node, newNode, partsOf } from './node.js';
import { defaultOf, metaOfNodes } from './notes.js';
import { tagLabelsOf } from './tag-labels.js';
import { type Source, zodSchema } from './zod-types.js';

/** Past this, choices are still enforced, but a form does not offer them as options. */
const MAX_OPTIONS = 1000;
const CONTAINERS = /^(object|array|tuple|union)$/;

/** Makes zod schemas of nodes: each once, and those of members and items only when they are first needed. */
export class Converter {
  private readonly bare = new Map<string, ZodType>();
  private readonly children = new Map<string, ZodType>();

  /** The schema of the whole is not wrapped without need, so that an object's `shape` and `extend` are at hand. */
  rootSchema(node: Node): ZodType {
    const bare = this.bareSchema([node]);
    const meta = metaOfNodes([node]);
    const getInitial = defaultOf([node]);
    if (getInitial) return withNull(wrapped(bare, meta, getInitial), [node]);
    globalRegistry.add(bare, meta);
    return withNull(bare, [node]);
  }

  /** A required member's default is only where a form starts: data that lacks the member is still refused. */
  private readonly childSchema: ChildSchema = (nodes, { isOptional } = { isOptional: false }) =>
    getOrAdd(this.children, `${idsOf(nodes)} ${isOptional}`, () => {
      const getDefault = defaultOf(nodes);
      const described = wrapped(
        this.bareSchema(nodes),
        metaOfNodes(nodes),
        isOptional ? undefined : getDefault,
      );
      const schema = withNull(described, nodes, { isOptional });
      if (!isOptional) return withNoUserCode(schema);
      return withNoUserCode(getDefault ? schema.default(getDefault) : schema.optional());
    });

  private bareSchema(nodes: readonly Node[]): ZodType {
    const essence = essenceOf(nodes);
    return getOrAdd(this.bare, idsOf(essence), () => this.build({ nodes: essence, meant: [] }, new Set()));
  }

  private build(source: Source, settled: ReadonlySet<Choice>): ZodType {
    const { nodes } = source;
    const stated = typesOf(nodes);
    const types = stated?.filter((type) => type !== 'null');
    const constants = types?.length === 0 ? stated!.map(() => null) : constantsOf(nodes);
    if (constants) return constantsSchema(source, constants);

    const parts = partsOf(nodes);
    const open = parts.flatMap(({ choices }) => choices).filter((choice) => !settled.has(choice));
    const mayOffer = settled.size > 0 || armCountOf(nodes) <= MAX_OPTIONS;
    const choice = mayOffer ? open.find((each) => hasOptions(each, types)) : undefined;
    if (choice) return this.union(source, choice, settled);
    if (types && types.length > 1) {
      const arms = types.map((type) => newNode('#', { types: [type] }));
      return this.union(source, { arms, isExclusive: false }, settled);
    }

    const type = types?.[0] ?? hintedType(parts);
    if (type === 'object') return objectSchema(source, settled, this.childSchema);
    return type === 'array' ? listSchema(source, this.childSchema) : leafSchema(source, type);
  }

  /** Each option is all that is asked of the value, with one arm chosen. So it has the members beside the choice too. */
  private union(source: Source, choice: Choice, before: ReadonlySet<Choice>): ZodType {
    const settled = new Set([...before, choice]);
    const arms = choice.arms.filter(
      (arm) => typesOf([...source.nodes, arm])?.some((type) => type !== 'null') ?? true,
    );
    if (arms.length === 0) return leafSchema(source, undefined);
    const nodes = [...tagLabelsOf(arms), ...source.nodes];
    const options = arms.map((arm) => {
      const option = this.build({ nodes: [...nodes, arm], meant: [...source.meant, arm] }, settled);
      globalRegistry.add(option, metaOfNodes([arm]));
      return option;
    });
    const hasMembers = partsOf(source.nodes).some(({ properties }) => properties);
    const def = {
      type: 'union',
      options,
      discriminator: choice.tag,
      inclusive: !choice.isExclusive,
      beside: hasMembers ? objectSchema(source, settled, this.childSchema) : undefined,
    };
    return zodSchema(ZodUnion, { ...source, arms, isJoint: true }, def);
  }
}

/** Whether the arms look different in a form. Those that only add rules to one kind of field do not. */
function hasOptions({ arms }: Choice, types: readonly JsonType[] | undefined): boolean {
  if (types && types.length > 1) return true;
  if (!types && arms.some((arm) => typesOf([arm]))) return true;
  return partsOf(arms).some(
    (part) =>
      part.properties ??
      part.additionalProperties ??
      part.items ??
      part.prefixItems ??
      (part.choices.length > 0 && (types?.[0] ?? 'object') === 'object'),
  );
}

/** Notes differ from one reference to the next, so they go around the schema that all share. */
function wrapped(schema: ZodType, meta: Meta, getInitial: (() => unknown) | undefined): ZodType {
  const hasNotes = Object.keys(meta).length > 0;
  if (!hasNotes && !getInitial) return schema;
  if (!getInitial && !CONTAINERS.test(defOf(schema).type)) return schema.meta(meta);
  const def = { type: 'lazy' as const, getter: () => schema, getInitial };
  const wrapper = new ZodLazy(def);
  globalRegistry.add(wrapper, meta);
  return wrapper;
}

/** Where no type is stated `null` passes too, but it must not become what a required field starts with. */
function withNull(schema: ZodType, nodes: readonly Node[], { isOptional } = { isOptional: false }): ZodType {
  const isStated = typesOf(nodes) !== undefined || partsOf(nodes).some(({ keywords }) => keywords.nullable);
  const isHinted = isOptional && essenceOf(nodes).length > 0;
  return (isStated || isHinted) && passes(nodes, null) ? schema.nullable() : schema;
}
