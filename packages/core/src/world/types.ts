import type { Commands } from '../commands/types.js';
import type { Access, Filter, Terms } from '../query/terms.js';
import type { ChunkRows, Columns, Query, Selection, View } from '../query/types.js';
import type { SystemList } from '../schedule/simulation.js';
import type { AnyComponent, Entry, Fields, Part, PlainParts, Resource, Value } from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import type { Ordering } from '../system/options.js';
import type { System } from '../system/system.js';
import type { Use, Used } from '../system/uses.js';
import type { Sendable, SendOptions, Topic } from './message-types.js';
import type { AnyRelation, Related } from './relation-types.js';
import type { AnyTimer } from './timer-types.js';

/** Some of the new entities of `spawnMany`, with their columns under their components' names. */
type SpawnedChunk<P extends Part> = {
  readonly [One in PlainParts<P> as One extends Part<Fields, infer Name> ? Name : never]: One extends Part<
    infer F
  >
    ? Columns<F>
    : never;
} & ChunkRows;

/** Counters of a world. They describe how it ran, so they are no part of its state. */
export interface WorldStats {
  /** How many tasks each thread has run, the calling thread first. */
  readonly tasks: number[];
  /** How many commands were skipped, because their entity was dead or lacked the component to set. */
  readonly skippedCommands: number;
  /** Bytes of shared memory taken. */
  readonly memory: number;
}

/**
 * Entities and resources, and the threads that run a simulation on them. During a step, only
 * `commands`, `send`, `on`, `threads`, `ready`, `explain` and `dispose` can be used.
 */
export interface World {
  /** How many threads run systems, counting the calling one. */
  readonly threads: number;
  /** Resolves when the workers have started, and rejects if one cannot. `step` waits for it. */
  readonly ready: Promise<void>;
  /** Changes for the next frame boundary. They are safe to record at any time. */
  readonly commands: Commands;

  spawn(...parts: Part[]): Entity;
  /** Spawns `count` entities alike. `fill` can then set their columns; `first` counts those before the chunk. */
  spawnMany<const P extends Part>(
    count: number,
    parts: readonly P[],
    fill?: (chunk: SpawnedChunk<P>, first: number) => void,
  ): void;
  destroy(entity: Entity): void;
  /** Adds the components, replacing the value of any that the entity has already. */
  add(entity: Entity, ...parts: Part[]): void;
  /** Removes those of the components that the entity has. */
  remove(entity: Entity, ...components: (AnyComponent | Entry)[]): void;
  /** Replaces the whole value of a component that the entity has. Fields that the part leaves out get their defaults. */
  set(entity: Entity, part: Part): void;
  /** Destroys every entity in the selection. */
  destroyAll(selection: Selection): void;
  /** Like `add`, for every entity in the selection. */
  addAll(selection: Selection, ...parts: Part[]): void;
  /** Like `remove`, for every entity in the selection. */
  removeAll(selection: Selection, ...components: (AnyComponent | Entry)[]): void;
  /** Copies an entity and its descendants, all or none. References among them point at the copies. */
  clone(entity: Entity): Entity;
  /** Takes components from one entity and gives them, with their values, to another. */
  transfer(from: Entity, to: Entity, ...components: AnyComponent[]): void;
  /** Destroys every entity, disabled or not, but those given or selected and their descendants. */
  clear(...spared: (Entity | Selection)[]): void;
  /** The entity whose `Id` has this value. */
  findById(id: number): Entity | undefined;
  /** The entity with this `Name`. Of several, the one with the least handle. */
  findByName(name: string): Entity | undefined;
  /** Every entity with this `Name`, by ascending handle. */
  findAllByName(name: string): Entity[];
  /** Whether the entity is alive and has all of the components. */
  has(entity: Entity, ...components: AnyComponent[]): boolean;
  /** A plain copy of the component, or `undefined` if the entity is dead or lacks it. */
  get<F extends Fields>(entity: Entity, component: AnyComponent<F>): Value<F> | undefined;
  isAlive(entity: Entity): boolean;
  /** How many entities have all of the components. With none, how many there are. It counts disabled ones only if given `Disabled`. */
  count(...components: AnyComponent[]): number;
  /** A query that stays current. Inside a loop over it, spawns, destroys, adds and removes wait for the loop's end. */
  query<Q extends Terms>(terms: Q, ...where: Filter[]): Query<Q>;
  /** A live view of a resource. */
  resource<F extends Fields>(resource: Resource<F>): View<F>;
  /** What a read-only entry of `uses` gives a system. Components come as plain copies, and all but a `single` stays current. */
  use<U extends Access<Resource, false, false> | Use>(entry: U): Used<U>;

