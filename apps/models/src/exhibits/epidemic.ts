import { type Entity, read, type World } from 'colonnade';
import { Contact, Person, type params } from '../models/epidemic.js';
import { colourOf } from '../picture/colour.js';
import type { Exhibit } from './exhibit.js';

const measures = {
  susceptible: { label: 'Susceptible', colour: '#62b0ff' },
  infected: { label: 'Infected', colour: '#ffd84d' },
  recovered: { label: 'Recovered', colour: '#8f3f78' },
};
const COLOURS = {
  susceptible: colourOf(measures.susceptible.colour),
  infected: colourOf(measures.infected.colour),
  recovered: colourOf(measures.recovered.colour),
};
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The cases, then their contacts, and so on, each ring in the order of the one before. Last come the rest. */
function ringsOf(world: World): Entity[][] {
  const contacts = world.related(Contact);
  const cases: Entity[] = [];
  const rest = new Set<Entity>();
  world.query({ person: read(Person) }).each(({ person, entity }) => {
    if (person.state === 'infected') cases.push(entity);
    else rest.add(entity);
  });
  const rings: Entity[][] = [];
  for (let ring = cases; ring.length > 0; ) {
    rings.push(ring);
    ring = ring.flatMap((person) => contacts.targets(person).filter((other) => rest.delete(other)));
  }
  return [...rings, [...rest]];
}

/** Seats everyone on a sunflower's seeds, which fill a disc evenly, so that a chain of contacts runs outward. */
function seatsOf(world: World): Map<Entity, readonly [x: number, y: number]> {
  const seats = new Map<Entity, readonly [number, number]>();
  const angleOf = (seed: number): number => (seed * GOLDEN_ANGLE) % (2 * Math.PI);
  for (const ring of ringsOf(world)) {
    const seeds = ring.map((_, index) => seats.size + index).sort((a, b) => angleOf(a) - angleOf(b));
    seeds.forEach((seed, index) => {
      const reach = Math.sqrt(seed + 0.5);
      seats.set(ring[index], [reach * Math.cos(angleOf(seed)), reach * Math.sin(angleOf(seed))]);
    });
  }
  return seats;
}

export const epidemic: Exhibit<typeof params> = {
  title: 'Epidemic',
  summary: 'SIR on a random network of contacts, which is held as a relation.',
  agents: 'people',
  caption: 'The first cases are in the middle, their contacts around them.',
  onPage: { agents: 10_000 },
  parameters: {
    agents: { label: 'People', least: 100, greatest: 1_000_000, step: 1 },
    degree: { label: 'Mean contacts', least: 0.5, greatest: 30, step: 0.5 },
    cases: { label: 'First cases', least: 1, greatest: 100, step: 1 },
    beta: { label: 'Infection rate', least: 0, greatest: 0.5, step: 0.001, isLive: true },
    gamma: { label: 'Recovery rate', least: 0, greatest: 1, step: 0.005, isLive: true },
  },
  measures,
  range: [0, 1],

  isOver: ({ infected }) => infected === 0,

  painterOf(world) {
    const people = world.query({ person: read(Person) });
    const seats = seatsOf(world);
    return (raster) => {
      const scale = (0.47 * raster.size) / Math.sqrt(seats.size);
      const middle = raster.size / 2;
      people.each(({ person, entity }) => {
        const [x, y] = seats.get(entity) ?? [0, 0];
        raster.disc(middle + x * scale, middle + y * scale, 0.88 * scale, COLOURS[person.state]);
      });
    };
  },
};
