import {
  added,
  anyOf,
  array,
  bool,
  changed,
  component,
  Disabled,
  entity,
  f32,
  f64,
  has,
  i16,
  i32,
  lookup,
  maximum,
  nearby,
  oneOf,
  optional,
  orDisabled,
  read,
  resource,
  string,
  sum,
  system,
  trackExactly,
  u8,
  without,
  write,
} from 'colonnade';
import { describe, expect, test } from 'vitest';
import { entitiesOf, expectError, Frozen, Health, Position, worldOf } from '../fixtures.js';
import { byHandle, listed, within } from './brute-force.js';
import { dueSeen, look, placesOf, Seen, scatter, seenBy, WAYS } from './fixtures.js';

const SPACE = { radius: 3, wrap: [20, 20] };
const AT = { at: Position, ...SPACE };
const query = { at: read(Position), seen: write(Seen) };
const Totals = resource('Totals', { sum: f64, most: f64 });
const Kit = component('Kit', {
  small: u8,
  wide: f64,
  flag: bool,
  list: array(i16, 3),
  mood: oneOf('calm', 'wild'),
  friend: entity,
  part: f32,
});

const total = (list, of) => list.reduce((sum, one) => sum + of(one), 0);
const mixed = (i) => [
  Seen,
  ...(i % 2 ? [Frozen] : []),
  ...(i % 3 ? [Health({ hp: i })] : []),
  ...(i % 7 ? [] : [Disabled]),
];