  /** The target of the entity's `ChildOf`. */
  parent(entity: Entity): Entity | undefined;
  /** The entity's children, in the order in which they became so. */
  children(entity: Entity): Entity[];
  /** Follows a relation both ways. Its `get` gives plain copies. */
  related<F extends Fields>(relation: AnyRelation<F>): Related<Value<F>>;
  /** Seconds until the entity's next timer of this kind, or with this id, fires. `undefined` if none is pending. */
  timeLeft(entity: Entity, timer: AnyTimer, id?: number): number | undefined;

  /**
   * Calls `hook` just after an entity gains the component, and returns the function that unsubscribes.
   * Changes that a hook makes wait until it has returned.
   */
  onAdd(component: AnyComponent, hook: (entity: Entity) => void): () => void;
  /** Like `onAdd`, just before an entity loses the component or is destroyed. The value is still readable. */
  onRemove(component: AnyComponent, hook: (entity: Entity) => void): () => void;
  /** Like `onAdd`, after the value of the component is written: at once, or when a system's stage ends. */
  onChange(component: AnyComponent, hook: (entity: Entity) => void): () => void;
  /** Like `onAdd`, just after an entity comes to match the selection. */
  onEnter(selection: Selection, hook: (entity: Entity) => void): () => void;
  /** Like `onAdd`, just before an entity stops matching the selection. */
  onExit(selection: Selection, hook: (entity: Entity) => void): () => void;

  /** Sends a message. During a step, it waits for the end of the frame. */
  send(message: Sendable, options?: SendOptions): void;
  /**
   * Calls `listener` at the end of each frame with every such message, or line of `messageLog(…)`, in the order
   * of sending. It returns the function that unsubscribes.
   */
  on<T>(topic: Topic<T>, listener: (heard: T) => void): () => void;

  /** Runs one frame of `dt` simulated seconds. */
  step(dt: number): Promise<void>;
  /** Runs one frame on the calling thread alone, with the same result as `step`. */
  stepSync(dt: number): void;
  /**
   * Runs one system now, on the calling thread, and applies its commands. It need not be one of the world's.
   * No time passes, and `every`, `delay`, `when` and disabling are ignored.
   */
  run(system: System | string, dt?: number): void;
  /** Adds systems as if listed last. One that is not in the simulation runs on the main thread. */
  addSystem(...systems: SystemList): void;
  removeSystem(...systems: Ordering | SystemList): void;
  /** Puts each system in the place of the one of its name, and hands it what fits of that one's state. */
  replaceSystem(...systems: SystemList): void;
  /** Skips the systems until they are enabled. They keep their places and their state. */
  disableSystem(...systems: Ordering | SystemList): void;
  enableSystem(...systems: Ordering | SystemList): void;
  /** A short text over the world's whole state. Worlds with the same history have the same hash. */
  hash(): string;
  /** The schedule as text, with the reason for every edge and for every system that is not split. */
  explain(): string;
  stats(): WorldStats;
  /** Ends the workers and lets go of the memory. A step that is under way rejects. */
  dispose(): Promise<void>;
}
