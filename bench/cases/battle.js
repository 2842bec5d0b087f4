// A whole frame of the mass battle in apps/attack-and-defend, its searches, messages and commands included.
// `read` gives `{ fielded, alive, kills, health, attacking }`, where `health` is that of all soldiers together.

/** A battle that has worn itself out, or has not begun, would be cheap to step. */
const LEAST_ALIVE = 0.6;
const LEAST_ATTACKING = 0.25;
/** Longer than the slowest weapon takes to reload. */
const VOLLEY_FRAMES = 25;

export const battle = {
  name: 'battle',
  title: 'The mass battle of Attack and Defend',
  size: 100_000,
  // A battle changes as it goes, so every row times the same frames.
  frames: 100,
  async check({ step, read }) {
    const before = read();
    const { fielded, alive, kills, attacking } = before;
    if (attacking < LEAST_ATTACKING * alive) {
      throw new Error(`Only ${attacking} of ${alive} soldiers are attacking.`);
    }
    if (kills === 0 || alive + kills !== fielded || alive < LEAST_ALIVE * fielded) {
      throw new Error(`Of ${fielded} soldiers, ${alive} are alive and ${kills} were killed.`);
    }
    for (let frame = 0; frame < VOLLEY_FRAMES; frame++) await step();
    if (!(read().health < before.health)) throw new Error('No soldier was hurt.');
  },
  targets: [
    { subject: 'colonnade/2-threads', against: 'colonnade/1-thread', faster: 1.7 },
    { subject: 'colonnade/1-thread', against: 'colonnade/a-tenth', within: 12 },
    { subject: 'colonnade/2-threads', against: 'colonnade/a-tenth-2-threads', within: 12 },
  ],
};
