import { link } from 'colonnade';
import { peopleFor } from '../../cases/epidemic.js';
import { randomNetwork } from '../../cases/network.js';
import { Contact, endsOf, populate } from './epidemic-simulation.js';

const WAYS = {
  link: (world, sources, targets) => link(world, Contact, sources, targets),
  add(world, sources, targets) {
    for (let i = 0; i < sources.length; i++) world.add(sources[i], Contact({ target: targets[i] }));
  },
};

export function start(size, way) {
  const network = randomNetwork(peopleFor(size));
  let world;
  let people;
  let ends;
  return {
    entities: network.sources.length,
    async prepare() {
      await world?.dispose();
      ({ world, people } = populate(peopleFor(size)));
      ends = endsOf(network, people);
    },
    step() {
      WAYS[way](world, ...ends);
      // Whatever is put off until the links are first followed counts too.
      world.related(Contact).targets(people[0]);
    },
    read() {
      const places = new Map(Array.from(people, (person, place) => [person, place]));
      const contacts = world.related(Contact);
      return Array.from(people, (person) => contacts.targets(person).map((other) => places.get(other)));
    },
    spread: () => world.stepSync(1),
    dispose: () => world?.dispose(),
  };
}

/** The people and the kernel's code are there before the count. The links are made and followed within it. */
export async function startMemory(size) {
  const { prepare, step, spread, ...rest } = start(size, 'link');
  await prepare();
  spread();
  return {
    ...rest,
    step() {
      step();
      spread();
    },
  };
}
