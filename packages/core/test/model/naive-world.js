import assert from 'node:assert/strict';
import { within } from '../nearby/brute-force.js';
import { reaction } from './behaviour.js';
import { NaiveLists } from './naive-lists.js';
import { DEFAULTS, LISTS, PHASES, SPACE } from './vocabulary.js';

/**
 * Entities as the manual describes them, in maps and objects. The manual does not say which handle a spawn
 * gets, so `handles` is fed those that the engine gave out, and the model demands only that each is new.
 */
export class NaiveWorld {
  /** All that a snapshot holds. */
  state = {
    entities: new Map(),
    children: new Map(),
    sources: new Map(),
    everUsed: new Set(),
    resources: { G: { v: 0 }, H: { v: 0 }, Phase: { current: PHASES[0], next: PHASES[0] } },
    systems: new Map(),
    queued: [],
    unheard: [],
    frame: 0,
  };
  lists = new NaiveLists(this);
  handles = [];
  heard = [];
  skipped = 0;
  /** The code of the error that the current call is to end with. */
  refusal;
  #written = [];
  #reactions = [];

  constructor(specs, hooks) {
    this.specs = specs;
    this.hooks = hooks;
    for (const { name } of specs) {
      this.state.systems.set(name, { enabled: true, unseen: new Set(), gone: [], inbox: [] });
    }
  }

  /** All that the public API shows. */
  contents() {
    const { entities, children, resources } = this.state;
    const shown = [...entities].map(([entity, own]) => [
      entity,
      [Object.keys(DEFAULTS).map((name) => own[name]), children.get(entity), this.lists.shown(entity)],
    ]);
    return { entities: new Map(shown), resources };
  }

  matches(entity, { has, without }) {
    const own = this.state.entities.get(entity);
    if (own.Disabled && !has.includes('Disabled')) return false;
    return has.every((name) => name in own) && !without.some((name) => name in own);
  }

  select(selection) {
    return [...this.state.entities.keys()].filter((entity) => this.matches(entity, selection));
  }

  /** The function from a centre to its neighbours that have a component, as they are now. */
  searchFor(name) {
    const { entities } = this.state;
    const places = this.select({ has: ['A', name], without: [] }).map((entity) => ({
      ...entities.get(entity).A,
      entity,
    }));
    const seen = new Map(places.map(({ entity }) => [entity, { ...entities.get(entity)[name] }]));
    return (centre) => within(SPACE, centre, places).map((one) => ({ ...one, seen: seen.get(one.entity) }));
  }

  family(entity) {
    return [entity, ...this.state.children.get(entity).flatMap((child) => this.family(child))];
  }

