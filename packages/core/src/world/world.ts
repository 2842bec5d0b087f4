import { OP } from '../commands/format.js';
import { Recorder } from '../commands/recorder.js';
import type { Commands } from '../commands/types.js';
import { querySpec, selectionSpec } from '../query/spec.js';
import type { Filter, Terms } from '../query/terms.js';
import type { Query, Selection, View } from '../query/types.js';
import { explain } from '../schedule/explain.js';
import { type Plan, planOf, type Simulation } from '../schedule/simulation.js';
import { composerIn } from '../schema/composite.js';
import {
  type AnyComponent,
  checkSpawnMany,
  type Fields,
  type Part,
  type Resource,
  resourceLayout,
  SET_TAKES,
  type Value,
  wrongArgument,
} from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { checkNoMore, checkOneEntity, checkSoughtName } from '../schema/error.js';
import { Registry } from '../schema/registry.js';
import { isPlainFunction } from '../system/timing.js';
import type { Used, UseSpec } from '../system/uses.js';
import { ChangeHooks } from './change-hooks.js';
import type { Fill } from './editor.js';
import { Engine } from './engine.js';
import { Guard } from './guard.js';
import { hashOf } from './hash.js';
import type { Hook } from './hooks.js';
import type { Sendable, SendOptions, Topic } from './message-types.js';
import { type Settings, settingsOf, type WorldOptions } from './options.js';
import type { AnyRelation, Related } from './relation-types.js';
import { guardedResource } from './resource-view.js';
import type { AnyTimer } from './timer-types.js';
import type { World, WorldStats } from './types.js';
import { openUse } from './use.js';
import { WorldQuery } from './world-query.js';
import { guardedRelation } from './world-related.js';

/** Hands over a call that has a prefab among its parts. */
function compose(
  engine: Engine,
  op: number,
  target: unknown,
  parts: readonly Part[],
  fill?: Fill,
): number | undefined {
  return composerIn(parts)?.perform(engine as never, op, target, parts, fill);
}

/** The public face of an engine: it checks how it is called, and its guard checks when. */
class GuardedWorld implements World {
  readonly threads: number;
  readonly ready: Promise<void>;
  readonly commands: Commands;
  readonly #plan: Plan;
  readonly #guard: Guard;
  readonly #idle: Guard['idle'];
  readonly #resourceViews = new Map<Resource, object>();

  constructor(plan: Plan, settings: Settings) {
    const queue = new Recorder(new Registry(plan.layouts), settings.maxMemory);
    this.#plan = plan;
    this.#guard = new Guard(new Engine(plan, settings, queue), this);
    this.#idle = this.#guard.idle;
    this.threads = settings.threads;
    this.ready = this.#guard.ready;
    this.commands = this.#guard.reporting(queue.commands);
    this.#guard.setUp();
  }

  spawn(...parts: Part[]): Entity {
    const engine = this.#idle('spawn');
    return (compose(engine, OP.spawn, 0, parts) ?? engine.editor.spawn(parts)) as Entity;
  }

  spawnMany(count: number, parts: readonly Part[], fill?: Fill): void {
    checkSpawnMany('world.spawnMany', count, parts);
    if (fill !== undefined && !isPlainFunction(fill))
      throw wrongArgument('world.spawnMany', 'a fill that is a function, and not async', fill);
    const engine = this.#idle('spawnMany');
    if (compose(engine, OP.spawnMany, count, parts, fill) === undefined)
      engine.editor.spawnMany(count, [...parts], fill);
  }

  destroy(entity: Entity, extra?: unknown, list?: unknown): void {
    checkOneEntity('world.destroy', extra, list);
    this.#idle('destroy').editor.destroy(entity);
  }

  add(entity: Entity, ...parts: Part[]): void {
    const engine = this.#idle('add');
    if (compose(engine, OP.add, entity, parts) === undefined) engine.editor.add(entity, parts);
    else engine.backlog.claim(entity);
  }

  remove(entity: Entity, ...components: Part[]): void {
    this.#idle('remove').editor.remove(entity, components);
  }

  set(entity: Entity, part: Part, extra?: unknown): void {
    checkNoMore('world.set', SET_TAKES, extra);
    this.#idle('set').editor.set(entity, part);
  }

  destroyAll(selection: Selection, extra?: unknown): void {
    checkNoMore('world.destroyAll', 'one selection', extra);
    const { editor, matches } = this.#idle('destroyAll');
    editor.destroyAll(matches.of(selectionSpec('world.destroyAll', selection)));
  }

  addAll(selection: Selection, ...parts: Part[]): void {
    const engine = this.#idle('addAll');
    const match = engine.matches.of(selectionSpec('world.addAll', selection));
    if (compose(engine, OP.addAll, match, parts) === undefined) engine.editor.addAll(match, parts);
  }

  removeAll(selection: Selection, ...components: Part[]): void {
    const { editor, matches } = this.#idle('removeAll');
    editor.removeAll(matches.of(selectionSpec('world.removeAll', selection)), components);
  }

  clone(entity: Entity, extra?: unknown, list?: unknown): Entity {
    checkOneEntity('world.clone', extra, list);
    return this.#idle('clone').organiser.clone(entity) as Entity;
  }

  transfer(from: Entity, to: Entity, ...components: AnyComponent[]): void {
    this.#idle('transfer').organiser.transfer(from, to, components);
  }

  clear(...spared: (Entity | Selection)[]): void {
    this.#idle('clear').organiser.clear(spared);
  }

