// SIR on the random network. In a frame, each sick contact infects a susceptible person by `INFECTION`, and a
// sick person recovers by `RECOVERY`, all at once. Every susceptible person looks at all of their contacts.
// `read` gives the people's states, in the order of spawning.
import { expectColumn } from './expect-column.js';
import { adjacencyOf, MEAN_DEGREE } from './network.js';

export const STATES = { SUSCEPTIBLE: 0, SICK: 1, RECOVERED: 2 };
export const CHANCES = { INFECTION: 0.03, RECOVERY: 0.1 };
/** The chance to stay well, by the number of sick contacts. Nobody has 64 contacts. */
export const ESCAPES = Float64Array.from({ length: 64 }, (_, sick) => (1 - CHANCES.INFECTION) ** sick);

const { SUSCEPTIBLE, SICK, RECOVERED } = STATES;

/** How many frames the check follows, and by how many standard deviations their changes may stray. */
const CHECKED_FRAMES = 5;
const DEVIATIONS = 4;

export const firstStates = (size) =>
  Uint8Array.from({ length: size }, (_, row) => (row % 50 === 0 ? SICK : SUSCEPTIBLE));

/** The chance that a person goes on to the next state. */
function chanceOf(states, row, { starts, neighbours }) {
  if (states[row] === RECOVERED) return 0;
  if (states[row] === SICK) return CHANCES.RECOVERY;
  const sick = neighbours.subarray(starts[row], starts[row + 1]).filter((other) => states[other] === SICK);
  return 1 - (1 - CHANCES.INFECTION) ** sick.length;
}

function tallyFrame(tallies, before, after, network) {
  for (const [row, state] of before.entries()) {
    const chance = chanceOf(before, row, network);
    const change = after[row] - state;
    if (change !== 0 && (change !== 1 || chance === 0)) {
      throw new Error(`The state of row ${row} went from ${state} to ${after[row]}.`);
    }
    if (chance === 0) continue;
    tallies[state].changed += change;
    tallies[state].expected += chance;
    tallies[state].variance += chance * (1 - chance);
  }
}

export const epidemic = {
  name: 'epidemic',
  title: 'An epidemic on a network',
  size: 100_000,
  // The frames of its rise, the same for every row.
  frames: 20,
  // Rows draw different random numbers, so this holds each to the model's chances.
  async check({ size, step, read }) {
    const network = adjacencyOf(size);
    const tallies = ['infections', 'recoveries'].map((name) => ({
      name,
      changed: 0,
      expected: 0,
      variance: 0,
    }));
    for (let frame = 0; frame < CHECKED_FRAMES; frame++) {
      const before = read().slice();
      await step();
      tallyFrame(tallies, before, read(), network);
    }
    for (const { name, changed, expected, variance } of tallies) {
      if (changed > 0 && Math.abs(changed - expected) <= DEVIATIONS * Math.sqrt(variance)) continue;
      throw new Error(
        `${changed < expected ? 'Only ' : ''}${changed} of about ${Math.round(expected)} ${name} happened.`,
      );
    }
  },
  targets: ['kernel', 'kernel-shuffled'].map((row) => ({
    subject: `colonnade/${row}`,
    against: 'bare',
    within: 1.25,
  })),
};

// In the two cases below, `prepare` makes a world of people and a frame links them. `read` gives each one's
// contacts, as places in the order of spawning.

export const peopleFor = (links) => Math.max(Math.round(links / MEAN_DEGREE), 2 * MEAN_DEGREE);

function checkLinks({ size, read }) {
  const people = peopleFor(size);
  const { starts, neighbours } = adjacencyOf(people);
  const texts = read().map((contacts) => `[${contacts}]`);
  expectColumn(
    'the contacts',
    texts,
    people,
    (row) => `[${neighbours.subarray(starts[row], starts[row + 1])}]`,
  );
}

export const linking = {
  name: 'linking',
  title: "Linking the epidemic's network",
  size: 1_000_000,
  counts: 'links',
  frames: 2,
  check: checkLinks,
  targets: [{ subject: 'colonnade/link', against: 'colonnade/add', faster: 10 }],
};

export const linkMemory = {
  name: 'link-memory',
  title: "Memory for the epidemic's network",
  measures: 'memory',
  size: 1_000_000,
  counts: 'links',
  check: checkLinks,
  targets: [{ subject: 'colonnade/link', atMost: 20 }],
};
