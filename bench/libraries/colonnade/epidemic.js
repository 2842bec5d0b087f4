import { link } from 'colonnade';
import { groupBy, randomNetwork } from '../../cases/network.js';
import { Contact, endsOf, Person, populate } from './epidemic-simulation.js';

function startOn(size, network) {
  const { world, people } = populate(size);
  link(world, Contact, ...endsOf(network, people));
  return {
    step: () => world.stepSync(1),
    // Linking moves people to another table, in another order.
    read: () => people.map((person) => world.get(person, Person).state),
    dispose: () => world.dispose(),
  };
}

/** The links are given source by source, as the bare arrays have them. */
export function start(size) {
  const { sources, targets } = randomNetwork(size);
  const bySource = (ends) => groupBy(sources, size, ends).sorted;
  return startOn(size, { sources: bySource(sources), targets: bySource(targets) });
}

/** The links are given in no order, which is then the order of the rows too. */
export const shuffled = (size) => startOn(size, randomNetwork(size));