describe.each(WAYS)('in %s', (_, define, options) => {
  /** A world of one system, after a step, and its entities as they were before it. */
  function stepped(subject, partsOf) {
    const world = worldOf(
      [define('subject', { query, uses: { near: nearby({}, AT) }, ...subject })],
      options,
    );
    scatter(world, 90, 20, partsOf);
    const places = placesOf(world);
    world.stepSync(1);
    return { world, places, field: (name) => seenBy(world, places).map((seen) => seen[name]) };
  }

  test.each([
    ['some search all', [has(Frozen)], []],
    ['all search some', [], [anyOf(Frozen, Health)]],
    ['one kind searches another', [has(Frozen)], [without(Frozen)]],
    ['the disabled search the rest', [has(Disabled)], []],
    ['the disabled are searched too', [], [orDisabled]],
    ['nothing is searched', [], [has(Kit)]],
  ])('only the rows of the query look, and only those that match are seen: %s', (_, own, where) => {
    const { world } = stepped(
      { where: own, uses: { near: nearby({}, { ...AT, where }) }, each: look },
      mixed,
    );
    const [centres, all] = [placesOf(world, ...own), placesOf(world, orDisabled)];
    const due = dueSeen(SPACE, centres, placesOf(world, ...where));
    const dueOf = (place) => due[centres.findIndex((one) => one.entity === place.entity)];
    expect(seenBy(world, all)).toEqual(
      all.map((place) => dueOf(place) ?? { count: 0, handles: 0, nearest: 0 }),
    );
  });

  test('a neighbour has fields of every kind, optional components and tags', () => {
    const kitOf = (i) =>
      Kit({
        small: i,
        wide: 2 ** 40 + i,
        flag: i % 4 === 0,
        list: [i, -i, 7],
        mood: i % 5 ? 'calm' : 'wild',
        friend: 1,
        part: i / 2,
      });
    const terms = { health: optional(read(Health)), frozen: optional(read(Frozen)), kit: read(Kit) };
    function each({ seen }, { near }) {
      for (const { kit, health, frozen } of near) {
        seen.handles += kit.small + kit.wide + kit.friend + kit.part + kit.list[kit.small % 3];
        seen.count +=
          (health?.hp ?? -1) + (frozen ? 1000 : 0) + (kit.flag ? 1e4 : 0) + (kit.mood === 'wild' ? 1e6 : 0);
      }
    }
    const { world, places } = stepped({ uses: { near: nearby(terms, AT) }, each }, (i) => [
      ...mixed(i),
      kitOf(i),
    ]);
    const due = places.map((place) => {
      const seen = { count: 0, handles: 0, nearest: 0 };
      const near = within(SPACE, place, places).map(({ entity }) => ({
        kit: world.get(entity, Kit),
        health: world.get(entity, Health),
        frozen: world.has(entity, Frozen),
      }));
      each({ seen }, { near });
      return seen;
    });
    expect(seenBy(world, places)).toEqual(due);
  });

  test('a row sees its neighbours and its own centre as they were, although it writes both', () => {
    const { world, places, field } = stepped(
      {
        query: { at: write(Position), health: write(Health), seen: write(Seen) },
        uses: { near: nearby({ at: read(Position), health: read(Health) }, AT) },
        each({ at, health, seen }, { near }) {
          at.x = 500;
          health.hp = 0;
          for (const other of near) {
            seen.count += other.health.hp;
            seen.handles += other.at.x;
          }
        },
      },
      () => [Seen, Health({ hp: 1 })],
    );
    const xOf = ({ entity }) => places.find((place) => place.entity === entity).x;
    const found = places.map((place) => within(SPACE, place, places));
    expect(field('count')).toEqual(found.map(({ length }) => length));
    expect(field('handles')).toEqual(found.map((near) => total(near, xOf)));
    expect(placesOf(world)).toEqual(places.map((place) => ({ ...place, x: 500 })));
    expect(world.explain()).not.toContain('one thread');
  });

  test('searches of several radii nest, and one nests within itself', () => {
    const { places, field } = stepped({
      uses: { near: nearby({}, AT), far: nearby({}, { at: Position, radius: 5 }) },
      each({ seen }, { near, far }) {
        for (const one of near) {
          for (const other of far) if (other.entity > one.entity) seen.count++;
          for (const other of near) seen.handles += one.entity * other.entity;
        }
      },
    });
    const [near, far] = [SPACE, { radius: 5 }].map((space) =>
      places.map((place) => within(space, place, places)),
    );
    expect(field('count')).toEqual(
      near.map((list, i) => total(list, (one) => far[i].filter((other) => other.entity > one.entity).length)),
    );
    expect(field('handles')).toEqual(near.map((list) => total(list, (one) => one.entity) ** 2));
  });

  test('continue, break and return leave a search, and the next one starts afresh', () => {
    const { places, field } = stepped({
      each({ seen }, { near }) {
        for (const other of near) {
          if (other.entity % 2 === 0) continue;
          if (++seen.count === 2) break;
        }
        for (const other of near) if (other.distanceSquared < 1) return;
        for (const other of near) seen.handles += other.entity;
      },
    });
    const found = places.map((place) => within(SPACE, place, places));
    expect(field('count')).toEqual(
      found.map((near) =>
        Math.min(
          2,
          total(near, (one) => one.entity % 2),
        ),
      ),
    );
    expect(field('handles')).toEqual(
      found.map((near) =>
        near.some((one) => one.distanceSquared < 1) ? 0 : total(near, (one) => one.entity),
      ),
    );
  });

  test('around searches about any point, leaves out the row, and finds nothing about one that is not finite', () => {
    const { places, field } = stepped({
      each({ at, seen }, { near }) {
        for (const other of near.around(at.x - 41, at.y)) seen.handles += other.entity;
        seen.nearest = near.around(at.x - 41, at.y).nearest()?.entity ?? 0;
        for (const _ of near.around(at.x / 0, at.y)) seen.count++;
        if (near.around(at.x, NaN).nearest()) seen.count++;
      },
    });
    const due = dueSeen(
      SPACE,
      places.map((place) => ({ ...place, x: place.x - 41 })),
      places,
    );
    expect(field('handles')).toEqual(due.map(({ handles }) => handles));
    expect(field('nearest')).toEqual(due.map(({ nearest }) => nearest));
    expect(new Set(field('count'))).toEqual(new Set([0]));
  });

  test('a lookup takes the handle of a neighbour, and sees what earlier rows have written', () => {
    const { places, field } = stepped({
      uses: { near: nearby({}, AT), seens: lookup(read(Seen)) },
      each({ seen }, { near, seens }) {
        let most = 0;
        for (const other of near) most = Math.max(most, seens.get(other.entity).count);
        seen.count = most + 1;
      },
    });
    const depths = new Map();
    for (const place of places)
      depths.set(
        place.entity,
        1 + Math.max(0, ...within(SPACE, place, places).map(({ entity }) => depths.get(entity) ?? 0)),
      );
    expect(field('count')).toEqual([...depths.values()]);
  });

  test('a row adds up its own terms of a sum first, and the rows then add theirs in the usual order', () => {
    const world = worldOf(
      [
        define('subject', {
          query: { at: read(Position), kit: read(Kit) },
          uses: { near: nearby({}, AT), all: sum(Totals, 'sum'), most: maximum(Totals, 'most') },
          each({ kit }, { near, all, most }) {
            for (const other of near) {
              all.add(kit.wide);
              most.add(other.entity);
            }
          },
        }),
      ],
      options,
    );
    // Rows 0, 4 and 8 share a lane. Only (2^53 + (1 + 1)) - 2^53 keeps the ones.
    const terms = [2 ** 52, 0, 0, 0, 1, 0, 0, 0, -(2 ** 52)];
    for (const [i, wide] of terms.entries())
      world.spawn(Position({ x: 15 - (i % 3) * 7, y: i / 8 }), Kit({ wide }));
    world.stepSync(1);
    expect({ ...world.resource(Totals) }).toEqual({ sum: 2, most: 9 });
  });

  test.each([
    [
      'once a row',
      ({ entity }, { near, commands }) => {
        if (near.nearest()?.distanceSquared < 1) commands.destroy(entity);
      },
    ],
    [
      'in a loop',
      ({ entity }, { near, commands }) => {
        for (const other of near) if (other.distanceSquared < 1) commands.destroy(entity);
      },
    ],
  ])('destroys made %s apply in the order of the rows', (_, each) => {
    const world = worldOf([define('subject', { query, uses: { near: nearby({}, AT) }, each })], options);
    const twin = worldOf();
    for (const one of [world, twin]) scatter(one, 90, 20);
    const places = placesOf(twin);
    for (const place of places)
      if (within({ ...SPACE, radius: 1 }, place, places).length > 0) twin.destroy(place.entity);
    world.stepSync(1);
    expect(world.count()).toBeLessThan(70);
    expect(placesOf(world)).toEqual(placesOf(twin));
    expect(scatter(world, 20, 1)).toEqual(scatter(twin, 20, 1));
  });

  test('a row draws the random numbers that it would without a search', () => {
    const each = ({ seen }, { near, random }) => {
      seen.handles = random() + random() + 0 * (near.nearest()?.entity ?? 0);
    };
    const plain = ({ seen }, { random }) => {
      seen.handles = random() + random();
    };
    expect(stepped({ each }).field('handles')).toEqual(stepped({ uses: {}, each: plain }).field('handles'));
  });

  test('a row that has an optional component, or stores only sometimes, keeps the rest', () => {
    const { world, places } = stepped(
      {
        query: { ...query, health: optional(write(Health)) },
        each({ health, seen }, { near }) {
          for (const _ of near) if (health) health.hp++;
          if (!near.nearest()) seen.count = -1;
        },
      },
      (i) => [Seen({ count: 5 }), ...(i % 2 ? [Health] : [])],
    );
    for (const place of places) {
      const { length } = within(SPACE, place, places);
      expect(world.get(place.entity, Health)?.hp).toBe(place.entity % 2 ? undefined : 100 + length);
      expect(world.get(place.entity, Seen).count).toBe(length > 0 ? 5 : -1);
    }
  });

  test('begin and end search around points, and the rows see what begin has left', () => {
    const hits = new Set();
    const hit = ({ near }) => hits.add(total([...near.around(4, 5)], (other) => other.health.hp));
    const { places, field } = stepped(
      {
        uses: { near: nearby({ health: read(Health) }, AT) },
        state: { bonus: i32 },
        begin(context) {
          hit(context);
          context.state.bonus = 7;
          expectError(() => context.near.nearest(), 'BAD_ARGUMENT', 'around');
        },
        end(context) {
          hit(context);
          expectError(() => [...context.near], 'BAD_ARGUMENT', 'around');
        },
        each({ seen }, { near, state }) {
          for (const _ of near) seen.count += state.bonus;
        },
      },
      () => [Seen, Health],
    );
    const due = within(SPACE, { x: 4, y: 5 }, places).length * 100;
    expect([...hits]).toEqual([due]);
    expect(field('count')).toEqual(places.map((place) => within(SPACE, place, places).length * 7));
  });

  test.each(Object.entries({ added, changed }))(
    '%s picks the rows that look, and they see all the others',
    (_, filter) => {
      const subject = {
        where: [filter(Health)],
        uses: { near: nearby({}, AT), all: sum(Totals, 'sum') },
        each({ seen }, { near, all }) {
          for (const _ of near) all.add(1);
          seen.nearest = near.nearest()?.entity ?? 0;
        },
      };
      const { world, places } = stepped(subject);
      const picked = places.filter((_, i) => i % 4 !== 1);
      for (const { entity } of picked) world.add(entity, Health);
      world.stepSync(1);
      const due = dueSeen(SPACE, picked, places);
      expect(seenBy(world, picked).map((seen) => seen.nearest)).toEqual(due.map((seen) => seen.nearest));
      expect(world.resource(Totals).sum).toBe(total(due, (seen) => seen.count));
      world.stepSync(1);
      expect(world.resource(Totals).sum).toBe(0);
    },
  );

  test('of a component that is tracked exactly, only the rows whose value differs count as changed', () => {
    const Crowded = trackExactly(component('Crowded', { is: bool }));
    const subject = define('subject', {
      query: { at: read(Position), crowded: write(Crowded) },
      uses: { near: nearby({}, { at: Position, radius: 1 }) },
      each({ crowded }, { near }) {
        crowded.is = near.nearest() !== undefined;
      },
    });
    const world = worldOf([subject], options);
    scatter(world, 90, 20, () => [Crowded]);
    const heard = [];
    world.onChange(Crowded, (one) => heard.push(one));
    world.stepSync(1);
    world.stepSync(1);
    const places = placesOf(world);
    expect(heard).toEqual(
      places.filter((one) => within({ radius: 1 }, one, places).length > 0).map((one) => one.entity),
    );
  });
});