  findById(id: number): Entity | undefined {
    return (this.#idle('findById').ids?.get(id) as Entity) || undefined;
  }

  has(entity: Entity, ...components: AnyComponent[]): boolean {
    return this.#idle('has').editor.has(entity, components);
  }

  get<F extends Fields>(entity: Entity, component: AnyComponent<F>): Value<F> | undefined {
    return this.#idle('get').editor.get(entity, component) as Value<F> | undefined;
  }

  isAlive(entity: Entity): boolean {
    return this.#idle('isAlive').editor.isAlive(entity);
  }

  count(...components: AnyComponent[]): number {
    const { editor, matches } = this.#idle('count');
    const ids = components.map((component) => editor.idOf('world.count', component));
    return matches.ofIds(ids, [], []).count();
  }

  query<Q extends Terms>(terms: Q, ...where: Filter[]): Query<Q> {
    const spec = querySpec('world.query', terms, where);
    this.#idle('query').queries.readerOf(spec);
    return new WorldQuery(this.#idle, spec) as unknown as Query<Q>;
  }

  resource<F extends Fields>(resource: Resource<F>): View<F> {
    this.#idle('resource');
    const view =
      this.#resourceViews.get(resource) ??
      guardedResource(this.#idle, resourceLayout('world.resource', resource));
    this.#resourceViews.set(resource, view);
    return view as View<F>;
  }

  use<U>(entry: U): Used<U> {
    this.#idle('use');
    return openUse(this, this.#idle, entry as UseSpec) as Used<U>;
  }

  findByName(name: string): Entity | undefined {
    checkSoughtName('findByName', name);
    return this.#idle('findByName').names?.().findByName(name);
  }

  findAllByName(name: string): Entity[] {
    checkSoughtName('findAllByName', name);
    return this.#idle('findAllByName').names?.().findAllByName(name) ?? [];
  }

  parent(entity: Entity): Entity | undefined {
    return this.#idle('parent').hierarchy?.target(entity);
  }

  children(entity: Entity): Entity[] {
    return this.#idle('children').hierarchy?.sources(entity) ?? [];
  }

  related<F extends Fields>(relation: AnyRelation<F>): Related<Value<F>> {
    this.#idle('related');
    return guardedRelation(this.#idle, relation) as Related<Value<F>>;
  }

  timeLeft(entity: Entity, timer: AnyTimer, id?: number): number | undefined {
    if (timer?.leftIn === undefined) throw wrongArgument('world.timeLeft', 'a kind of timer', timer);
    return timer.leftIn(this.#idle('timeLeft'), entity, id);
  }

  onAdd(component: AnyComponent, hook: Hook): () => void {
    return this.#guard.subscribe(
      this.#idle('onAdd').hooks.onComponent('world.onAdd', 'enter', component, hook),
    );
  }

  onRemove(component: AnyComponent, hook: Hook): () => void {
    return this.#guard.subscribe(
      this.#idle('onRemove').hooks.onComponent('world.onRemove', 'exit', component, hook),
    );
  }

  onChange(component: AnyComponent, hook: Hook): () => void {
    return this.#guard.subscribe(
      this.#idle('onChange').extensions.of(ChangeHooks).subscribe(component, hook),
    );
  }

  onEnter(selection: Selection, hook: Hook): () => void {
    return this.#guard.subscribe(
      this.#idle('onEnter').hooks.onSelection('world.onEnter', 'enter', selection, hook),
    );
  }

  onExit(selection: Selection, hook: Hook): () => void {
    return this.#guard.subscribe(
      this.#idle('onExit').hooks.onSelection('world.onExit', 'exit', selection, hook),
    );
  }

  send(message: Sendable, options?: SendOptions): void {
    if (message?.sendIn === undefined) throw wrongArgument('world.send', 'a message', message);
    const engine = this.#guard.live('send');
    this.#guard.report('send', [message, options], () =>
      message.sendIn(engine, options, this.#guard.stepping),
    );
  }

  on<T>(topic: Topic<T>, listener: (heard: T) => void): () => void {
    if (topic?.subscribe === undefined) throw wrongArgument('world.on', 'a kind of message', topic);
    if (typeof listener !== 'function') throw wrongArgument('world.on', 'a function to call', listener);
    return this.#guard.subscribe(topic.subscribe(this.#guard.live('on'), listener));
  }

  step(dt: number): Promise<void> {
    return this.#guard.step(dt);
  }

  stepSync(dt: number): void {
    this.#guard.stepSync(dt);
  }

  run(system: unknown, dt = 0): void {
    this.#guard.run(system, dt);
  }

  addSystem(...systems: readonly unknown[]): void {
    this.#guard.between('addSystem').add(systems);
  }

  removeSystem(...systems: readonly unknown[]): void {
    this.#guard.between('removeSystem').remove(systems);
  }

  replaceSystem(...systems: readonly unknown[]): void {
    this.#guard.between('replaceSystem').replace(systems);
  }

  disableSystem(...systems: readonly unknown[]): void {
    this.#guard.rosterFor('disableSystem').enable('disableSystem', systems, false);
  }

  enableSystem(...systems: readonly unknown[]): void {
    this.#guard.rosterFor('enableSystem').enable('enableSystem', systems, true);
  }

  hash(): string {
    return hashOf(this.#idle('hash'));
  }

  explain(): string {
    const schedule = this.#guard.engine?.schedule;
    return explain(schedule?.stages ?? this.#plan, (name) => schedule?.hosted.get(name)?.enabled === false);
  }

  stats(): WorldStats {
    const engine = this.#idle('stats');
    return {
      tasks: engine.tasksRun(),
      skippedCommands: engine.applier.skipped,
      memory: engine.store.heap.top,
    };
  }

  dispose(): Promise<void> {
    return this.#guard.dispose();
  }
}

/** Creates an empty world that runs `sim`. It can be filled at once, while its workers start. */
export function createWorld(sim: Simulation, options: WorldOptions = {}): World {
  return new GuardedWorld(planOf('createWorld', sim), settingsOf(options));
}
