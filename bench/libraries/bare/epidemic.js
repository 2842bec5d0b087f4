import { CHANCES, ESCAPES, firstStates, STATES } from '../../cases/epidemic.js';
import { adjacencyOf } from '../../cases/network.js';

const { SUSCEPTIBLE, SICK, RECOVERED } = STATES;
const { RECOVERY } = CHANCES;

export function start(size) {
  const { starts, neighbours } = adjacencyOf(size);
  const states = firstStates(size);
  const previous = states.slice();
  let frame = 0;

  /** From 0 up to 1: a hash of the frame and the person, which keeps no state in the loop. */
  function random(row) {
    let bits = Math.imul(frame * size + row, 0x9e3779b9);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits >>> 2) / 2 ** 30;
  }

  function step() {
    previous.set(states);
    frame++;
    for (let row = 0; row < size; row++) {
      const state = previous[row];
      if (state === SUSCEPTIBLE) {
        const end = starts[row + 1];
        let sick = 0;
        for (let i = starts[row]; i < end; i++) sick += +(previous[neighbours[i]] === SICK);
        if (random(row) >= ESCAPES[sick]) states[row] = SICK;
      } else if (state === SICK && random(row) < RECOVERY) states[row] = RECOVERED;
    }
  }
  return { step, read: () => states };
}