test.each([false, true])(
  'run and chunk bodies search around points, and have no row, with debug: %s',
  (debug) => {
    const found = {};
    const search = (kind, { near }) => {
      found[kind] = byHandle(listed(near.around(19, 1)));
      expectError(() => [...near], 'BAD_ARGUMENT', 'each', 'around');
      expectError(() => near.around(1), 'BAD_ARGUMENT', 'y is undefined');
    };
    const uses = { near: nearby({}, AT) };
    const world = worldOf(
      [
        system('run', { uses, run: (context) => search('run', context) }),
        system('chunk', { query, uses, chunk: (_, context) => search('chunk', context) }),
      ],
      { debug, chunkRows: 128 },
    );
    scatter(world, 90, 20);
    world.stepSync(1);
    const due = within(SPACE, { x: 19, y: 1 }, placesOf(world));
    expect(found).toEqual({ run: due, chunk: due });
  },
);

test('a system can keep its neighbours for the length of a row, and read their strings', () => {
  const Label = component('Label', { text: string });
  const subject = system('subject', {
    query: { at: read(Position), label: write(Label) },
    uses: { near: nearby({ label: read(Label) }, { at: Position, radius: 2 }) },
    each({ label }, { near }) {
      const closestFirst = [...near].sort((a, b) => a.distanceSquared - b.distanceSquared);
      label.text = closestFirst.map((other) => other.label.text).join('');
    },
  });
  const world = worldOf([subject]);
  for (const [i, x] of [0, 1.5, 2, 9].entries())
    world.spawn(Position({ x }), Label({ text: 'aé🎉d'.match(/./gu)[i] }));
  world.stepSync(1);
  const texts = entitiesOf(world.query({})).map((one) => world.get(one, Label).text);
  expect(texts).toEqual(['é🎉', '🎉a', 'éa', '']);
});
