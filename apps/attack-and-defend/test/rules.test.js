import { has, noEntity, read } from 'colonnade';
import { Health, Transform } from 'colonnade/game';
import { restore, save } from 'colonnade/snapshot';
import { expect, onTestFinished, test } from 'vitest';
import * as game from '../dist/simulation.js';

const { BLUE, RED, DT, Build, Buy, Match, Score, Soldier, Treasury, Unit } = game;
const [FOOTSOLDIER, KNIGHT, ARCHER, WIZARD] = [0, 1, 2, 3];
const units = game.standardUnits();

async function kept(starting) {
  const world = await starting;
  onTestFinished(() => world.dispose());
  return world;
}

const match = (options) =>
  kept(game.createMatch({ threads: 1, units, blue: 'person', red: 'person', ...options }));

function play(world, seconds) {
  for (let frame = 0; frame < seconds / DT && world.resource(Match).winner === 'none'; frame++)
    world.stepSync(DT);
}

function heard(world, message) {
  const list = [];
  world.on(message, (each) => list.push({ ...each }));
  return list;
}

/** Buys a soldier in the middle lane, and stands it at `x`, `y`. */
function post(world, side, kind, x, y = 400) {
  const bought = [];
  const stop = world.onAdd(Soldier, (entity) => bought.push(entity));
  world.send(Buy({ side, kind, lane: 1 }));
  world.stepSync(0);
  stop();
  world.set(bought[0], Transform({ x, y }));
  return bought[0];
}

test('a soldier costs its price, and marches along its lane at its velocity', async () => {
  const world = await match();
  world.send(Buy({ side: BLUE, kind: KNIGHT, lane: 0 }));
  world.stepSync(0);
  expect([...world.resource(Treasury).gold]).toEqual([70, 100]);
  let knight;
  world.query({}, has(Soldier)).each(({ entity }) => {
    knight = entity;
  });
  play(world, 7);
  const before = world.get(knight, Transform);
  play(world, 2);
  expect(world.get(knight, Transform).x - before.x).toBeCloseTo(140, 0);
  expect(Math.abs(before.y - 130)).toBeLessThan(36);
  // 9 s at 8 gold, and 0.12 * 9 * 9 / 2 of growth.
  expect(world.resource(Treasury).gold[RED]).toBeCloseTo(176.86, 1);
});

test('an order that cannot be carried out is refused with its reason, and costs nothing', async () => {
  const world = await match({ gold: 330 });
  const refusals = heard(world, game.Refused);
  for (const site of [0, 0, 6, 99]) world.send(Build({ side: BLUE, site }));
  for (const order of [{ kind: 4 }, { lane: 3 }, { side: 2 }]) world.send(Buy(order));
  for (let i = 0; i < 25; i++) world.send(Buy({ side: BLUE }));
  for (let i = 0; i < 7; i++) world.send(Buy({ side: RED, kind: WIZARD }));
  world.stepSync(0);
  expect(refusals.map(({ reason }) => reason)).toEqual([
    'occupied',
    ...Array(5).fill('unknown'),
    'full',
    'gold',
  ]);
  expect([...world.resource(Treasury).gold]).toEqual([10, 30]);
  expect([world.count(game.Tower), world.count(Soldier)]).toEqual([1, 30]);
});

test('a knight kills a footsoldier in two blows, takes two, and earns the bounty', async () => {
  const world = await match();
  const fallen = heard(world, game.Fell);
  const knight = post(world, BLUE, KNIGHT, 600);
  post(world, RED, FOOTSOLDIER, 800);
  play(world, 4);
  expect(fallen).toMatchObject([{ side: RED, what: 'soldier', kind: FOOTSOLDIER, bounty: 4 }]);
  expect(world.get(knight, Health).hp).toBe(80);
  const [blue, red] = world.resource(Treasury).gold;
  expect(blue - red).toBeCloseTo(-30 + 10 + 4);
});

test('an arrow hurts when it lands, and a fireball also hurts those beside its target', async () => {
  for (const [kind, losses] of [
    [ARCHER, [15, 0]],
    [WIZARD, [30, 10]],
  ]) {
    const world = await match({ units: units.with(WIZARD, { ...units[WIZARD], splash: 16 }) });
    const knights = [post(world, RED, KNIGHT, 780), post(world, RED, KNIGHT, 798)];
    for (const knight of knights) world.set(knight, Soldier({ kind: KNIGHT, speed: 0 }));
    post(world, BLUE, kind, 600);
    const lost = () => knights.map((knight) => 100 - world.get(knight, Health).hp);
    const landings = heard(world, game.Landed);
    for (let frame = 0; frame < 60 && landings.length === 0; frame++) {
      expect(lost()).toEqual([0, 0]);
      world.stepSync(DT);
    }
    expect(lost()).toEqual(losses);
  }
});

