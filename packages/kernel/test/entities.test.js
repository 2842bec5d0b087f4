// What a kernel reads of other entities, against the same text as a system.
import {
  array,
  bool,
  ChildOf,
  changed,
  component,
  createWorld,
  Disabled,
  entity,
  f32,
  f64,
  has,
  i16,
  i32,
  lookup,
  nearby,
  oneOf,
  optional,
  previous,
  query,
  read,
  related,
  relation,
  simulation,
  single,
  system,
  u8,
  without,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { expect, test } from 'vitest';
import { functionFrom, lowered, minified, tersed, throughOxc } from './support/compare.js';

const Probe = component('Probe', { number: f64, aim: entity });
const Out = component('Out', {
  a: f64,
  b: f64,
  c: i32,
  flag: bool,
  mood: oneOf('none', 'calm', 'wild'),
  who: entity,
});
const Item = component('Item', {
  small: u8,
  size: f64,
  flag: bool,
  list: array(i16, 3),
  mood: oneOf('calm', 'wild'),
  next: entity,
});
const Spot = component('Spot', { x: f32, y: f32 });
const Tag = component('Tag');
const Knows = relation('Knows', { weight: f64, rank: u8, pair: array(f32, 2) }, { many: true });
const Recalls = relation('Recalls', {}, { many: true, onTargetDestroyed: 'keep' });
const Follows = relation('Follows', { gap: f64 }, { onTargetDestroyed: 'keep' });

const COUNT = 45;
const NO_HANDLES = [
  0,
  -0,
  -1,
  1.5,
  NaN,
  Infinity,
  -Infinity,
  2 ** 28,
  2 ** 28 + 1,
  2 ** 32 + 2,
  1 - 2 ** 28,
  2 ** 53 + 2,
  1e300,
  9999,
];

/** Linked entities in several tables. Some have died, some slots are used again, and some links are gone. */
function populate(world) {
  const all = Array.from({ length: COUNT }, (_, i) =>
    world.spawn(Out, Probe, Spot({ x: i % 7, y: i / 8 }), ...(i % 4 ? [] : [Tag])),
  );
  const pick = (i) => all[i % COUNT];
  for (const [i, one] of all.entries()) {
    const item = {
      small: i,
      size: i / 3,
      flag: i % 2 > 0,
      list: [i, -i, 9],
      mood: i % 3 ? 'calm' : 'wild',
      next: pick(i * 5 + 2),
    };
    if (i % 5 > 0) world.add(one, Item(item));
    for (let k = 0; k < i % 7; k++) {
      world.add(one, Knows({ target: pick(i * 3 + k * k), weight: i + k / 4, rank: k, pair: [k, i] }));
      world.add(one, Recalls({ target: pick(i + k * 4) }));
    }
    if (i % 3 > 0) world.add(one, Follows({ target: pick(i * 2 + 1), gap: i }));
    if (i > 30) world.add(one, ChildOf({ parent: all[i - 20] }));
    world.set(one, Probe({ aim: pick(i * 7 + 3), number: NO_HANDLES[i % 20] ?? pick(i + 1) }));
  }
  for (let i = 2; i < COUNT; i += 4) world.remove(all[i], Knows({ target: pick(i * 3 + 1) }));
  for (const i of [3, 10, 13, 24, 38]) world.destroy(all[i]);
  world.add(all[17], Disabled);
  for (const i of [1, 2]) {
    const reborn = world.spawn(
      Out,
      Probe({ number: all[3] }),
      Spot,
      Item({ size: 50 }),
      Knows({ target: all[i] }),
    );
    world.add(all[i + 4], Probe({ number: reborn, aim: reborn }), Knows({ target: reborn }));
  }
}

/** What each row has in `Out`, and the hash, after two frames between which links and entities go. */
function outcome(subject, kernels) {
  const world = createWorld(simulation({ systems: [subject], chunkRows: 16 }), { kernels });
  try {
    world.stepSync(1);
    populate(world);
    world.stepSync(1);
    world.destroy(6);
    world.remove(7, Knows);
    world.stepSync(1);
    const rows = [];
    world.query({ out: read(Out) }).each(({ entity }) => rows.push(world.get(entity, Out)));
    return { rows, hash: world.hash() };
  } finally {
    world.dispose();
  }
}

const own = { probe: read(Probe), out: write(Out) };
const items = lookup(read(Item));
const [knows, recalls, follows, family] = [Knows, Recalls, Follows, ChildOf].map((one) => related(read(one)));

const CASES = {
  'a lookup by a handle, or by any number': {
    uses: { items, tags: lookup(read(Tag)) },
    each({ probe, out, entity }, { items, tags }) {
      const item = items.get(probe.aim);
      out.a = items.get(probe.number)?.size ?? -1;
      out.b = (items.has(probe.number) ? 1 : 0) + (tags.has(probe.aim) ? 2 : 0) + (tags.get(entity) ? 4 : 0);
      if (item === undefined || tags.has(entity > 0)) return;
      out.c = item.small + item.list[item.small % 3] + (item.list[item.small - 9] ?? 1000);
      out.flag = item.flag;
      out.mood = item.mood;
      out.who = item.next;
    },
  },
  'a choice between a record and undefined': {
    uses: { items },
    each({ probe, out, entity }, { items }) {
      let tries = 0;
      const handleOf = (aim) => (tries++ > 0 ? 0 : aim);
      const item = entity % 3 > 0 ? items.get(handleOf(probe.aim)) : undefined;
      out.a = item?.size ?? -1;
      out.b = item?.list?.[entity % 4] ?? 0.5;
      out.c = tries;
      out.mood = item?.mood ?? 'none';
      if (item) out.who = item.next;
    },
  },
  'a chain of lookups': {
    uses: { items },
    each({ out, entity }, { items }) {
      let at = entity;
      for (let hops = 0; hops < 6 && items.has(at); hops++) {
        out.a += items.get(at).size;
        at = items.get(at).next;
      }
      out.who = at;
      out.b = items.get(entity + 1)?.small ?? -1;
    },
  },
  'a lookup of what earlier rows, and this one, have written': {
    uses: { outs: lookup(read(Out)) },
    each({ probe, out, entity }, { outs }) {
      const before = outs.get(entity).a;
      out.a += 1 + (outs.get(probe.aim)?.a ?? 0.5);
      out.b = outs.get(entity).a - before + (outs.get(1)?.a ?? 0);
    },
  },
  'the targets and sources of a relation': {
    uses: { knows, items },
    each({ probe, out, entity }, { knows, items }) {
      for (const friend of knows.targets(entity)) out.a = out.a / 2 + friend + (items.get(friend)?.size ?? 0);
      for (const fan of knows.sources(probe.number)) {
        if (fan % 3 === 0) continue;
        out.b = out.b / 2 + fan;
        if (out.b > 60) break;
      }
      out.c = knows.targets(probe.aim).length * 100 + knows.sources(entity).length;
      out.who = knows.target(probe.number) ?? 0;
    },
  },
  'links by index, and friends of friends': {
    uses: { knows },
    each({ probe, out, entity }, { knows }) {
      const friends = knows.targets(entity);
      for (let i = 0; i < friends.length; i++)
        for (const far of knows.targets(friends[i])) out.c += far === entity ? 100 : 1;
      out.a = friends[probe.number] ?? -1;
      out.who = knows.sources(entity)[1] ?? 0;
    },
  },
  'the fields of links': {
    uses: { knows, follows },
    each({ probe, out, entity }, { knows, follows }) {
      for (const fan of knows.sources(entity)) {
        const link = knows.get(fan, entity);
        out.a = out.a / 2 + link.weight + link.rank + link.pair[link.rank & 1];
        out.who = link.target;
      }
      out.b =
        (knows.get(entity, probe.aim)?.weight ?? -1) + (knows.get(probe.number, probe.number) ? 1000 : 0);
      out.c = follows.get(entity, follows.target(entity) ?? 0)?.gap ?? -1;
      out.flag = follows.get(entity, probe.aim) !== undefined;
    },
  },
  'targets that are kept after their death': {
    uses: { recalls, follows, items },
    each({ probe, out, entity }, { recalls, follows, items }) {
      for (const one of recalls.targets(entity)) {
        out.a = out.a / 2 + one;
        out.b +=
          (items.get(one)?.size ?? 1000) +
          recalls.sources(one).length +
          (recalls.get(entity, one) ? 0.25 : 0);
      }
      out.c = recalls.sources(probe.aim).length;
      out.who = follows.target(entity) ?? 0;
    },
  },
  'the fields of links that rows write, on the main thread': {
    query: { out: write(Out), link: write(Follows) },
    uses: { follows },
    thread: 'main',
    each({ out, link, entity }, { follows }) {
      link.gap += 1;
      for (const fan of follows.sources(entity)) link.gap += follows.get(fan, entity).gap;
      out.a =
        follows.get(entity, link.target).gap + (follows.get(2, 4)?.gap ?? 0) + (follows.get(3, 6)?.gap ?? 0);
    },
  },
  'previous of small components, which some ends of links lack': {
    query: { probe: write(Probe), out: write(Out) },
    uses: {
      recalls,
      probes: lookup(previous(Probe)),
      gaps: lookup(previous(Follows)),
      first: single({}, has(Item), without(Out)),
    },
    each({ probe, out, entity }, { recalls, probes, gaps, first }) {
      probe.number = entity;
      for (const one of recalls.targets(entity)) {
        out.a = out.a / 2 + (gaps.get(one)?.gap ?? 0.25);
        out.who = probes.get(one)?.aim ?? 0;
      }
      out.b = probes.get(entity).number;
      out.flag = probes.has(first?.entity);
    },
  },
  'the hierarchy': {
    uses: { family },
    each({ out, entity }, { family }) {
      for (let up = family.target(entity); up !== undefined; up = family.target(up)) out.c++;
      for (const child of family.sources(entity)) out.who = child;
    },
  },
  'a second query': {
    uses: {
      others: query({ item: read(Item), tag: optional(read(Tag)), follows: optional(read(Follows)) }),
      none: query({}, has(Tag), without(Out)),
    },
    each({ out, entity }, { others, none }) {
      let count = 0;
      others.each(({ item, tag, follows, entity: other }) => {
        if (other === entity) return;
        if (item.next === entity) out.who = other;
        out.a = out.a / 2 + item.size + item.list[entity % 3] + (follows?.gap ?? 0);
        if (tag) count++;
      });
      none.each(() => count--);
      out.b = others.count() + none.count();
      out.c = count;
    },
  },
  'a second query over the rows that are being written': {
    uses: { others: query({ out: read(Out) }) },
    each({ out }, { others }) {
      others.each((other) => {
        out.a = out.a / 2 + other.out.a / 8 + 1;
      });
    },
  },
  'equality of what is missing': {
    uses: { items: lookup(read(Item)), follows },
    each({ probe, out, entity }, { items, follows }) {
      const [mine, theirs] = [items.get(entity), items.get(probe.number)];
      let flag = true;
      if (entity % 2 > 0) flag = theirs?.flag;
      const tests = [
        theirs?.flag === false,
        // biome-ignore lint/suspicious/noDoubleEquals: it is what is tested
        theirs?.flag != 0,
        flag !== false,
        mine?.flag === theirs?.flag,
        mine?.small !== theirs?.small,
        mine?.small === theirs?.flag,
        mine?.mood === theirs?.size,
        follows.target(entity) === follows.target(probe.aim),
      ];
      for (const holds of tests) out.c = out.c * 2 + (holds ? 1 : 0);
      out.b = entity;
      switch (theirs?.flag) {
        case false:
          out.a = 1;
          break;
        case mine?.flag:
          out.a = 2;
      }
    },
  },
  'previous, single and nearby together': {
    query: { ...own, spot: read(Spot) },
    uses: {
      before: lookup(previous(Out)),
      first: single({ item: read(Item) }, has(Tag)),
      near: nearby({ item: optional(read(Item)) }, { at: Spot, radius: 1.5, wrap: [7, 7] }),
      knows,
    },
    each({ probe, out }, { before, first, near, knows }) {
      out.a = (before.get(probe.number)?.a ?? 1) + (first?.item.size ?? 0);
      for (const { item, entity: other, dx } of near) {
        if (dx > 0 && item?.flag) continue;
        out.b = out.b / 2 + before.get(other).b + knows.targets(other).length;
      }
      const closest = near.nearest();
      out.mood = closest?.item?.mood ?? 'none';
      out.who = closest ? closest.entity : 0;
    },
  },
};

test.each(Object.keys(CASES))('%s gives what a system gets, compiled, interpreted and minified', (name) => {
  const options = { query: own, ...CASES[name] };
  const due = outcome(system('subject', options));
  expect(new Set(due.rows.map((row) => JSON.stringify(row))).size).toBeGreaterThan(10);
  const subject = kernel('subject', options);
  expect(outcome(subject)).toEqual(due);
  expect(outcome(subject, 'interpreter')).toEqual(due);
  for (const tool of [minified, lowered, tersed, throughOxc]) {
    const each = functionFrom(tool(`function ${options.each}`));
    expect(outcome(kernel('subject', { ...options, each })), tool.name).toEqual(due);
  }
});

test.each(['auto', 'interpreter'])(
  'what is missing reads as NaN or false, and is stored as noEntity, with %s kernels',
  (kernels) => {
    const subject = kernel('subject', {
      query: { ...own, spot: read(Spot) },
      uses: {
        items,
        knows,
        first: single({ item: read(Item) }),
        near: nearby({ item: read(Item) }, { at: Spot, radius: 1 }),
      },
      each({ probe, out, entity }, { items, knows, first, near }) {
        const item = items.get(probe.aim);
        out.a = item.size;
        out.b = item.list[1];
        out.c =
          [
            first.item.size,
            near.nearest().dx,
            near.nearest().item.small,
            knows.get(entity, entity).weight,
            knows.target(entity),
          ][entity - 1] >= -Infinity
            ? 1
            : 2;
        out.flag = item.flag;
        out.mood = item.mood;
        out.who = entity < 3 ? item.next : entity < 5 ? near.nearest().entity : knows.target(entity);
      },
    });
    const world = createWorld(simulation({ systems: [subject] }), { kernels });
    world.spawnMany(5, [Probe({ aim: 1 }), Spot, Out({ flag: true, mood: 'wild', who: 1 })]);
    world.stepSync(1);
    for (const one of [1, 2, 3, 4, 5])
      expect(world.get(one, Out)).toEqual({ a: NaN, b: NaN, c: 2, flag: false, mood: 'wild', who: 0 });
    world.dispose();
  },
);

function explanationOf(options) {
  const world = createWorld(
    simulation({ systems: [kernel('subject', { query: { ...own, spot: read(Spot) }, ...options })] }),
  );
  const text = world.explain();
  world.dispose();
  return text;
}

const near = nearby({}, { at: Spot, radius: 1 });
const countNear = ({ out }, { near }) => {
  for (const _ of near) out.c++;
};

test.each([
  ['SIMD', { each: ({ out }) => out.c++ }],
  ['SIMD', { uses: { near }, each: countNear }],
  [
    'scalar code, because each row reads from places of its own',
    CASES['the targets and sources of a relation'],
  ],
  [
    'scalar code, because a row can read what those before it have written',
    { uses: { near, outs: lookup(read(Out)) }, each: countNear },
  ],
  [
    'scalar code, because a filter for changes picks its rows',
    { where: [changed(Spot)], uses: { near }, each: countNear },
  ],
])('explain says that a kernel is compiled to %s', (words, options) => {
  expect(explanationOf(options)).toContain(`is compiled to ${words}`);
});
