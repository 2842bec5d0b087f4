// Runs one case on the model and on real worlds, and compares them after every operation.
import assert from 'node:assert/strict';
import { link } from 'colonnade';
import { restore, save } from 'colonnade/snapshot';
import { delisting, digestOf } from './behaviour.js';
import { checkInvariants } from './invariants.js';
import { send, step } from './naive-frame.js';
import { NaiveWorld } from './naive-world.js';
import { contentsOf, realWorld } from './real-world.js';
import { DATA, DEFINITIONS, PHASES, partOf, perform } from './vocabulary.js';

const [FEW, MANY] = [20, 300];
/** Where `world.use` searches. */
const CENTRE = { x: 5, y: 5 };

export const noFigures = () => ({ cases: 0, operations: 0, frames: 0, rows: 0, restores: 0, workerTasks: 0 });

/** Turns an operation's numbers into entities: mostly live ones, and sometimes any that has ever lived. */
function editOf({ kind, names, list, selection, a, b }, { entities, everUsed }) {
  const [entity, other] = [a, b].map((number) => {
    const pool = [...(number % 8 === 7 ? everUsed : entities.keys())];
    return pool[number % pool.length];
  });
  const parts = names.map((name) => partOf(name, a, other));
  return {
    spawn: { kind, parts },
    spawnMany: { kind, parts, count: b % 70 },
    add: { kind, entity, parts },
    set: { kind, entity, parts: parts.slice(0, 1) },
    remove: { kind, entity, names },
    destroy: { kind, entity },
    clone: { kind, entity },
    transfer: { kind, entity, other, names: names.slice(0, 1) },
    adopt: { kind: 'add', entity, parts: [['ChildOf', { parent: other }]] },
    orphan: { kind: 'remove', entity, names: ['ChildOf'] },
    disable: { kind: 'add', entity, parts: [['Disabled', {}]] },
    enable: { kind: 'removeAll', selection: { has: ['Disabled'], without: [] }, names: ['Disabled'] },
    enlist: { kind: 'add', entity, parts: [partOf(list, a, other)] },
    delist: delisting(entity, list, a, entities.get(entity)?.[list]?.[0].target ?? other),
    handOver: { kind: 'transfer', entity, other, names: [list] },
    spawnListed: { kind: 'spawnMany', parts: [...parts, partOf(list, a, other)], count: b % 30 },
    ringAll: { kind: 'addAll', selection, parts: [partOf('Bell', a)] },
    addAll: { kind, selection, parts: parts.slice(0, 1) },
    removeAll: { kind, selection, names: names.slice(0, 2) },
    destroyAll: { kind, selection },
  }[kind];
}

class Trial {
  saved;

  constructor(schedule, threadCounts, figures) {
    this.schedule = schedule;
    this.figures = figures;
    this.model = new NaiveWorld([...schedule.stages.flat(), ...schedule.transitions], schedule.hooks);
    this.reals = threadCounts.map((threads) => realWorld(schedule, threads));
  }

  /** Keeps enough entities for systems to split, and few enough for a slow model. */
  async regulate() {
    const all = { has: [], without: [] };
    if (this.model.state.entities.size > MANY) await this.edit({ kind: 'destroyAll', selection: all });
    if (this.model.state.entities.size >= FEW) return;
    for (const names of [DATA, ['A', 'Exact', 'T'], ['B', 'Text', 'U']]) {
      const ref = [...this.model.state.entities.keys()].at(-3) ?? 0;
      await this.edit({ kind: 'spawnMany', count: 21, parts: names.map((name) => partOf(name, 5, ref)) });
    }
  }

  edit(edit) {
    return this.both(
      (world) => perform(world, edit),
      () => this.model.edit(edit),
    );
  }

  /** A small `span` makes repeats and cycles likely. Now and then an end is any entity that has ever lived. */
  link({ name, pairs, span }) {
    const { entities, everUsed } = this.model.state;
    const [sources, targets] = [0, 1].map((end) =>
      pairs.map((pair) => {
        const pool = [...(pair[end] % 64 === 63 ? everUsed : entities.keys())];
        return pool[(pair[end] % span) % pool.length];
      }),
    );
    return this.both(
      (world) => link(world, DEFINITIONS[name], sources, targets),
      () => this.model.link(name, sources, targets),
    );
  }