test('the longest range that a table allows reaches the edge of an enemy, and no further', async () => {
  const world = await match({ units: units.with(ARCHER, { ...units[ARCHER], range: 600 }) });
  const archer = post(world, BLUE, ARCHER, 400);
  const knight = post(world, RED, KNIGHT, 1000);
  world.set(archer, Soldier({ kind: ARCHER, speed: 0 }));
  world.set(knight, Soldier({ kind: KNIGHT, speed: 0 }));
  const targetAt = (x) => {
    world.set(knight, Transform({ x, y: 400 }));
    for (let frame = 0; frame < 32; frame++) world.stepSync(0);
    return world.get(archer, game.Weapon).target;
  };
  expect([1007, 1009].map(targetAt)).toEqual([knight, noEntity]);
});

test('comrades that overlap push each other apart, and enemies do not', async () => {
  const world = await match();
  const places = [
    [BLUE, 400],
    [BLUE, 408],
    [RED, 412],
  ];
  const soldiers = places.map(([side]) => post(world, side, FOOTSOLDIER, 700));
  for (const [i, soldier] of soldiers.entries()) {
    world.set(soldier, Soldier({ speed: 0 }));
    world.set(soldier, Transform({ x: 700, y: places[i][1] }));
  }
  world.stepSync(0.125);
  // Half of the shove of 70, for an eighth of a second.
  expect(soldiers.map((soldier) => world.get(soldier, Transform).y)).toEqual([395.625, 412.375, 412]);
});

test('an enemy is seen only while it is within sight', async () => {
  const world = await match();
  const enemy = post(world, RED, FOOTSOLDIER, 800);
  const scout = post(world, BLUE, FOOTSOLDIER, 600);
  const seenFrom = (x) => {
    world.set(scout, Transform({ x, y: 400 }));
    world.stepSync(0);
    return world.get(enemy, Unit).seen;
  };
  expect([600, 630, 600].map(seenFrom)).toEqual([false, true, false]);
});

test('a match in which nobody does anything ends in sudden death, once', async () => {
  const world = await match();
  const endings = heard(world, game.Ended);
  for (let frame = 0; frame < 3700; frame++) world.stepSync(0.1);
  expect(endings).toEqual([{ winner: world.resource(Match).winner }]);
  expect(world.resource(Match).clock).toBeCloseTo(360, 0);
});

test.each([
  ['brutal', 'easy', 'blue'],
  ['person', 'brutal', 'red'],
])('%s against %s is won by %s within a minute', async (blue, red, winner) => {
  const world = await match({ blue, red });
  play(world, 60);
  expect(world.resource(Match).winner).toBe(winner);
  expect(world.count(game.Base)).toBe(1);
});

test('a saved match goes on as it would have', async () => {
  const [world, copy] = [await match({ blue: 'hard', red: 'hard' }), await match()];
  play(world, 25);
  restore(copy, save(world));
  for (const each of [world, copy]) play(each, 10);
  expect(copy.hash()).toBe(world.hash());
});

test.each([
  ['match', (options) => game.createMatch({ blue: 'brutal', red: 'brutal', ...options }), 800],
  ['mass battle', (options) => game.createMassBattle({ soldiers: 2001, ...options }), 80],
])('a %s has the same hash on one thread and on two', async (_, create, frames) => {
  const hashes = [];
  for (const threads of [1, 2]) {
    const world = await kept(create({ threads, units, parallel: 'always' }));
    for (let frame = 0; frame < frames; frame++) await world.step(DT);
    expect(world.resource(Score).kills[BLUE]).toBeGreaterThan(0);
    expect(world.stats().tasks[threads - 1]).toBeGreaterThan(0);
    hashes.push(world.hash());
  }
  expect(hashes[1]).toBe(hashes[0]);
});

test('a mass battle goes on until one army is gone', async () => {
  const world = await kept(game.createMassBattle({ soldiers: 700, threads: 1, units }));
  expect(world.count(Soldier)).toBe(700);
  play(world, 300);
  const sides = new Set();
  world.query({ unit: read(Unit) }).each(({ unit }) => sides.add(game.SIDES[unit.side]));
  expect([...sides]).toEqual([world.resource(Match).winner]);
});
