// An SIR epidemic on a random (Erdős–Rényi) network of contacts. Everyone is updated at once, a day at a time.
import type { Entity, Simulation, World, WorldOptions } from 'colonnade';
import {
  component,
  createWorld,
  f64,
  link,
  lookup,
  oneOf,
  previous,
  read,
  related,
  relation,
  resource,
  simulation,
  sum,
  write,
} from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { randomGeometric, randomLcg } from 'd3-random';

/** `beta` is the rate of infection along one contact, and `gamma` of recovery. `cases` start it. */
export const params = { agents: 100_000, degree: 10, cases: 10, beta: 0.03, gamma: 0.1 };
export const steps = 200;
export const dt = 1;
type Params = typeof params;

export const Person = component('Person', { state: oneOf('susceptible', 'infected', 'recovered') });
export const Contact = relation('Contact', {}, { many: true });
export const Settings = resource('Settings', { beta: f64, gamma: f64 });
const Total = resource('Total', { infected: f64, recovered: f64 });

const spread = kernel('spread', {
  query: { person: write(Person) },
  uses: { contacts: related(read(Contact)), people: lookup(previous(Person)), settings: read(Settings) },
  each({ person, entity }, { contacts, people, settings: { beta, gamma }, random, dt }) {
    if (person.state === 'susceptible') {
      let sick = 0;
      for (const other of contacts.targets(entity)) {
        if (people.get(other)?.state === 'infected') sick++;
      }
      if (sick > 0 && random() >= Math.exp(-beta * sick * dt)) person.state = 'infected';
    } else if (person.state === 'infected' && random() >= Math.exp(-gamma * dt)) {
      person.state = 'recovered';
    }
  },
});

const tally = kernel('tally', {
  query: { person: read(Person) },
  uses: { infected: sum(Total, 'infected'), recovered: sum(Total, 'recovered') },
  each({ person }, { infected, recovered }) {
    if (person.state === 'infected') infected.add(1);
    if (person.state === 'recovered') recovered.add(1);
  },
});

export function define(): Simulation {
  return simulation({ systems: [spread, tally], chunkRows: 4096 });
}

export function create(params: Params, seed: number, options?: WorldOptions): World {
  const { agents, degree, cases, beta, gamma } = params;
  const world = createWorld(define(), { ...options, seed });
  Object.assign(world.resource(Settings), { beta, gamma });
  const people: Entity[] = [];
  world.spawnMany(agents, [Person], ({ entities }) => people.push(...entities));
  for (const person of people.slice(0, cases)) world.set(person, Person({ state: 'infected' }));

  // Every pair has the same chance of a contact, so the gaps between a person's contacts are geometric.
  const gap = randomGeometric.source(randomLcg(seed))(degree / (agents - 1));
  const contacts = people.map((): Entity[] => []);
  for (let a = 0; a < agents; a++) {
    for (let b = a + gap(); b < agents; b += gap()) {
      contacts[a].push(people[b]);
      contacts[b].push(people[a]);
    }
  }
  const sources = contacts.flatMap((own, a) => own.map(() => people[a]));
  link(world, Contact, sources, contacts.flat());
  // A frame of no length takes the first measure.
  world.stepSync(0);
  return world;
}

/** Shares of the population. */
export function measure(world: World): { susceptible: number; infected: number; recovered: number } {
  const { infected, recovered } = world.resource(Total);
  const all = world.count(Person);
  return {
    susceptible: (all - infected - recovered) / all,
    infected: infected / all,
    recovered: recovered / all,
  };
}
