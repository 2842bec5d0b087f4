import { link } from 'colonnade';
import { randomNetwork } from '../../cases/network.js';
import { Contact, endsOf, Person, populate } from './epidemic-simulation.js';

export function start(size) {
  const { world, people } = populate(size);
  link(world, Contact, ...endsOf(randomNetwork(size), people));
  return {
    step: () => world.stepSync(1),
    // Linking moves people to another table, in another order.
    read: () => people.map((person) => world.get(person, Person).state),
    dispose: () => world.dispose(),
  };
}
