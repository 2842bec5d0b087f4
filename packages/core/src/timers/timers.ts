import { type Change, DESTROY, type Edit, type Observer } from '../commands/changer.js';
import { carriedBy } from '../relations/carrier.js';
import { FROM, keyOf } from '../relations/links.js';
import type { List } from '../relations/list.js';
import { Lists } from '../relations/lists.js';
import type { Entity } from '../schema/entity.js';
import type { Layout } from '../schema/layout.js';
import type { Table } from '../storage/table.js';
import type { Engine } from '../world/engine.js';
import type { Extension } from '../world/extensions.js';
import type { Sendable } from '../world/message-types.js';
import { Alarms } from './alarms.js';
import { dueOf, setRunning, TIMER, wordsOf } from './countdown.js';

/** One kind of timer. */
export interface Kind {
  readonly entry: Layout;
  readonly action: Sendable | 'destroy' | undefined;
}

/** By the layout of its tag, or of its entries. */
export const kinds: WeakMap<Layout, Kind> = /* @__PURE__ */ new WeakMap();

interface Listed extends Kind {
  readonly list: List;
}

/** The firings of one entity's timers of one kind. Dropping a timer moves the others, so those that are spent go together. */
interface Volley {
  readonly kind: Listed;
  spent: number[] | undefined;
  left: number;
}

interface Firing {
  readonly time: number;
  readonly entity: number;
  readonly volley: Volley;
  readonly place: number;
  readonly isLast: boolean;
}

/** Keeps a period far below `dt` from hanging a frame. The rest fire in later frames. */
const MAX_FIRINGS_A_FRAME = 1000;

/** The world's time is a sum of steps, so sixty sixtieths can fall just short of a second. */
const toleranceOf = (dt: number): number => Math.min(dt / 1024, 1e-4);

/** Runs a world's timers. All their state is in their entries: what is here only saves looking at each. */
export class Timers implements Extension, Observer {
  /** By name. */
  private readonly kinds: Listed[] = [];
  private readonly lists: Lists;
  private alarms = new Alarms();
  /** Entities whose timers may have to start or stop as the next frame begins. */
  private readonly touched = new Set<number>();
  private loaded = false;

  constructor(private readonly engine: Engine) {
    this.lists = engine.extensions.of(Lists);
    engine.changer.observers.push(this);
  }

  admit(layout: Layout): void {
    const kind = kinds.get(layout) as Kind;
    const { entry, action } = kind;
    const { registry } = this.engine.store;
    registry.idOf(entry);
    if (typeof action === 'function') registry.idOf((action as Sendable).layout);
    if (this.kinds.some((known) => known.entry === entry)) return;
    this.lists.admit(entry);
    this.kinds.push({ ...kind, list: this.lists.of(entry) as List });
    this.kinds.sort((a, b) => ((a.entry.owner as Layout).name < (b.entry.owner as Layout).name ? -1 : 1));
  }

  watches({ kind, parts }: Edit, from: Table | undefined, to: Table | undefined): boolean {
    if (kind === 'add' && parts.some(({ layout }) => kinds.has(layout))) return true;
    if (from === undefined || to === undefined || from.hidden === to.hidden) return false;
    return this.kinds.some(({ list }) => to.has(list.marker));
  }

  after({ entity }: Change): void {
    this.touched.add(entity);
  }

  load(): void {
    this.alarms = new Alarms();
    this.loaded = true;
  }

  beginFrame(): void {
    const { touched } = this;
    if (this.loaded) {
      for (const { list } of this.kinds) list.pool.visit(FROM, (entity) => touched.add(entity));
      this.loaded = false;
    }
    if (touched.size === 0) return;
    for (const entity of touched) if (this.engine.editor.isAlive(entity)) this.startOrStop(entity);
    touched.clear();
  }

