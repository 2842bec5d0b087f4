// Grids are derived data: when they are built, shared or thrown away must never show.
import { array, component, f32, f64, flush, has, i32, Name, nearby, read, system, write } from 'colonnade';
import { createCheckpoints, restore, save } from 'colonnade/snapshot';
import { describe, expect, test } from 'vitest';
import { expectError, Frozen, Health, Position, range, worldOf } from '../fixtures.js';
import { checkInvariants } from '../model/invariants.js';
import { dueSeen, look, placesOf, Seen, scatter, seenBy, WAYS } from './fixtures.js';

const SPACE = { radius: 3 };
const near = nearby({}, { at: Position, ...SPACE });
const looking = { query: { at: read(Position), seen: write(Seen) }, uses: { near }, each: look };

function expectSight(world, space = SPACE) {
  const places = placesOf(world);
  world.stepSync(1);
  expect(seenBy(world, places)).toEqual(dueSeen(space, places));
}

describe.each(WAYS.slice(0, 3))('in %s', (_, define, options) => {
  const subject = define('look', looking);

  test('a search follows each kind of change between steps', () => {
    const world = worldOf([subject], options);
    expectSight(world);
    const all = scatter(world, 60, 20);
    const changes = [
      () => {},
      () => world.set(all[40], Position({ x: 1, y: 2 })),
      // The same count in every chunk, and the same places, but another entity.
      () => {
        const at = world.get(all[59], Position);
        world.destroy(all[59]);
        world.spawn();
        world.spawn(Position(at), Seen);
      },
      () => world.add(all[3], Frozen),
      () => world.destroy(all[7]),
      () => scatter(world, 300, 60),
      () => world.destroyAll([has(Seen)]),
      () => scatter(world, 5, 3),
    ];
    for (const change of changes) {
      change();
      expectSight(world);
    }
  });

  test('a search that has no rows left writes nothing to the memory that it gave back', () => {
    const world = worldOf([subject], options);
    scatter(world, 60, 20);
    world.stepSync(1);
    world.destroyAll([has(Seen)]);
    world.stepSync(1);
    // New tables, of the least size, fill the gaps.
    const fillers = range(150).map((i) => component(`Filler${i}`, { value: i32 }));
    const holders = fillers.map((Filler, value) => world.spawn(Filler({ value })));
    world.stepSync(1);
    checkInvariants(world);
    expect(holders.map((one, i) => world.get(one, fillers[i]).value)).toEqual(range(150));
  });

  test.each([
    ['in one stage', []],
    ['across flushes', [flush]],
  ])('systems that share a grid each see the moves before them, %s', (_, between) => {
    const Early = component('Early', { count: i32, handles: f64, nearest: f64 });
    const early = define('early', { ...looking, query: { at: read(Position), seen: write(Early) } });
    const move = define('move', {
      query: { at: write(Position) },
      where: [has(Frozen)],
      each: ({ at }) => {
        at.x = 20 - at.y;
      },
    });
    const world = worldOf([early, between, move, between, subject], options);
    scatter(world, 80, 20, (i) => [Seen, Early, ...(i % 9 ? [] : [Frozen])]);
    for (const skipped of [[], ['early'], ['move'], []]) {
      for (const name of skipped) world.disableSystem(name);
      world.query({ at: write(Position) }).each(({ at }) => {
        at.y = (at.y * 7) % 20;
      });
      const before = placesOf(world);
      world.stepSync(1);
      const after = placesOf(world);
      if (!skipped.includes('early'))
        expect(before.map(({ entity }) => world.get(entity, Early))).toEqual(dueSeen(SPACE, before));
      expect(seenBy(world, after)).toEqual(dueSeen(SPACE, after));
      world.enableSystem('early', 'move');
    }
  });

  test('a search can be run by hand, added, replaced and removed, and leaves no memory behind', () => {
    const world = worldOf([], options);
    scatter(world, 100, 20);
    const places = placesOf(world);
    const taken = range(4).map((round) => {
      const [first, second] = [2, 4].map((radius) => ({ radius: radius + round / 8 }));
      const [one, other] = [first, second].map((space) =>
        define('look', { ...looking, uses: { near: nearby({}, { at: Position, ...space }) } }),
      );
      world.run(one);
      expect(seenBy(world, places)).toEqual(dueSeen(first, places));
      world.addSystem(other);
      expectSight(world, second);
      world.replaceSystem(one);
      expectSight(world, first);
      world.removeSystem('look');
      return world.stats().memory;
    });
    expect(taken[3]).toBe(taken[1]);
  });

  test('a grid is no part of a snapshot or of the hash, and a search follows a restore and a rollback', () => {
    const world = worldOf([subject], options);
    const all = scatter(world, 70, 20);
    const [bytes, hash, ring] = [save(world), world.hash(), createCheckpoints(world)];
    ring.save();
    world.use(near).around(1, 1).nearest();
    expect([save(world), world.hash()]).toEqual([bytes, hash]);
    for (const undo of [() => ring.rollback(), () => restore(world, bytes)]) {
      world.set(all[5], Position({ x: 9, y: 9 }));
      scatter(world, 40, 20);
      expectSight(world);
      undo();
      expect(world.hash()).toBe(hash);
      expectSight(world);
    }
  });

  test.each([NaN, Infinity, -Infinity])('a position of %d fails the step by name, until it is set', (bad) => {
    for (const wrap of [undefined, [20, 20]]) {
      const uses = { near: nearby({}, { at: Position, radius: 3, wrap, where: [has(Health)] }) };
      const world = worldOf([define('look', { ...looking, where: [has(Frozen)], uses })], options);
      const all = scatter(world, 80, 20, (i) => [Seen, i % 2 ? Health : Frozen]);
      world.spawn(Position({ x: bad }));
      world.stepSync(1);
      for (const culprit of [all[51], all[50]]) {
        world.set(all[1], Position({ x: culprit / 8, y: 4 }));
        world.set(culprit, Position({ x: 1, y: bad }));
        for (let tries = 0; tries < 2; tries++)
          expectError(
            () => world.stepSync(1),
            'SYSTEM_FAILED',
            '"look"',
            `Position.y of entity ${culprit} is ${bad}`,
          );
        world.set(culprit, Position({ x: 1, y: culprit / 8 }));
        world.stepSync(1);
        const centres = placesOf(world, has(Frozen));
        expect(seenBy(world, centres)).toEqual(
          dueSeen({ radius: 3, wrap }, centres, placesOf(world, has(Health))),
        );
      }
    }
  });

  test('a crowd on one spot and an outlier at 1e15 fit in the least memory', () => {
    const world = worldOf([subject], { ...options, maxMemory: 2 ** 20, chunkRows: 256 });
    world.spawnMany(400, [Position({ x: 5, y: 5 }), Seen]);
    const outliers = [1e15, 1e15, -1e15].map((x) => world.spawn(Position({ x, y: 1e15 }), Seen));
    world.stepSync(1);
    const crowd = range(400).map((i) => ({
      count: 399,
      handles: 80_200 - (i + 1),
      nearest: i === 0 ? 2 : 1,
    }));
    expect(seenBy(world, placesOf(world))).toEqual([
      ...crowd,
      { count: 1, handles: outliers[1], nearest: outliers[1] },
      { count: 1, handles: outliers[0], nearest: outliers[0] },
      { count: 0, handles: 0, nearest: 0 },
    ]);
  });

  test('a step with no room for its grid is refused, and works once there is', () => {
    const world = worldOf([subject], { ...options, maxMemory: 2 ** 20, chunkRows: 256 });
    scatter(world, 50, 20);
    expectSight(world);
    world.spawnMany(14_000, [Position({ x: 99 }), Seen, Frozen]);
    const hash = world.hash();
    expectError(() => world.stepSync(1), 'OUT_OF_MEMORY', 'maxMemory');
    expectError(() => world.use(near).around(0, 0).nearest(), 'OUT_OF_MEMORY', 'maxMemory');
    expect(world.hash()).toBe(hash);
    world.destroyAll([has(Frozen)]);
    scatter(world, 9, 20);
    expectSight(world);
  });
});

