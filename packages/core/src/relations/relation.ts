import { readFields } from '../memory/cells.js';
import { type Access, checkComponentAccess } from '../query/terms.js';
import type { View } from '../query/types.js';
import {
  callable,
  checkFields,
  checkName,
  defineLayout,
  type Fields,
  type Init,
} from '../schema/definition.js';
import { ColonnadeError, checkFlags, checkOptions, show } from '../schema/error.js';
import { entity, type Field, type Fixed, fixed } from '../schema/field.js';
import type { Layout } from '../schema/layout.js';
import type { Provided } from '../system/custom-use.js';
import type { Runner } from '../system/runner.js';
import { declared, type Use } from '../system/uses.js';
import type { Engine } from '../world/engine.js';
import type { Extension } from '../world/extensions.js';
import type { AnyRelation, ManyRelation, Related, Relation } from '../world/relation-types.js';
import type { World } from '../world/types.js';
import { entryViewClass } from './entry-view.js';
import { Links } from './links.js';
import type { List, ListTraits, TargetPolicy } from './list.js';
import { Lists, listOf, listTag } from './lists.js';
import { RelationReader } from './related.js';

/** What {@link relation} takes. */
export interface RelationOptions<F extends Fields> {
  /** Lets an entity have the relation to any number of targets. */
  readonly many?: boolean;
  /** What becomes of the source: it loses the relation (the default), is destroyed too, or keeps the dead handle. */
  readonly onTargetDestroyed?: TargetPolicy;
  /** Refuses a change that would make an entity its own ancestor. */
  readonly acyclic?: boolean;
  readonly defaults?: Init<F>;
}

type Target<Name extends string> = { readonly [K in Name]: Fixed<typeof entity> };

/** By the layout of a relation's component: the layout that has its links. */
const linked = /* @__PURE__ */ new WeakMap<Layout, Layout>();

/** The layout that has a relation's links, or `undefined` for any other component. */
export function linksLayoutOf(component: Layout): Layout | undefined {
  return linked.get(component);
}

/** Kept, because a reader remembers the order in which it descends. */
const readers = /* @__PURE__ */ new WeakMap<List, Related<object>>();

function readerInWorld(engine: Engine, layout: Layout, component: AnyRelation): Related<object> {
  const list = listOf(engine, layout);
  const { pool, holdsEntries } = list;
  let reader = readers.get(list);
  if (reader !== undefined) return reader;
  reader = new RelationReader(pool, layout, (source, place) =>
    holdsEntries
      ? readFields(pool.heap, layout, (slot) => list.cell(source, place, slot))
      : engine.editor.get(source, component),
  );
  readers.set(list, reader);
  return reader;
}

function define(marker: Layout, layout: Layout): AnyRelation {
  linked.set(marker, layout);
  const component = callable(marker, layout) as unknown as AnyRelation;
  // Not on the component itself, which must keep the shape that all components have.
  marker.open = (engine) => readerInWorld(engine as Engine, layout, component);
  return component;
}

/** Defines a relation in which a source can point to many targets, each link with its own fields. */
export function relation<Name extends string, F extends Fields = Record<never, Field>>(
  name: Name,
  fields: F,
  options: RelationOptions<NoInfer<F>> & { readonly many: true },
): ManyRelation<F & Target<'target'>, Name>;
/** Defines a component that points from its entity, the source, to a `target`, and can be followed both ways. */
export function relation<Name extends string, F extends Fields = Record<never, Field>>(
  name: Name,
  fields?: F,
  options?: RelationOptions<NoInfer<F>> & { readonly many?: false },
): Relation<F & Target<'target'>, Name>;
export function relation(
  name: string,
  fields: Fields = {},
  options: RelationOptions<Fields> = {},
): AnyRelation {
  checkName('relation', name);
  checkFields(name, fields);
  const owner = `relation "${name}"`;
  checkOptions('BAD_DEFINITION', owner, options, ['many', 'onTargetDestroyed', 'acyclic', 'defaults']);
  checkFlags('BAD_DEFINITION', owner, options, ['many', 'acyclic']);
  const { many, onTargetDestroyed = 'remove', defaults } = options;
  if (!['remove', 'destroy', 'keep'].includes(onTargetDestroyed)) {
    throw new ColonnadeError(
      'BAD_DEFINITION',
      `onTargetDestroyed of ${owner} must be 'remove', 'destroy' or 'keep', not ${show(onTargetDestroyed)}.`,
    );
  }
  if (Object.hasOwn(fields, 'target')) {
    throw new ColonnadeError(
      'BAD_DEFINITION',
      `${owner} has the field "target" already. Drop or rename yours.`,
    );
  }
  const traits: ListTraits = { target: 'target', onTargetDestroyed, acyclic: options.acyclic === true };
  const all = { target: fixed(entity), ...fields };
  if (!many) {
    const layout = defineLayout('component', name, all, defaults).extend([Lists], traits);
    return define(layout, layout);
  }
  const tag = listTag(name);
  const entry = defineLayout('entry', `${name}[]`, all, defaults);
  entry.owner = tag;
  tag.entries.push(entry);
  return define(tag, entry.extend([Lists], { ...traits, key: ['target'], unique: true }));
}

/** Gives the world its `parent` and `children`. */
class Hierarchy implements Extension {
  constructor(private readonly engine: Engine) {}

  admit(layout: Layout): void {
    this.engine.hierarchy = readerInWorld(this.engine, layout, ChildOf);
  }
}

function defineChildOf(): AnyRelation {
  const traits: ListTraits = { target: 'parent', onTargetDestroyed: 'destroy', acyclic: true };
  const layout = defineLayout('component', 'ChildOf', { parent: fixed(entity) }, undefined);
  return define(layout.extend([Lists, Hierarchy], traits), layout);
}

/** Makes an entity the last child of `parent`. It is destroyed with its parent. */
export const ChildOf = /* @__PURE__ */ defineChildOf() as Relation<Target<'parent'>, 'ChildOf'>;

function provide(layout: Layout, writes: boolean, runner: Runner, head: number): Provided {
  const { heap } = runner;
  const links = new Links(heap, head, layout);
  const Entry = entryViewClass(layout, writes);
  const columns = runner.lookupOf(layout, writes);
  const valueAt = (source: number, place: number): object | undefined =>
    layout.owner === undefined
      ? columns.get(source)
      : new Entry({
          heap,
          address: links.fields(source, place),
          stride: 1,
          row: 0,
          target: links.target(source, place),
        });
  return { value: new RelationReader(links, layout, valueAt) };
}

/** Lets a system follow a relation both ways, and read or write its data. */
export function related<R extends AnyRelation, Writes extends boolean>(
  term: Access<R, Writes, false>,
): Use<Related<R extends AnyRelation<infer F> ? View<F, Writes> : never>> {
  const { layout: marker, writes } = checkComponentAccess('The argument of related', term);
  const layout = linked.get(marker);
  if (layout === undefined) {
    throw new ColonnadeError(
      'BAD_DEFINITION',
      `related needs a relation, and ${marker.name} is a plain component.`,
    );
  }
  return declared({
    use: 'custom',
    through: 'relation',
    layout,
    writes,
    open: (world: World) => world.related(callable(marker, layout) as unknown as AnyRelation),
    place: (engine) => listOf(engine, layout).pool.head,
    provide: (runner, head) => provide(layout, writes, runner, head),
  });
}