  /** Notes a write for change filters and hooks. A system does not see its own. */
  wrote(entity, name, writer) {
    for (const spec of this.specs) {
      const watches = spec.filter?.kind === 'changed' && spec.filter.name === name;
      if (watches && spec !== writer) this.state.systems.get(spec.name).unseen.add(entity);
    }
    if (!this.#written.some(([e, n]) => e === entity && n === name)) this.#written.push([entity, name]);
  }

  reportWrites() {
    for (const [entity, name] of this.#written.splice(0)) this.#tell('onChange', name, entity);
  }

  /** A call on the world: what a command would skip, it refuses. */
  edit(edit) {
    const { entities } = this.state;
    const targets =
      edit.kind === 'remove' ? [] : (edit.parts ?? []).map(([, one]) => one.parent ?? one.target);
    if ([edit.entity, edit.other, ...targets].some((one) => one !== undefined && !entities.has(one))) {
      this.refusal = 'DEAD_ENTITY';
    } else if (this.#lacks(edit)) this.refusal = 'MISSING_COMPONENT';
    else this.#apply(edit, true);
    this.reportWrites();
  }

  /** An `add` for each pair, or none if any is refused. */
  link(name, sources, targets) {
    if (![...sources, ...targets].every((one) => this.state.entities.has(one))) {
      this.refusal = 'DEAD_ENTITY';
      return;
    }
    const before = structuredClone(this.state);
    const field = name === 'ChildOf' ? 'parent' : 'target';
    for (const [i, entity] of sources.entries())
      this.edit({
        kind: 'add',
        entity,
        parts: [[name, { [field]: targets[i], ...(name !== 'ChildOf' && { v: 0 }) }]],
      });
    if (this.refusal !== undefined) this.state = before;
  }

  /** Applies a log, in which the handle -1 - i stands for the entity that its command i spawns. */
  applyCommands(log) {
    const made = [];
    const real = (handle) => (handle < 0 ? made[-1 - handle] : handle);
    const settle = (values) =>
      Object.fromEntries(Object.entries(values).map(([key, v]) => [key, key === 'v' ? v : real(v)]));
    for (const command of log) {
      const parts = command.parts?.map(([name, values]) => [name, settle(values)]);
      const edit = { ...command, entity: real(command.entity), parts };
      const dead = [edit.entity, edit.other].some(
        (one) => one !== undefined && !this.state.entities.has(one),
      );
      const skips = dead || this.#lacks(edit);
      if (skips) this.skipped++;
      // The pending handle of a skipped clone becomes one that is dead from the start.
      if (skips && edit.kind === 'clone') this.#destroy(this.#create());
      made.push(skips ? 0 : this.#apply(edit));
    }
  }

  #lacks({ kind, entity, parts, names }) {
    const needed = { set: parts?.map(([name]) => name), transfer: names }[kind] ?? [];
    return needed.some((name) => !(name in this.state.entities.get(entity)));
  }

  #apply({ kind, entity, other, parts = [], names = [], selection, count }, direct) {
    let made = kind === 'spawn' ? this.#create() : undefined;
    if (kind === 'spawn') this.#add(made, parts);
    else if (kind === 'spawnMany') for (let i = 0; i < count; i++) this.#add(this.#create(), parts);
    else if (kind === 'add' || kind === 'set') this.#add(entity, parts);
    else if (kind === 'remove') this.#remove(entity, names, parts);
    else if (kind === 'destroy') this.#destroy(entity);
    else if (kind === 'clone') made = this.#clone(entity);
    else if (kind === 'transfer') this.#transfer(entity, other, names);
    else if (kind === 'addAll') for (const one of this.select(selection)) this.#add(one, parts);
    else if (kind === 'removeAll') for (const one of this.select(selection)) this.#remove(one, names);
    else for (const one of this.select(selection)) this.#destroy(one);
    if (direct) this.reportWrites();
    for (const edit of this.#reactions.splice(0)) if (this.state.entities.has(edit.entity)) this.#apply(edit);
    return made;
  }

  #create() {
    const { entities, children, everUsed } = this.state;
    const entity = this.handles.shift();
    assert.ok(entity > 0, 'The engine spawned fewer entities than the model.');
    assert.ok(!everUsed.has(entity), `The handle ${entity} was given out twice.`);
    everUsed.add(entity);
    entities.set(entity, {});
    children.set(entity, []);
    return entity;
  }

  #add(entity, parts) {
    const { entities, children, systems } = this.state;
    const own = entities.get(entity);
    const parent = parts.find(([name]) => name === 'ChildOf')?.[1].parent;
    if (this.family(entity).includes(parent)) {
      this.refusal = 'RELATION_CYCLE';
      return;
    }
    if (parent !== undefined && parent !== own.ChildOf?.parent) {
      this.#leaveParent(entity);
      children.get(parent)?.push(entity);
    }
    for (const [name, values] of parts) {
      if (LISTS.includes(name)) {
        this.lists.add(name, entity, values);
        continue;
      }
      const had = name in own;
      own[name] = { ...DEFAULTS[name], ...values };
      if (had) this.wrote(entity, name);
      else {
        for (const spec of this.specs)
          if (spec.filter?.name === name) systems.get(spec.name).unseen.add(entity);
        this.#tell('onAdd', name, entity);
      }
    }
    if (parent !== undefined && !entities.has(parent)) this.#destroy(entity);
  }

  #remove(entity, names, entries = []) {
    const own = this.state.entities.get(entity);
    for (const [name, { target, id }] of entries)
      this.lists.drop(name, entity, (entry) => entry.target === target && entry.id === id);
    for (const name of names.filter((one) => one in own)) {
      this.#tell('onRemove', name, entity);
      if (name === 'ChildOf') this.#leaveParent(entity);
      if (LISTS.includes(name)) this.lists.drop(name, entity, () => true);
      delete own[name];
      this.#written = this.#written.filter(([e, n]) => e !== entity || n !== name);
      for (const spec of this.specs) {
        const { unseen, gone } = this.state.systems.get(spec.name);
        if (spec.filter?.name === name) unseen.delete(entity);
        if (spec.gone === name) gone.push(entity);
      }
    }
  }

  #leaveParent(entity) {
    const siblings = this.state.children.get(this.state.entities.get(entity).ChildOf?.parent);
    siblings?.splice(siblings.indexOf(entity), 1);
  }

  #destroy(entity) {
    const { entities, children } = this.state;
    if (!entities.has(entity)) return;
    for (const one of this.family(entity)) {
      this.#remove(one, Object.keys(entities.get(one)));
      this.lists.forget(one);
      entities.delete(one);
      children.delete(one);
    }
  }

  #clone(entity) {
    const copies = new Map(this.family(entity).map((one) => [one, this.#create()]));
    const remap = ([key, value]) => [
      key,
      ['ref', 'parent', 'target'].includes(key) ? (copies.get(value) ?? value) : value,
    ];
    for (const [original, copy] of copies) {
      const parts = this.#partsOf(original, Object.keys(this.state.entities.get(original)));
      this.#add(
        copy,
        parts.map(([name, values]) => [name, Object.fromEntries(Object.entries(values).map(remap))]),
      );
    }
    return copies.get(entity);
  }

  #transfer(from, to, names) {
    if (from === to) return;
    const parts = this.#partsOf(from, names);
    this.#remove(from, names);
    this.#add(to, parts);
  }

  #partsOf(entity, names) {
    const own = this.state.entities.get(entity);
    return names.flatMap((name) => [own[name]].flat().map((values) => [name, values]));
  }

  #tell(kind, name, entity) {
    for (const hook of this.hooks.filter((one) => one.kind === kind && one.name === name)) {
      this.heard.push(`${kind} ${name} ${entity} ${this.state.entities.get(entity)[name].v}`);
      const edit = reaction(hook, entity);
      if (edit !== undefined) this.#reactions.push(edit);
    }
  }
}
