import { ChildOf, ColonnadeError, createWorld, has, Id, read, simulation } from 'colonnade';
import { save } from 'colonnade/snapshot';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { owners } from './good-calls.js';
import { Gossip, House, Label, Likes, Position, Tally, town } from './town.js';

const sim = simulation(town);
const DEAD = 3;
const NONSENSE = Symbol('nonsense');
const JUNK = [
  ...[
    undefined,
    null,
    true,
    NONSENSE,
    1n,
    '',
    'nonsense',
    Number.NaN,
    -1,
    1.5,
    Infinity,
    DEAD,
    2 ** 40 + 1,
    2 ** 53,
  ],
  ...[{}, { nonsense: 1 }, Object.create(null), [], [null], new Uint8Array(3), () => {}],
  ...[Position, Position({ x: 1 }), Tally, Gossip, House, Likes, read(Position), has(Position)],
  ChildOf({ parent: DEAD }),
];

/** These start timers, serve a thread, write files, end the world or mark a definition for good, and have tests of their own. */
const APART = ['constructor', 'ColonnadeError', 'serve', 'createLoop', 'saveFile', 'dispose', 'transient'];
/** Questions, to which anything that is no live entity, name or id gets the answer "none". */
const LENIENT =
  /^(world\.(findById|has|get|isAlive|parent|children|timeLeft)|related\.(targets?|sources|get)|replica\.\w+Of|lookup\.\w+) 0$|^related\.(get|walk) 1$|^world\.timeLeft 2$/;

function populate() {
  const world = createWorld(sim, { maxMemory: 2 ** 22 });
  const mayor = world.spawn(Position, Id);
  const citizen = world.spawn(Position, Label({ text: 'a' }), ChildOf({ parent: mayor }));
  world.destroy(world.spawn());
  return { world, mayor, citizen };
}

const twin = populate().world;
// So that a search for a divergence ends at once, however many frames it is given.
twin.spawn();
const bytes = save(twin);

function sceneOf(owner) {
  const scene = { ...populate(), twin, bytes };
  const target = owners[owner][0](scene);
  return { ...scene, target, calls: owners[owner][1](scene), hash: scene.world.hash() };
}

/** Each way of putting one bad value in the place of an argument, an option or an element, with where it is. */
function* spoilers(value, path = []) {
  if (path.length > 0) yield path;
  const isPlain =
    Array.isArray(value) ||
    (value?.constructor === Object &&
      !Object.isFrozen(value) &&
      !value.layout &&
      !value.layouts &&
      !value.use);
  if (isPlain && path.length < 3)
    for (const key of Object.keys(value)) yield* spoilers(value[key], [...path, key]);
}

function spoilt(value, [key, ...rest], junk) {
  if (key === undefined) return junk;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: spoilt(value[key], rest, junk),
  });
}

/** Makes calls in a scene, which it renews once one has changed it. It notes what is amiss in `faults`. */
function caller(owner, faults) {
  let scene = sceneOf(owner);
  const call = async (name, argumentsIn, place) => {
    const { world, target, calls, hash } = scene;
    let refused = false;
    try {
      const result = await target[name](...argumentsIn(calls[name]));
      if (result?.dispose) await result.dispose();
    } catch (error) {
      refused = true;
      if (!(error instanceof ColonnadeError) || /undefined \w+\.$|\[object/.test(error.message))
        faults.add(`${place}: ${error}`);
    }
    const changed = world.hash() !== hash;
    // What a `fill` throws is its own error, and the entities stay.
    if (refused && changed && place !== 'world.spawnMany 2') faults.add(`${place}: changed the world`);
    if (changed || (!refused && /^(world|commands|timeline)$/.test(owner))) {
      try {
        world.stepSync(1);
      } catch (error) {
        if (!(error instanceof ColonnadeError) || error.code === 'SYSTEM_FAILED')
          faults.add(`${place}, then a step: ${error}`);
      }
      await world.dispose();
      scene = sceneOf(owner);
    }
    return refused;
  };
  return { call, first: scene };
}

test.each(Object.keys(owners))(
  'in %s, one bad value in a good call is refused with a code, and changes nothing',
  async (owner) => {
    const faults = new Set();
    const { call, first } = caller(owner, faults);
    for (const [name, good] of Object.entries(first.calls)) {
      if (await call(name, (args) => args, `${owner}.${name}`))
        faults.add(`${owner}.${name}: refused a good call`);
      for (const path of spoilers(good)) {
        const place = `${owner}.${name} ${path.join('.')}`;
        for (const junk of JUNK.filter((one) => name !== 'transient' || !one?.layout)) {
          const refused = await call(name, (args) => spoilt(args, path, junk), place);
          if (junk === NONSENSE && !refused && !LENIENT.test(place)) faults.add(`${place}: took a symbol`);
        }
      }
    }
    expect([...faults]).toEqual([]);
  },
);

test.each(['colonnade', 'colonnade/snapshot', 'world', 'commands'])(
  'every function of %s meets random arguments with a code or a result',
  async (owner) => {
    const faults = new Set();
    const { call, first } = caller(owner, faults);
    const { target } = first;
    const inherited =
      Object.getPrototypeOf(target) === Object.prototype ? null : Object.getPrototypeOf(target);
    const names = [...Object.keys(target), ...Object.getOwnPropertyNames(inherited ?? {})];
    const lists = fc.sample(fc.array(fc.nat(JUNK.length - 1), { maxLength: 3 }), { seed: 6, numRuns: 12 });
    for (const name of names.filter((one) => typeof target[one] === 'function' && !APART.includes(one))) {
      for (const list of lists) await call(name, () => list.map((index) => JUNK[index]), `${owner}.${name}`);
    }
    expect([...faults]).toEqual([]);
  },
);

test('a prefab with children that is given a dead parent uses up no handle', () => {
  const { world } = populate();
  const before = world.hash();
  expect(() => world.spawn(House, ChildOf({ parent: DEAD }))).toThrow('DEAD_ENTITY');
  expect(world.hash()).toBe(before);
  world.dispose();
});