  timePassed(dt: number): void {
    const { alarms, engine, touched } = this;
    const now = engine.clock.time + toleranceOf(dt);
    let entity = alarms.take(now);
    if (entity === 0 && touched.size === 0) return;
    // A clone or a transfer brings timers that are running already, and have no alarm yet.
    const woken = [...touched];
    for (; entity !== 0; entity = alarms.take(now)) if (!touched.has(entity)) woken.push(entity);
    const firings: Firing[] = [];
    for (const one of woken)
      if (engine.editor.isAlive(one) && this.isOn(one)) this.collect(one, now, firings);
    // The sort is stable, so one entity's timers stay by name and then in the order of adding.
    this.fire(firings.sort((a, b) => a.time - b.time || a.entity - b.entity));
    engine.backlog.drain();
  }

  private isOn(entity: number): boolean {
    return !this.engine.store.tableOf(entity).hidden;
  }

  private startOrStop(entity: number): void {
    const running = this.isOn(entity);
    const words = this.engine.store.heap.f64;
    let next = Infinity;
    for (const { list } of this.kinds) {
      const { pool } = list;
      const record = pool.record(keyOf(entity, FROM));
      for (let place = 0, start = pool.start(record); place < pool.length(record); place++) {
        if (pool.heap.i32[start + place] === 0) continue;
        const at = pool.fieldsAt(start, place) >>> 3;
        setRunning(words, at, running, this.engine.clock.time);
        next = Math.min(next, dueOf(words, at));
      }
    }
    if (running && next < Infinity) this.alarms.set(entity, next);
  }

  /** Counts off the firings of an entity's timers up to `now`, and sets its alarm for the next. */
  private collect(entity: number, now: number, firings: Firing[]): void {
    const words = this.engine.store.heap.f64;
    let next = Infinity;
    for (const kind of this.kinds) {
      let volley: Volley | undefined;
      const { pool } = kind.list;
      const record = pool.record(keyOf(entity, FROM));
      for (let place = 0, start = pool.start(record); place < pool.length(record); place++) {
        const at = pool.fieldsAt(start, place) >>> 3;
        if (pool.heap.i32[start + place] === 0 || words[at + TIMER.running] === 0) continue;
        let isLast = false;
        for (let count = 0; !isLast && count < MAX_FIRINGS_A_FRAME && dueOf(words, at) <= now; count++) {
          const time = dueOf(words, at);
          isLast = ++words[at + TIMER.fired] === words[at + TIMER.times];
          volley ??= { kind, spent: undefined, left: 0 };
          volley.left++;
          firings.push({ time, entity, volley, place, isLast });
        }
        if (!isLast) next = Math.min(next, dueOf(words, at));
      }
    }
    if (next < Infinity) this.alarms.set(entity, next);
  }

  /** It runs no code of the user's, which could move the links: changes wait in the backlog. */
  private fire(firings: readonly Firing[]): void {
    const { engine } = this;
    const doomed = new Set<number>();
    for (const { entity, volley, place, isLast } of firings) {
      const { action, list } = volley.kind;
      if (!doomed.has(entity)) {
        if (action === 'destroy') {
          doomed.add(entity);
          engine.backlog.wait(() => engine.changer.changeIfAlive(entity, DESTROY));
          continue;
        }
        if (action !== undefined) this.send(action, list, entity as Entity, place);
        if (isLast && volley.spent === undefined) volley.spent = [place];
        else if (isLast) volley.spent?.push(place);
      }
      if (--volley.left === 0 && volley.spent !== undefined)
        this.lists.dropEntries(list, entity, volley.spent);
    }
  }

  /** Through the message's own function, so that timers which send none bundle no code for it. */
  private send({ layout, sendIn }: Sendable, list: List, sender: Entity, place: number): void {
    const to = (list.pool.heap.f64[wordsOf(list.pool, sender, place) + TIMER.to] || sender) as Entity;
    try {
      sendIn.call(
        { layout, values: carriedBy(list, sender, place, layout) },
        this.engine,
        { to, sender },
        false,
      );
    } catch (error) {
      this.engine.backlog.fail(error);
    }
  }
}
