import { link, read } from 'colonnade';
import { randomNetwork } from '../../cases/network.js';
import { Contact, endsOf, Person, populate } from './epidemic-simulation.js';
import { gather } from './gather.js';

export function start(size) {
  const { world, people } = populate(size);
  link(world, Contact, ...endsOf(randomNetwork(size), people));
  return {
    step: () => world.stepSync(1),
    read: () => gather(world.query({ person: read(Person) }), ({ person }) => person.state),
    dispose: () => world.dispose(),
  };
}
