import { describe, expect, test } from 'vitest';
import { asteroids } from '../cases/asteroids.js';
import { epidemic } from '../cases/epidemic.js';
import { flocking } from '../cases/flocking.js';
import { cases } from '../cases/index.js';
import { movement } from '../cases/movement.js';
import { measure } from '../harness/measure.js';
import { isNamed, rowsOf } from '../harness/rows.js';
import { Unavailable } from '../harness/unavailable.js';

// Bytes are slow to count, and probes.test.js sees to that.
const probes = { heldBytes: () => 0, bytesAllocatedBy: (work) => work() ?? 0 };
// Not a multiple of four, so a vector loop has a tail.
const settings = { size: 203, time: 1, probes };

/** Measures a row, with some of its functions replaced by `spoil`. */
async function measureRow(benchCase, row, spoil = () => ({})) {
  const implementation = await row.start(settings.size);
  try {
    return await measure(benchCase, { ...implementation, ...spoil(implementation) }, settings);
  } finally {
    await implementation.dispose?.();
  }
}

/** Does no work, but takes time: otherwise millions of frames would be counted, for a check to replay. */
function idle() {
  const end = performance.now() + 0.05;
  while (performance.now() < end);
}

describe.each(cases)('$name', (benchCase) => {
  const rows = rowsOf(benchCase);

  test.for(rows)('$name passes the check', async (row, { skip }) => {
    const figure = await measureRow(benchCase, row).catch((error) => {
      skip(error instanceof Unavailable && row.library === 'lammps', error.message);
      throw error;
    });
    expect(figure).toBeTypeOf('number');
  });

  // A library's rows of one case share their `read`. LAMMPS runs its own frames.
  const stepped = rows.filter(({ library }) => library !== 'lammps');
  const lastOfEach = [...new Map(stepped.map((row) => [row.library, row])).values()];
  test.each(lastOfEach)('$name fails the check when its frames do nothing', async (row) => {
    await expect(measureRow(benchCase, row, () => ({ step: idle }))).rejects.toThrow(
      /of row 0|Only 0 of|temperature is 1.4/,
    );
  });

  test('we have a row, and every target names rows that exist', () => {
    const named = benchCase.targets.flatMap(({ subject, against }) => [subject, against ?? subject]);
    const selectors = ['colonnade', ...named];
    expect(selectors.filter((selector) => !rows.some((row) => isNamed(row, selector)))).toEqual([]);
  });
});

test('the movement check finds one frame too many, one wrong row and one missing row', async () => {
  const [row] = rowsOf(movement);
  const oneMoreFrame = ({ step, read }) => ({
    read() {
      step();
      return read();
    },
  });
  const withY =
    (change) =>
    ({ read }) => ({ read: () => ({ ...read(), y: change(read().y) }) });
  await expect(measureRow(movement, row, oneMoreFrame)).rejects.toThrow('x of row 0');
  await expect(
    measureRow(
      movement,
      row,
      withY((y) => y.with(202, 0)),
    ),
  ).rejects.toThrow('y of row 202 is 0');
  await expect(
    measureRow(
      movement,
      row,
      withY((y) => y.slice(0, -1)),
    ),
  ).rejects.toThrow('Only 202 of 203');
});

test('the asteroid check finds frames of the wrong length, and a lost asteroid', async () => {
  const [row] = rowsOf(asteroids);
  const twice = ({ step }) => ({ step: () => step().then(step) });
  const oneLost = ({ read }) => ({ read: () => ({ ...read(), count: 202 }) });
  await expect(measureRow(asteroids, row, twice)).rejects.toThrow('Only 0 of 203');
  await expect(measureRow(asteroids, row, oneLost)).rejects.toThrow('202 asteroids, not 203');
});

test('the flocking check finds birds that fly on without steering', async () => {
  const [row] = rowsOf(flocking);
  const straight = ({ read }) => {
    const birds = read();
    const step = () => {
      for (const axis of ['x', 'y']) birds[axis] = birds[axis].map((at, i) => at + birds[`v${axis}`][i]);
    };
    return { step, read: () => birds };
  };
  await expect(measureRow(flocking, row, straight)).rejects.toThrow('vx of row 0');
});

test('the epidemic check finds infections that no contact caused', async () => {
  const [row] = rowsOf(epidemic);
  const unprovoked = () => {
    let isSick = false;
    const read = () => {
      const states = new Uint8Array(settings.size).fill(Number(isSick));
      isSick = true;
      return states;
    };
    return { read };
  };
  await expect(measureRow(epidemic, row, unprovoked)).rejects.toThrow('row 0 went from 0 to 1');
});
