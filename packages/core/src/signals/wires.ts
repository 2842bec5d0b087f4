import { isTag, placeOf, TO_ALL } from '../messages/address.js';
import { Mail } from '../messages/mail.js';
import { addressOf, RECORD } from '../messages/record.js';
import { carriedBy } from '../relations/carrier.js';
import { FROM } from '../relations/links.js';
import type { List } from '../relations/list.js';
import { Lists } from '../relations/lists.js';
import { type Entity, INDEX_MASK } from '../schema/entity.js';
import type { Layout } from '../schema/layout.js';
import { locate, NOWHERE } from '../storage/entity-index.js';
import type { Store } from '../storage/store.js';
import type { Engine } from '../world/engine.js';
import type { Extension } from '../world/extensions.js';

/** One signal. */
export interface Port {
  readonly message: Layout;
  /** The wires that have it as their input: `[ target | output | the message's fields ]`. */
  readonly entry: Layout;
  /** What `output` holds for it: 53 bits of its name, so the same on every thread and in saved data. */
  readonly key: number;
}

/** By either of its layouts. */
export const ports: WeakMap<Layout, Port> = /* @__PURE__ */ new WeakMap();

/** A signal at an entity. */
type Firing = readonly [port: Port, entity: number];

/** Carries signals along a world's wires as soon as they are sent, so it has no state of its own. */
export class Wires implements Extension {
  /** By name. */
  private readonly inputs: { readonly port: Port; readonly list: List }[] = [];
  private readonly store: Store;
  private readonly lists: Lists;
  private readonly mail: Mail;
  private fired: Firing[] = [];
  private carrying = false;

  constructor(engine: Engine) {
    this.store = engine.store;
    this.lists = engine.extensions.of(Lists);
    this.mail = engine.extensions.of(Mail);
    this.mail.afterSending = () => this.carryAll();
    this.mail.listeners.add({
      what: 'Wires',
      immediate: true,
      wants: ({ layout }) => !this.carrying && ports.has(layout),
      hear: ({ layout }, record) => this.note(ports.get(layout) as Port, record),
      call: () => {},
    });
  }

  admit(layout: Layout): void {
    const port = ports.get(layout);
    if (port === undefined) return;
    this.store.registry.idOf(port.message);
    this.store.registry.idOf(port.entry);
    if (this.inputs.some((input) => input.port === port)) return;
    this.lists.admit(port.entry);
    this.inputs.push({ port, list: this.lists.of(port.entry) as List });
    this.inputs.sort((a, b) => (a.port.message.name < b.port.message.name ? -1 : 1));
  }

  private note(port: Port, record: number): void {
    const { heap } = this.store;
    const to = addressOf(heap, record);
    if (isTag(to)) for (const entity of this.wiredWith(placeOf(to) - 1)) this.fired.push([port, entity]);
    else if (to >= TO_ALL) {
      const entity = to === TO_ALL ? heap.f64[(record + RECORD.sender) >>> 3] : to;
      if (this.isLive(entity)) this.fired.push([port, entity]);
    }
  }

  /** The entities with a tag whose wires are live, by slot. */
  private wiredWith(tag: number): number[] {
    const sources = new Set<number>();
    for (const { list } of this.inputs) {
      list.pool.visit(FROM, (source) => sources.add(source));
    }
    return [...sources]
      .filter((entity) => this.store.tableOf(entity).has(tag) && this.isLive(entity))
      .sort((a, b) => (a & INDEX_MASK) - (b & INDEX_MASK));
  }

  /** Whether the entity has wires, and is not disabled. */
  private isLive(entity: number): boolean {
    const { store } = this;
    if (locate(store.heap, entity) === NOWHERE) return false;
    const table = store.tableOf(entity);
    return table.has(this.inputs[0].list.marker) && !table.hidden;
  }

  private carryAll(): void {
    const { fired } = this;
    if (fired.length === 0) return;
    this.fired = [];
    this.carrying = true;
    try {
      for (const firing of fired) this.carry(firing);
    } finally {
      this.carrying = false;
    }
  }

  /** Breadth first. An entity relays each signal once at most, which bounds the work whatever the wiring. */
  private carry(first: Firing): void {
    const firings = [first];
    const relayed = new Map<number, Set<number>>();
    for (const [{ key }, sender] of firings) {
      const senders = relayed.get(key) ?? new Set();
      if (senders.has(sender)) continue;
      relayed.set(key, senders.add(sender));
      for (const { port, list } of this.inputs) {
        const { pool } = list;
        if (!pool.has(sender, FROM)) continue;
        for (const place of pool.places(sender)) {
          const word = pool.word(sender, place);
          if (word < 0 || list.read(sender, place, port.entry.slots[1]) !== key) continue;
          const to = pool.handleOf(word) as Entity;
          const values = carriedBy(list, sender, place, port.message);
          this.mail.post(port.message, values, { to, sender: sender as Entity });
          if (this.isLive(to)) firings.push([port, to]);
        }
      }
    }
  }
}
