// A frame as the guarantee states it: one system after another, one row after another.
import assert from 'node:assert/strict';
import { kernelOf, listen, visit, visitAll } from './behaviour.js';

export function send(model, name, values, { sender = 0, to = 0 } = {}) {
  const letter = { ...values, sender, recipient: to };
  for (const spec of model.specs)
    if (spec.inbox === name) model.state.systems.get(spec.name).inbox.push(letter);
  model.state.unheard.push([name, letter]);
}

/** The stages in running order: the system that states an ordering is the one that moves. */
function ordered(listed) {
  const steps = listed.flatMap((stage) => [...stage, 'flush']);
  for (const spec of listed.flat().filter(({ ordering }) => ordering)) {
    const { before, after } = spec.ordering;
    const [from, to] = [steps.indexOf(spec), steps.findIndex(({ name }) => name === (before ?? after)[0])];
    if (before === undefined ? from < to : from > to) steps.splice(to, 0, ...steps.splice(from, 1));
  }
  const stages = [[]];
  for (const step of steps.slice(0, -1)) step === 'flush' ? stages.push([]) : stages.at(-1).push(step);
  return stages;
}

/** What a system sees of other entities. `visiting` gives the entity of an `each` body's row. */
function sightOf(model, { kind, name }, order, visiting) {
  const { entities } = model.state;
  if (kind === 'single') {
    const first = order.find((entity) => model.matches(entity, { has: [name], without: [] }));
    return first && { seen: entities.get(first)[name] };
  }
  const before = new Map(
    [...entities].map(([entity, own]) => [entity, { at: { ...own.A }, seen: own[name] && { ...own[name] } }]),
  );
  if (kind === 'previous') return { get: (entity) => before.get(entity)?.seen };
  const search = model.searchFor(name);
  return {
    [Symbol.iterator]: () => search({ ...before.get(visiting()).at, entity: visiting() }).values(),
    around: (x, y) => search({ x, y }),
  };
}

function runSystem(model, spec, order, log) {
  const { entities, resources, systems, frame } = model.state;
  const mine = systems.get(spec.name);
  const reached = new Map();
  const reach = (entity, name, writes) => {
    const value = entities.get(entity)?.[name];
    if (writes && value && !reached.has(value)) reached.set(value, { entity, name, before: { ...value } });
    return value;
  };
  const has = [spec.own, ...(spec.optional ? [] : [spec.other]), ...spec.selection.has];
  const matching = order.filter(
    (entity) =>
      model.matches(entity, { ...spec.selection, has }) && (!spec.filter || mine.unseen.has(entity)),
  );
  let visiting;
  const each = (body) => {
    for (const entity of matching) {
      visiting = entity;
      body({ entity, own: reach(entity, spec.own, spec.writes), other: reach(entity, spec.other) });
    }
  };
  const [letters, losses] = [mine.inbox.splice(0), mine.gone.splice(0)];
  const context = { frame, rows: { each } };
  let total = 0;
  if (spec.resource?.mode === 'sum') context.total = { add: (value) => (total += value) };
  else if (spec.resource) context.resource = resources[spec.resource.name];
  if (spec.lookup) context.lookup = { get: (entity) => reach(entity, spec.lookup.name, spec.lookup.writes) };
  if (spec.sees) context.sight = sightOf(model, spec.sees, order, () => visiting);
  if (spec.outbox) context.outbox = { send: (values, options) => send(model, spec.outbox, values, options) };
  if (spec.gone) context.gone = Object.assign(losses, { count: () => losses.length });
  if (spec.switches) context.phase = resources.Phase;
  if (spec.readsLists) {
    const { lists } = model;
    context.bell = (entity) => lists.timeLeft('Bell', entity);
    context.likes = {
      sources: (of) => lists.sources('Likes', of),
      get: (...ends) => lists.link('Likes', ...ends),
    };
  }
  if (spec.inbox) {
    const to = (entity) => letters.filter(({ recipient }) => recipient === entity);
    context.inbox = Object.assign(letters, { count: () => letters.length, to });
  }
  const issue = (edit) => -log.push(edit);

  if (spec.body === 'run') visitAll(spec, context, issue);
  else
    each((row) => (spec.body === 'kernel' ? kernelOf(spec)(row, context) : visit(spec, row, context, issue)));

  if (context.total) resources[spec.resource.name].v = total;
  const waits = (entity) => entities.get(entity).Disabled && !has.includes('Disabled');
  for (const entity of mine.unseen) if (!waits(entity)) mine.unseen.delete(entity);
  for (const [value, { entity, name, before }] of reached) {
    if (name !== 'Exact' || value.v !== before.v) model.wrote(entity, name, spec);
  }
  return matching.length;
}

function runStage(model, stage, order) {
  const { entities, systems, resources } = model.state;
  assert.deepEqual(order?.toSorted(), [...entities.keys()].sort(), 'A stage began with other entities.');
  const runs = ({ name, when }) =>
    systems.get(name).enabled && (!when || when.phases.includes(resources.Phase.current));
  const log = [];
  const rows = stage.filter(runs).reduce((sum, spec) => sum + runSystem(model, spec, order, log), 0);
  model.applyCommands(log);
  model.reportWrites();
  return rows;
}

function switchPhase({ frame, resources: { Phase } }, runPart) {
  if (frame === 0) runPart('entering');
  const { current, next } = Phase;
  if (next === current) return;
  runPart('leaving');
  Phase.current = next;
  runPart('entering');
}

function fireTimers(model) {
  const doomed = new Set();
  for (const { name, entity, v } of model.lists.passSecond()) {
    if (name === 'Fuse') doomed.add(entity);
    else if (!doomed.has(entity)) send(model, 'M', { v, text: `🔔${v}` }, { sender: entity, to: entity });
  }
  for (const entity of doomed) if (model.state.entities.has(entity)) model.edit({ kind: 'destroy', entity });
}

/**
 * Runs a frame, and returns how many rows it visited. The manual leaves the order of a table's rows open,
 * so `orders` has the engine's for each stage, which must hold exactly the model's entities.
 */
export function step(model, { stages, transitions, listeners }, orders) {
  const { state } = model;
  let rows = 0;
  model.applyCommands(state.queued.splice(0));
  model.reportWrites();
  model.lists.startTimers();
  const run = (stage) => (rows += runStage(model, stage, orders.shift()));
  switchPhase(state, (kind) => run(transitions.filter(({ when }) => when.kind === kind)));
  for (const stage of ordered(stages)) run(stage);
  fireTimers(model);
  state.frame++;
  for (const [name, letter] of state.unheard.splice(0)) {
    if (!listeners.includes(name)) continue;
    model.heard.push(`on ${name} ${letter.v} ${letter.text} ${letter.sender} ${letter.recipient}`);
    listen(
      name,
      letter,
      (edit) => model.edit(edit),
      (kind, values) => send(model, kind, values),
    );
  }
  return rows;
}