test('a search is right after a step that a body failed in the middle of a loop', () => {
  let fails = true;
  const each = (row, context) => {
    for (const _ of context.near) if (fails && row.entity > 30) throw new Error('Not today');
    look(row, context);
  };
  const world = worldOf([system('look', { ...looking, each })]);
  scatter(world, 70, 20);
  expectError(() => world.stepSync(1), 'SYSTEM_FAILED', 'Not today');
  fails = false;
  scatter(world, 5, 20);
  expectSight(world);
});

const at = Position;
const Space = component('Space', { x: f64, y: f64, z: f64 });

test.each([
  ...[0, -1, NaN, Infinity, '3', undefined, 1e16].map((radius) => [{ at, radius }, '"radius"']),
  ...[5, [], [5], [5, 5, 5], [5, 0], [-5, 5], [5, NaN], [Infinity, 5], [5, '5'], null].map((wrap) => [
    { at, radius: 1, wrap },
    '"wrap"',
  ]),
  [{ at: Space, radius: 1, wrap: [5, 5] }, '3 sides'],
  [{ at: Health, radius: 1 }, 'Health.x'],
  [{ at: Name, radius: 1 }, 'Name.x'],
  [{ at: component('Row', { x: f32, y: f32, z: array(f32, 2) }), radius: 1 }, 'Row.z'],
  [{ at, radius: 1, cell: 4 }, 'cell'],
  [{ at, radius: 1, where: has(Frozen) }, 'filters'],
])('bad options are refused at definition: %#', (options, word) => {
  expectError(() => nearby({}, options), 'BAD_DEFINITION', word);
});

test('so are an "at" that is no component, terms that write or hide an offset, and rows with no position', () => {
  for (const wrong of [undefined, read(Position)])
    expectError(() => nearby({}, { at: wrong, radius: 1 }), 'BAD_ARGUMENT', '"at"');
  expectError(() => nearby({ own: write(Health) }, { at, radius: 1 }), 'BAD_DEFINITION', 'read(Health)');
  expectError(() => nearby({ dx: read(Health) }, { at, radius: 1 }), 'BAD_DEFINITION', '"dx"');
  const lost = { ...looking, query: { seen: write(Seen) } };
  expectError(() => system('lost', lost), 'BAD_DEFINITION', '"near"', '"lost"', 'Position');
});
