import { type QuerySpec, querySpec } from '../query/spec.js';
import { type Access, checkComponentAccess, type Filter, type Terms } from '../query/terms.js';
import type { Query, View } from '../query/types.js';
import {
  type AnyComponent,
  type Fields,
  type FieldsOf,
  type Resource,
  resourceLayout,
} from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { ColonnadeError } from '../schema/error.js';
import type { TypesOf } from '../schema/field.js';
import type { Layout, Slot } from '../schema/layout.js';
import { unknownField } from '../schema/value.js';
import type { CustomUse } from './custom-use.js';

declare const gives: unique symbol;

/** An entry of `uses` that puts a `T` in the system's context. */
export interface Use<T = unknown> {
  readonly [gives]: T;
}

/** Everything that a system touches besides its own query, by the names that it has in the context. */
export type Uses = Readonly<Record<string, Access<Resource, boolean, false> | Use>>;

export type Used<U> =
  U extends Access<infer R, infer Writes> ? View<FieldsOf<R>, Writes> : U extends Use<infer T> ? T : never;

/** One component of any entity. */
export interface Lookup<V> {
  /** A live view, or `undefined` if the entity is dead or lacks the component. Do not keep it past the run. */
  get(entity: Entity): V | undefined;
  /** Whether the entity is alive and has the component. */
  has(entity: Entity): boolean;
}

/** Collects the values of a `sum`, `minimum` or `maximum`. */
export interface Reducer {
  add(value: number): void;
}

export type ReduceOperation = 'sum' | 'minimum' | 'maximum';

export interface Reduction {
  readonly use: 'reduction';
  readonly operation: ReduceOperation;
  readonly layout: Layout;
  readonly slot: Slot;
}

/** An entry of `uses`, as the engine sees it. */
export type UseSpec =
  | { readonly use: 'access'; readonly layout: Layout; readonly writes: boolean; readonly optional: boolean }
  | { readonly use: 'lookup'; readonly layout: Layout; readonly writes: boolean }
  | { readonly use: 'query'; readonly spec: QuerySpec; readonly wrap?: (source: Query<Terms>) => object }
  | Reduction
  | CustomUse;

export function declared<T>(spec: UseSpec): Use<T> {
  return spec as unknown as Use<T>;
}

/** Gives a system a second query to iterate. */
export function query<Q extends Terms>(terms: Q, ...where: Filter[]): Use<Query<Q>> {
  return declared({ use: 'query', spec: querySpec('query(…)', terms, where) });
}

declare const previousOf: unique symbol;

/** A component as it was when the system began. Give it to {@link lookup}. */
export interface Previous<C extends AnyComponent = AnyComponent> {
  readonly [previousOf]: C;
  /** @internal */
  readonly lookup: CustomUse;
}

/** Gives a system one component of any entity, as it was when the system began. */
export function lookup<C extends AnyComponent>(term: Previous<C>): Use<Lookup<View<FieldsOf<C>, false>>>;
/** Gives a system one component of any entity. */
export function lookup<C extends AnyComponent, Writes extends boolean>(
  term: Access<C, Writes, false>,
): Use<Lookup<View<FieldsOf<C>, Writes>>>;
export function lookup(term: Access<AnyComponent> | Previous): Use {
  const copied = (term as Previous | undefined)?.lookup;
  if (copied?.use === 'custom') return declared(copied);
  const { layout, writes } = checkComponentAccess('The argument of lookup', term);
  return declared({ use: 'lookup', layout, writes });
}

type NumberField<F extends Fields> = {
  [K in keyof F]: number extends TypesOf<F[K]>['value'] ? K : never;
}[keyof F] &
  string;

function reduction(operation: ReduceOperation, target: Resource, field: string): Use<Reducer> {
  const layout = resourceLayout(operation, target);
  const slot = layout.slotsByName.get(field);
  if (slot === undefined) throw unknownField(layout, field);
  if (slot.kind !== 'number') {
    throw new ColonnadeError(
      'BAD_DEFINITION',
      `${operation} needs a numeric field, and ${layout.name}.${field} is not one.`,
    );
  }
  return declared({ use: 'reduction', operation, layout, slot });
}

/** Sets a resource's field to the sum of what the system adds in each run, without tying it to one thread. */
export function sum<F extends Fields>(target: Resource<F>, field: NumberField<F>): Use<Reducer> {
  return reduction('sum', target, field);
}

/** Like {@link sum}, for the least value. With no values the field gets the greatest that it can hold. */
export function minimum<F extends Fields>(target: Resource<F>, field: NumberField<F>): Use<Reducer> {
  return reduction('minimum', target, field);
}

/** Like {@link sum}, for the greatest value. With no values the field gets the least that it can hold. */
export function maximum<F extends Fields>(target: Resource<F>, field: NumberField<F>): Use<Reducer> {
  return reduction('maximum', target, field);
}
