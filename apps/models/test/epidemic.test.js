import { read } from 'colonnade';
import { expect, test } from 'vitest';
import { MODELS } from '../dist/models.js';
import { start } from './run.js';

const { Person, Contact, Settings } = MODELS.epidemic;

function peopleOf(world, state) {
  const people = [];
  world
    .query({ person: read(Person) })
    .each(({ person, entity }) => person.state === state && people.push(entity));
  return people;
}

/**
 * A case lasts a geometric number of days, and so reaches one contact with the chance T. Where degrees are Poisson,
 * the share z that ever falls ill solves 1 - z = (1 - first) exp(-degree T z).
 */
function finalSize({ agents, degree, cases, beta, gamma }) {
  const [escapes, recovers] = [Math.exp(-beta), 1 - Math.exp(-gamma)];
  const T = 1 - (recovers * escapes) / (1 - (1 - recovers) * escapes);
  let z = 1;
  for (let round = 0; round < 1000; round++) z = 1 - (1 - cases / agents) * Math.exp(-degree * T * z);
  return z;
}

test.each([
  ['far above the threshold', 0.03, 0.1, 130],
  ['nearer to it', 0.1, 0.6, 60],
  ['below it', 0.005, 0.1, 50],
])('the final size is that of theory, %s', async (_, beta, gamma, days) => {
  const params = { agents: 40_000, degree: 10, cases: 100, beta, gamma };
  const { run } = start('epidemic', params);
  const { infected, recovered } = await run(days);
  expect(infected).toBeLessThan(0.001);
  expect(Math.abs(recovered - finalSize(params))).toBeLessThan(0.01);
});

test('contacts are mutual, and their number has the mean and the variance 10', () => {
  const { world } = start('epidemic', { agents: 10_000, cases: 0 });
  const contacts = world.related(Contact);
  const people = peopleOf(world, 'susceptible');
  const mean = (of) =>
    people.reduce((total, person) => total + of(contacts.targets(person), person), 0) / 10_000;
  expect(mean((others) => others.length)).toBeCloseTo(10, 0.5);
  expect(mean((others) => (others.length - 10) ** 2)).toBeCloseTo(10, 0);
  expect(
    mean((others, one) => others.every((other) => other !== one && contacts.targets(other).includes(one))),
  ).toBe(1);
});

test('a sure infection goes exactly one contact further each day', async () => {
  const { world, run } = start('epidemic', { agents: 5000, cases: 2 });
  Object.assign(world.resource(Settings), { beta: 1000, gamma: 0 });
  const reached = new Set(peopleOf(world, 'infected'));
  expect(reached.size).toBe(2);
  for (let day = 0; day < 3; day++) {
    for (const other of [...reached].flatMap((person) => world.related(Contact).targets(person)))
      reached.add(other);
    await run(1);
    expect(new Set(peopleOf(world, 'infected'))).toEqual(reached);
  }
});