  async operate(operation) {
    const { model, figures, reals } = this;
    const { state } = model;
    const { op, a, name } = operation;
    figures.operations++;
    if (op === 'edit') await this.edit(editOf(operation, state));
    else if (op === 'link') await this.link(operation);
    else if (op === 'queue') {
      const edit = editOf(operation, state);
      await this.both(
        (world) => perform(world.commands, edit),
        () => state.queued.push(edit),
      );
    } else if (op === 'send') {
      const values = { v: a, text: `to ${a}` };
      const options = { to: a % 2 ? [...state.entities.keys()][a % state.entities.size] : undefined };
      await this.both(
        (world) => world.send(DEFINITIONS[name](values), options),
        () => send(model, name, values, options),
      );
    } else if (op === 'toggle') {
      const system = model.specs[a % model.specs.length].name;
      const enabled = !state.systems.get(system).enabled;
      await this.both(
        (world) => world[enabled ? 'enableSystem' : 'disableSystem'](system),
        () => Object.assign(state.systems.get(system), { enabled }),
      );
    } else if (op === 'switch') {
      const choice = { next: PHASES[a % PHASES.length] };
      await this.both(
        (world) => Object.assign(world.resource(DEFINITIONS.Phase), choice),
        () => Object.assign(state.resources.Phase, choice),
      );
    } else if (op === 'save' || (op === 'restore' && this.saved === undefined)) {
      // So that most snapshots hold a message that listeners are yet to hear.
      if (a % 3 > 0) await this.operate({ op: 'send', name: this.schedule.listeners[0], a });
      const { world } = reals[a % reals.length];
      this.saved = { bytes: save(world), hash: world.hash(), state: structuredClone(state) };
    } else if (op === 'restore') {
      figures.restores++;
      await this.both(
        (world) => restore(world, this.saved.bytes),
        () => Object.assign(model, { state: structuredClone(this.saved.state) }),
      );
      assert.equal(reals[0].world.hash(), this.saved.hash, 'A restored world has another hash.');
    } else {
      figures.frames++;
      await this.both(
        (world) => world[op](1),
        (orders) => (figures.rows += step(model, this.schedule, orders)),
      );
    }
  }

  async both(onWorld, onModel) {
    const { model, reals } = this;
    const outcomes = [];
    for (const { world, heard, orders, handles, near } of reals) {
      const neighbours = near.around(CENTRE.x, CENTRE.y);
      // So that there is a grid for the operation to outdate.
      neighbours.nearest();
      let error;
      try {
        await onWorld(world);
      } catch (thrown) {
        error = thrown;
      }
      const sight = digestOf(neighbours);
      checkInvariants(world);
      const records = { heard: heard.splice(0), orders: orders.splice(0), handles: handles.splice(0) };
      outcomes.push({ error, records, sight, hash: world.hash() });
    }
    const [{ error, records, hash }] = outcomes;
    if (error && !['DEAD_ENTITY', 'MISSING_COMPONENT', 'RELATION_CYCLE'].includes(error.code)) throw error;
    Object.assign(model, { handles: [...records.handles], heard: [], refusal: undefined });
    onModel([...records.orders]);
    assert.deepEqual(model.handles, [], 'The engine spawned more entities than the model.');
    // Hooks go in the order of rows, which the model does not know; listeners go in the order of sending.
    const byListeners = (heard) => heard.filter((line) => line.startsWith('on '));
    assert.deepEqual(byListeners(records.heard), byListeners(model.heard));
    assert.deepEqual(records.heard.toSorted(), model.heard.toSorted());
    const expected = model.contents();
    const sight = digestOf(model.searchFor('Exact')(CENTRE));
    reals.forEach(({ world }, i) => {
      assert.equal(outcomes[i].error?.code, model.refusal, outcomes[i].error);
      this.compare(world, expected);
      assert.equal(outcomes[i].sight, sight, 'world.use finds other neighbours.');
      assert.deepEqual(outcomes[i].records, records);
      assert.equal(outcomes[i].hash, hash, `The hash differs at ${world.threads} threads.`);
    });
  }

  compare(world, expected) {
    const { state, skipped } = this.model;
    const { entities, resources } = contentsOf(world);
    const { threads } = world;
    for (const entity of new Set([...entities.keys(), ...state.entities.keys()])) {
      const [actual, due] = [entities, expected.entities].map((all) =>
        JSON.stringify(all.get(entity) ?? 'dead'),
      );
      if (actual !== due) assert.fail(`At ${threads} threads, entity ${entity} is ${actual}, not ${due}.`);
    }
    for (const entity of state.everUsed) assert.equal(world.isAlive(entity), state.entities.has(entity));
    assert.deepEqual(
      { threads, resources, skipped: world.stats().skippedCommands },
      { threads, resources: state.resources, skipped },
    );
  }
}

/** Throws at the first difference, and otherwise adds to `figures`. */
export async function runTrial({ schedule, operations }, threadCounts, figures) {
  const trial = new Trial(schedule, threadCounts, figures);
  let done = 0;
  try {
    for (const operation of operations) {
      await trial.regulate();
      await trial.operate(operation);
      done++;
    }
    figures.cases++;
    for (const { world } of trial.reals)
      for (const tasks of world.stats().tasks.slice(1)) figures.workerTasks += tasks;
  } catch (cause) {
    throw new Error(`At operation ${done}, ${JSON.stringify(operations[done])}: ${cause.message}`, { cause });
  } finally {
    await Promise.all(trial.reals.map(({ world }) => world.dispose()));
  }
}
