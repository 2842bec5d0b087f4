import { Worker } from 'node:worker_threads';
import { createWorld, orDisabled } from 'colonnade';
import { listen, reaction } from './behaviour.js';
import { engineOf } from './invariants.js';
import { simulationOf } from './real-simulation.js';
import { DEFAULTS, DEFINITIONS, perform, RELATIONS, RESOURCES, sightOf, TIMERS } from './vocabulary.js';

const COMPONENTS = Object.keys(DEFAULTS).map((name) => DEFINITIONS[name]);

/** Notes each handle as the entity index gives it out. A hook could, but would turn off the bulk paths. */
function noteHandles(world, handles) {
  const { entities, heap } = engineOf(world).store;
  const { create, createRows } = entities;
  entities.create = (location) => {
    handles.push(create.call(entities, location));
    return handles.at(-1);
  };
  entities.createRows = (column, location, rows) => {
    createRows.call(entities, column, location, rows);
    handles.push(...heap.f64.subarray(column, column + rows));
  };
}

/** A world that runs a random schedule, with records of what its hooks heard and of the choices that it made. */
export function realWorld(schedule, threads) {
  const [heard, orders, handles] = [[], [], []];
  const worker = () =>
    new Worker(new URL('./worker.js', import.meta.url), { workerData: { schedule, threads } });
  const sim = simulationOf(schedule, threads, (order) => orders.push(order));
  const world = createWorld(sim, threads > 1 ? { threads, worker, parallel: 'always' } : {});
  noteHandles(world, handles);
  for (const hook of schedule.hooks) {
    const { kind, name } = hook;
    world[kind](DEFINITIONS[name], (entity) => {
      heard.push(`${kind} ${name} ${entity} ${world.get(entity, DEFINITIONS[name]).v}`);
      const edit = reaction(hook, entity);
      if (edit !== undefined) perform(world, edit);
    });
  }
  for (const name of schedule.listeners) {
    world.on(DEFINITIONS[name], (letter) => {
      heard.push(`on ${name} ${letter.v} ${letter.text} ${letter.sender} ${letter.recipient}`);
      listen(
        name,
        letter,
        (edit) => perform(world, edit),
        (kind, values) => world.send(DEFINITIONS[kind](values)),
      );
    });
  }
  return { world, heard, orders, handles, near: world.use(sightOf({ kind: 'nearby', name: 'Exact' })) };
}

/** What `NaiveLists.shown` gives. */
function listsOf(world, relations, entity) {
  const has = (name) => world.has(entity, DEFINITIONS[name]);
  const links = relations.map((related, i) => [
    has(RELATIONS[i]) && related.targets(entity).map((target) => [target, related.get(entity, target).v]),
    related.sources(entity),
  ]);
  const left = (name) => [undefined, 1].map((id) => world.timeLeft(entity, DEFINITIONS[name], id));
  return [...links, ...TIMERS.map((name) => has(name) && left(name))];
}

/** All that the public API shows of a world, in the shape of the model's `contents`. */
export function contentsOf(world) {
  const entities = new Map();
  const relations = RELATIONS.map((name) => world.related(DEFINITIONS[name]));
  world.query({}, orDisabled).each(({ entity }) => {
    const values = COMPONENTS.map((component) => world.get(entity, component));
    entities.set(entity, [values, world.children(entity), listsOf(world, relations, entity)]);
  });
  const resources = [...RESOURCES, 'Phase'].map((name) => [name, { ...world.resource(DEFINITIONS[name]) }]);
  return { entities, resources: Object.fromEntries(resources) };
}
