import {
  ChildOf,
  changed,
  Disabled,
  f32,
  findAllByName,
  findById,
  findByName,
  has,
  Id,
  link,
  lookup,
  message,
  Name,
  nearby,
  optional,
  prefab,
  previous,
  query,
  read,
  receives,
  related,
  removed,
  resource,
  sends,
  single,
  sorted,
  sum,
  system,
  timeLeft,
  timer,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import {
  createCheckpoints,
  createDeltaSource,
  createReplica,
  merge,
  restore,
  save,
} from 'colonnade/snapshot';
import { expect, test } from 'vitest';
import { entitiesOf, expectError, Frozen, Health, Position, range, worldOf } from './fixtures.js';
import { byHandle, listed, within } from './nearby/brute-force.js';
import { placesOf, scatter } from './nearby/fixtures.js';

const Wind = resource('Wind', { speed: f32 }, { speed: 2 });
const Ping = message('Ping');
const Fuse = timer('Fuse', 'destroy');
const SPACE = { radius: 4 };
const NEAR = nearby({ health: optional(read(Health)) }, { at: Position, ...SPACE });
const CENTRE = { x: 5, y: 5 };
const moving = { at: write(Position) };

const found = (near) => byHandle(listed(near.around(CENTRE.x, CENTRE.y)));
const due = (world) => within(SPACE, CENTRE, placesOf(world));

test('world.use gives what each read-only entry gives a system, and that stays current', () => {
  const world = worldOf();
  const used = Object.entries({
    wind: read(Wind),
    healths: lookup(read(Health)),
    before: lookup(previous(Health)),
    all: query({ health: read(Health) }),
    ranked: sorted(query({ health: read(Health) }), 'health', 'hp'),
    family: related(read(ChildOf)),
    named: findByName(),
    allNamed: findAllByName(),
    byId: findById(),
    left: timeLeft(Fuse),
  }).map(([name, entry]) => [name, world.use(entry)]);
  const { wind, healths, before, all, ranked, family, named, allNamed, byId, left } =
    Object.fromEntries(used);
  const parent = world.spawn(Health({ hp: 9 }), Name({ value: 'mother' }), Id);
  const child = world.spawn(Health({ hp: 3 }), ChildOf({ parent }), Fuse({ after: 5 }));
  world.resource(Wind).speed = 7;
  world.stepSync(1);
  const order = [];
  ranked.each(({ entity }) => order.push(entity));
  expect([wind.speed, healths.get(child), before.get(parent), healths.has(99), healths.get(99)]).toEqual([
    7,
    { hp: 3 },
    { hp: 9 },
    false,
    undefined,
  ]);
  expect([entitiesOf(all).toSorted(), order, family.sources(parent)]).toEqual([
    [parent, child],
    [child, parent],
    [child],
  ]);
  expect([named('mother'), allNamed('mother'), byId(world.get(parent, Id).value), left(child)]).toEqual([
    parent,
    [parent],
    parent,
    4,
  ]);
  expectError(() => Object.assign(wind, { speed: 1 }), 'READ_ONLY', 'Wind');
});

test('single and neighbours are plain copies', () => {
  const world = worldOf();
  const first = single({ health: read(Health), frozen: optional(read(Frozen)) });
  expect(world.use(first)).toBeUndefined();
  const entity = world.spawn(Position({ x: 3, y: 4 }), Health({ hp: 8 }));
  const [row, neighbour] = [world.use(first), world.use(NEAR).around(3, 2).nearest()];
  world.destroy(entity);
  world.spawn(Position, Health);
  expect(row).toStrictEqual({ entity, health: { hp: 8 }, frozen: undefined });
  expect(neighbour).toStrictEqual({ entity, health: { hp: 8 }, dx: 0, dy: 2, dz: 0, distanceSquared: 4 });
});

test.each([
  ['a resource to write', write(Wind), 'writes'],
  ['a lookup that writes', lookup(write(Health)), 'writes'],
  ['a query that writes', query(moving), 'writes'],
  ['a single that writes', single(moving), 'writes'],
  ['a relation to write', related(write(ChildOf)), 'writes'],
  ['a sum', sum(Wind, 'speed'), 'writes'],
  ['an outbox', sends(Ping), 'writes'],
  ['an inbox', receives(Ping), 'only a system'],
  ['losses', removed(Health), 'only a system'],
  ['a filter for changes', query({}, changed(Health)), 'changed'],
  ['a bare component', read(Health), 'lookup'],
  ['previous without lookup', previous(Health), 'nearby'],
  ['a definition', Health, 'nearby'],
])('world.use refuses %s', (_, entry, word) => {
  expectError(() => worldOf().use(entry), 'BAD_ARGUMENT', 'world.use', word);
});

test('a search between steps needs a finite point, and an idle world', async () => {
  const world = worldOf();
  const near = world.use(NEAR);
  expectError(() => [...near], 'BAD_ARGUMENT', 'around');
  expectError(() => near.nearest(), 'BAD_ARGUMENT', 'around');
  expectError(() => near.around(1, '2'), 'BAD_ARGUMENT', 'y is "2"');
  expectError(() => near.around(NaN, 2), 'BAD_ARGUMENT', 'finite', 'NaN');
  const lost = world.spawn(Position({ x: Infinity }));
  expectError(() => found(near), 'BAD_VALUE', `Position.x of entity ${lost}`);
  world.set(lost, Position(CENTRE));
  expect(found(near)).toHaveLength(1);
  const step = world.step(1);
  expectError(() => found(near), 'WORLD_BUSY');
  await step;
  await world.dispose();
  expectError(() => found(near), 'WORLD_DISPOSED');
});

const shift = ({ at }) => {
  at.x += 2;
};
const Tower = prefab('Tower', Position(CENTRE));

/** Each prepares, and gives the change. `one` is within the radius. */
const CHANGES = {
  spawn: (world) => () => world.spawn(Position(CENTRE)),
  prefab: (world) => () => world.spawn(Tower),
  spawnMany: (world) => () =>
    world.spawnMany(3, [Position], ({ Position: { x, y } }) => [x.fill(5), y.fill(4)]),
  set: (world, one) => () => world.set(one, Position({ x: 50 })),
  add: (world, one) => () => world.add(one, Disabled),
  remove: (world, one) => () => world.remove(one, Position),
  destroy: (world, one) => () => world.destroy(one),
  clone: (world, one) => () => world.clone(one),
  transfer(world, one) {
    const heir = world.spawn();
    return () => world.transfer(one, heir, Position);
  },
  addAll: (world) => () => world.addAll([has(Position)], Position(CENTRE)),
  removeAll: (world) => () => world.removeAll([has(Position)], Position),
  destroyAll: (world) => () => world.destroyAll([has(Position)]),
  clear: (world) => () => world.clear(),
  link(world, one) {
    world.onAdd(ChildOf, (child) => world.set(child, Position({ x: 50 })));
    const parent = world.spawn();
    return () => link(world, ChildOf, [one], [parent]);
  },
  'a loop over rows'(world) {
    const rows = world.query(moving);
    return () => rows.each(shift);
  },
  'a sorted loop'(world) {
    const rows = sorted(world.query(moving), 'at', 'y');
    return () => rows.each(shift);
  },
  'a loop over chunks that searches too'(world, _, near) {
    return () => {
      for (const { at } of world.query(moving)) {
        found(near);
        at.x.fill(5);
      }
    };
  },
  descend(world, one) {
    world.add(one, ChildOf({ parent: world.spawn(Position) }));
    const [family, rows] = [world.related(ChildOf), world.query(moving)];
    return () => family.descend(rows, shift);
  },
  commands(world, one) {
    world.commands.destroy(one);
    return () => world.stepSync(1);
  },
  'a kernel'(world) {
    world.addSystem(kernel('shift', { query: moving, each: shift }));
    return () => world.stepSync(1);
  },
  run: (world) => () => world.run(system('shift', { query: moving, each: shift })),
  'a failed step'(world) {
    world.addSystem(system('shift', { query: moving, each: shift, end: () => JSON.parse('') }));
    return () => expectError(() => world.stepSync(1), 'SYSTEM_FAILED');
  },
  restore(world) {
    const bytes = save(world);
    world.query(moving).each(shift);
    return () => restore(world, bytes);
  },
  rollback(world) {
    const ring = createCheckpoints(world);
    ring.save();
    world.query(moving).each(shift);
    return () => ring.rollback();
  },
  merge(world) {
    const bytes = save(world);
    return () => merge(world, bytes);
  },
  'a delta'(world) {
    const source = worldOf();
    const one = source.spawn(Position(CENTRE));
    const [deltas, replica] = [createDeltaSource(source), createReplica(world)];
    replica.apply(deltas.keyframe());
    source.set(one, Position({ x: 50 }));
    const delta = deltas.delta();
    return () => replica.apply(delta);
  },
};

test.each(Object.keys(CHANGES))('a search that is kept follows a change by %s', (name) => {
  const world = worldOf();
  scatter(world, 40, 10, () => []);
  const near = world.use(NEAR);
  const change = CHANGES[name](world, due(world)[0].entity, near);
  const before = found(near);
  change();
  const after = found(near);
  expect(after).toEqual(due(world));
  expect(after).not.toEqual(before);
});

test('a search that is asked for anew follows a write to a column that was kept', () => {
  const world = worldOf();
  scatter(world, 40, 10, () => []);
  const [{ at }] = [...world.query(moving)];
  found(world.use(NEAR));
  at.x.fill(5);
  expect(found(world.use(NEAR))).toEqual(due(world));
});

test('hooks and listeners search the world as it is when they are called', () => {
  const spawner = system('spawner', {
    uses: { pings: sends(Ping) },
    run({ commands, pings }) {
      for (const x of [4, 6]) commands.spawn(Position({ x, y: 5 }));
      pings.send({});
    },
  });
  const world = worldOf([spawner]);
  const near = world.use(NEAR);
  const counts = [];
  const note = () => counts.push(found(near).length);
  world.onAdd(Position, note);
  world.onRemove(Position, note);
  world.on(Ping, note);
  world.stepSync(1);
  world.destroy(world.spawn(Position(CENTRE)));
  note();
  expect(counts).toEqual([1, 2, 2, 3, 3, 2]);
});

test('a loop over neighbours can search again, and change the world', () => {
  const world = worldOf();
  scatter(world, 60, 10, () => []);
  const near = world.use(NEAR);
  const left = [];
  const { length } = due(world);
  for (const { entity } of near.around(CENTRE.x, CENTRE.y)) {
    world.destroy(entity);
    left.push(found(near).length);
  }
  expect(left).toEqual(range(length).toReversed());
});

test('searches with ever new radii are right, and do not fill the memory', () => {
  const world = worldOf([], { chunkRows: 256, maxMemory: 2 ** 20 });
  scatter(world, 600, 30, () => []);
  const places = placesOf(world);
  const kept = world.use(NEAR);
  for (const radius of range(60).map((i) => 1 + i / 16))
    expect(found(world.use(nearby({}, { at: Position, radius })))).toEqual(
      within({ radius }, CENTRE, places),
    );
  expect(found(kept)).toEqual(due(world));
});
