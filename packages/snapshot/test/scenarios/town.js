// The program that wrote files/version-1.town.*, so it never changes. Its state depends on the order of every
// relation's targets and sources, and on what kernels, lookups and the game kit compute.
import {
  array,
  ChildOf,
  component,
  entity,
  f32,
  f64,
  i32,
  lookup,
  maximum,
  read,
  receives,
  related,
  relation,
  resource,
  sends,
  signal,
  sum,
  system,
  timer,
  u8,
  wire,
  write,
} from 'colonnade';
import {
  Collider,
  ContactBegan,
  collisions,
  findNearest,
  Indexed,
  motion,
  spatialIndex,
  Transform,
  transforms,
  Velocity,
  WorldTransform,
} from 'colonnade/game';
import { kernel } from 'colonnade/kernel';

const Person = component('Person', { wealth: f64, mood: f32, gossip: i32, street: u8, nearest: entity });
const Diary = component('Diary', { days: array(f32, 4) });
const Census = resource('Census', { wealth: f64, mood: f64, rents: array(f32, 8) });
const Knows = relation('Knows', { trust: f32 }, { many: true });
const Mourns = relation('Mourns', {}, { many: true, onTargetDestroyed: 'keep' });
const Needs = relation('Needs', {}, { many: true, onTargetDestroyed: 'destroy' });
const Follows = relation('Follows', { since: i32 });
const Blames = relation('Blames', {}, { onTargetDestroyed: 'keep' });
const Bumped = signal('Bumped');
const Paid = signal('Paid', { amount: f32 });
const Wage = timer('Wage', Paid);
const Visit = timer('Visit', 'destroy');

const crowd = spatialIndex('Crowd', { capacity: 96, cellSize: 16 });
const physics = collisions({ capacity: 96, contacts: 256, cellSize: 16 });

const live = kernel('live', {
  query: { person: write(Person), diary: write(Diary) },
  uses: { census: read(Census) },
  constants: { taxes: [0.5, 0.25, 0.125, 2, 1, 3, 0.1, 0.7] },
  each({ person, diary: { days } }, { census, taxes, random, dt }) {
    for (let i = 3; i > 0; i--) days[i] = days[i - 1] * 0.9;
    days[0] = person.mood;
    for (let i = 0; i < (person.gossip & 7); i++)
      person.wealth -= census.rents[i] * taxes[person.street] * dt;
    person.mood = Math.sin(person.mood + days[person.gossip & 3]) + random() * 0.1;
  },
});

const count = kernel('count', {
  query: { person: read(Person) },
  uses: { wealth: sum(Census, 'wealth'), mood: maximum(Census, 'mood') },
  each({ person }, { wealth, mood }) {
    wealth.add(person.wealth);
    mood.add(person.mood);
  },
});

const talk = system('talk', {
  query: { person: write(Person), at: read(WorldTransform) },
  uses: {
    knows: related(read(Knows)),
    mourns: related(read(Mourns)),
    follows: related(read(Follows)),
    blames: related(read(Blames)),
    diaries: lookup(read(Diary)),
    grid: read(crowd.index),
    began: receives(ContactBegan),
    paid: receives(Paid),
    bumped: sends(Bumped),
  },
  each({ entity, person, at }, uses) {
    const { knows, mourns, follows, blames, diaries, grid, commands, random, frame } = uses;
    const friends = knows.targets(entity);
    const others = [friends, knows.sources(entity), mourns.targets(entity), follows.sources(entity)].flat();
    for (const other of [...others, blames.target(entity) ?? 0]) {
      person.gossip = Math.imul(person.gossip, 31) + (other % 1009);
      person.mood += (diaries.get(other)?.days[1] ?? -0.5) * (knows.get(entity, other)?.trust ?? 0.01);
    }
    for (const { amount } of uses.paid.to(entity)) person.wealth = person.wealth * 1.01 + amount;
    for (const { other } of uses.began.to(entity)) {
      commands.add(entity, Knows({ target: other, trust: random() }));
      uses.bumped.send();
    }
    person.nearest = findNearest(grid, at.x, at.y, 40, 1, entity);
    const luck = random();
    if (luck < 0.1 && friends.length > 1) commands.remove(entity, Knows({ target: friends[0] }));
    else if (luck < 0.2 && person.nearest)
      commands.add(entity, Follows({ target: person.nearest, since: frame }));
    else if (luck < 0.22) commands.remove(entity, Follows);
    else if (luck < 0.23) commands.remove(entity, Knows);
    else if (luck < 0.24) commands.destroy(entity);
    else if (luck < 0.26) commands.spawn(...citizen(random), Knows({ target: entity, trust: 1 }));
  },
});

export const town = {
  chunkRows: 16,
  components: [Needs, Wage, Visit, ChildOf],
  systems: [motion, transforms, physics.systems, crowd.systems, talk, live, count],
};

function citizen(random) {
  return [
    Person({ wealth: random() * 100, street: Math.floor(random() * 8) }),
    Diary,
    Transform({ x: random() * 90, y: random() * 90 }),
    Velocity({ x: random() * 40 - 20, y: random() * 40 - 20 }),
    Collider({ shape: random() < 0.7 ? 'circle' : 'rectangle', radius: 4, width: 9, height: 5 }),
    Indexed({ radius: 2 }),
    Wage({ every: 0.2 + random() }, { amount: 3 }),
  ];
}

export function settle(world) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const people = Array.from({ length: 40 }, () => world.spawn(...citizen(random)));
  const anyone = () => people[Math.floor(random() * people.length)];
  world.resource(Census).rents.set([1, 2, 3, 5, 8, 13, 21, 34]);
  people.forEach((one, i) => {
    for (let n = 0; n < i % 5; n++) world.add(one, Knows({ target: anyone(), trust: random() }));
    if (i % 2 === 0) world.add(one, Mourns({ target: people[i % 7] }), Mourns({ target: anyone() }));
    if (i % 3 === 0)
      world.add(one, Blames({ target: people[i % 4] }), wire(Bumped, anyone(), Paid({ amount: i })));
    if (i % 8 === 1) world.add(one, Visit({ after: i / 10 }));
    if (i % 8 === 2) world.spawn(Diary, Needs({ target: one }), Needs({ target: people[i - 1] }));
    if (i % 8 === 3) world.spawn(Transform({ x: 3 }), Indexed, ChildOf({ parent: one }));
  });
  world.destroy(people[0]);
}

export async function pass(stepper, frames) {
  for (let frame = 0; frame < frames; frame++) await stepper.step(0.1);
}
