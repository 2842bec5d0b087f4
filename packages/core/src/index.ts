export { trackExactly } from './changes/exact.js';
export { added, changed } from './changes/filters.js';
export { type Removed, removed } from './changes/removed.js';
export type { Commands } from './commands/types.js';
export type { ValueColumn } from './fields/coded-column.js';
export { type ObjectOptions, object } from './fields/object.js';
export { type StringField, string } from './fields/string.js';
export { previous } from './lookups/previous.js';
export { single } from './lookups/single.js';
export { createLoop, type Loop, type LoopOptions } from './loop/loop.js';
export type { Inbox } from './messages/inbox.js';
export { message } from './messages/message.js';
export { type MessageLogOptions, messageLog } from './messages/message-log.js';
export type { Outbox } from './messages/outbox.js';
export { receives, sends } from './messages/uses.js';
export { findAllByName, findByName, Name } from './names/name.js';
export { Disabled, orDisabled } from './organising/disabled.js';
export { findById, Id } from './organising/id.js';
export { IdSource } from './organising/ids.js';
export { type Sorted, sorted } from './organising/sorted.js';
export { type PrefabLibrary, prefabLibrary } from './prefabs/library.js';
export { type Prefab, prefab, prefabChild, prefabNamed } from './prefabs/prefab.js';
export { prefabRef } from './prefabs/ref.js';
export {
  type Access,
  anyOf,
  type Filter,
  has,
  optional,
  read,
  type Terms,
  without,
  write,
} from './query/terms.js';
export type { Chunk, Columns, Query, Row, Selection, View } from './query/types.js';
export { link } from './relations/link.js';
export { ChildOf, type RelationOptions, related, relation } from './relations/relation.js';
export {
  flush,
  type Simulation,
  type SimulationOptions,
  type SystemList,
  simulation,
} from './schedule/simulation.js';
export {
  type AnyComponent,
  type Component,
  type Composite,
  component,
  type Definition,
  type Entry,
  type Fields,
  type Init,
  type Part,
  type Resource,
  resource,
  type Value,
  type ValueOf,
} from './schema/definition.js';
export { type Entity, noEntity } from './schema/entity.js';
export { ColonnadeError, type ErrorCode } from './schema/error.js';
export {
  array,
  bool,
  type EntityColumn,
  entity,
  type Field,
  type FieldTypes,
  type Fixed,
  f32,
  f64,
  i8,
  i16,
  i32,
  oneOf,
  type ReadonlyColumn,
  type ScalarField,
  type TypedArray,
  u8,
  u16,
  u32,
} from './schema/field.js';
export { type Signal, signal, Wired, wire } from './signals/signal.js';
export { nearby } from './spatial/nearby.js';
export type { Nearby, NearbyOptions, Neighbour, Neighbours } from './spatial/types.js';
export { type States, states } from './states/states.js';
export type { Context, SystemOptions } from './system/options.js';
export { type System, system } from './system/system.js';
export type { Condition } from './system/timing.js';
export {
  type Lookup,
  lookup,
  maximum,
  minimum,
  type Previous,
  query,
  type Reducer,
  sum,
  type Use,
  type Uses,
} from './system/uses.js';
export { serve } from './threads/serve.js';
export { timeLeft, timer } from './timers/timer.js';
export type { Message, Received, Sendable, SendOptions, Topic } from './world/message-types.js';
export type { WorldOptions } from './world/options.js';
export type { ManyRelation, Related, Relation } from './world/relation-types.js';
export type { Timer, TimerOptions } from './world/timer-types.js';
export type { World, WorldStats } from './world/types.js';
export { createWorld } from './world/world.js';
