import {
  component,
  createWorld,
  lookup,
  previous,
  read,
  related,
  relation,
  simulation,
  u8,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { CHANCES, ESCAPES, firstStates, STATES } from '../../cases/epidemic.js';
import { gather } from './gather.js';
import { spawnColumns } from './spawn-columns.js';

export const Person = component('Person', { state: u8 });
export const Contact = relation('Contact', {}, { many: true });

const spread = kernel('spread', {
  query: { person: write(Person) },
  uses: { contacts: related(read(Contact)), people: lookup(previous(Person)) },
  constants: { ...STATES, ...CHANCES, ESCAPES },
  each({ person, entity }, { contacts, people, SUSCEPTIBLE, SICK, RECOVERED, ESCAPES, RECOVERY, random }) {
    if (person.state === SUSCEPTIBLE) {
      let sick = 0;
      for (const other of contacts.targets(entity)) {
        if (people.get(other)?.state === SICK) sick++;
      }
      if (random() >= ESCAPES[sick]) person.state = SICK;
    } else if (person.state === SICK && random() < RECOVERY) person.state = RECOVERED;
  },
});

const sim = simulation({ systems: [spread] });

/** A world of the epidemic's people, who have no contacts yet. */
export function populate(size) {
  const world = createWorld(sim);
  spawnColumns(world, Person, { state: firstStates(size) });
  return { world, people: gather(world.query({ person: read(Person) }), ({ entities }) => entities) };
}

/** The sources and the targets of a network, as handles. */
export const endsOf = ({ sources, targets }, people) =>
  [sources, targets].map((places) => Float64Array.from(places, (place) => people[place]));
