import { array, component, createWorld, f32, i32, read, resource, simulation, u8, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';
import { adjacencyData, cellListData, stencilData } from '../../cases/loops.js';
import { gather } from './gather.js';
import { spawnColumns } from './spawn-columns.js';

const TYPES = { Uint8Array: u8, Int32Array: i32, Float32Array: f32 };

const fieldsOf = (arrays, fieldOf) =>
  Object.fromEntries(
    Object.entries(arrays).map(([name, values]) => [
      name,
      fieldOf(TYPES[values.constructor.name], values.length),
    ]),
  );

/** A kernel over an `agent` for each row of `columns`, with `arrays` in the resource `data`. */
function start(columns, arrays, options) {
  const Agent = component('Agent', { ...fieldsOf(columns, (type) => type), total: i32 });
  const Data = resource('Data', fieldsOf(arrays, array), arrays);
  const loop = kernel('loop', { query: { agent: write(Agent) }, uses: { data: read(Data) }, ...options });
  const world = createWorld(simulation({ systems: [loop] }));
  spawnColumns(world, Agent, columns);
  return {
    step: () => world.stepSync(1),
    read: () => gather(world.query({ agent: read(Agent) }), ({ agent }) => agent.total),
    dispose: () => world.dispose(),
  };
}

function sumAround({ agent }, { data, side }) {
  const left = Math.max(agent.x - 2, 0);
  const right = Math.min(agent.x + 2, side - 1);
  const bottom = Math.min(agent.y + 2, side - 1);
  let sum = 0;
  for (let v = Math.max(agent.y - 2, 0); v <= bottom; v++) {
    for (let u = left; u <= right; u++) sum += data.food[v * side + u];
  }
  agent.total += sum;
}

export function stencil(size) {
  const { side, x, y, food } = stencilData(size);
  return start({ x, y }, { food }, { constants: { side }, each: sumAround });
}

function sumNeighbours({ agent }, { data }) {
  const end = data.starts[agent.node + 1];
  let sum = 0;
  for (let i = data.starts[agent.node]; i < end; i++) sum += data.load[data.neighbours[i]];
  agent.total += sum;
}

export function adjacency(size) {
  const node = Int32Array.from({ length: size }, (_, row) => row);
  return start({ node }, adjacencyData(size), { each: sumNeighbours });
}

function countNear({ agent }, { data, side }) {
  const left = Math.max(Math.floor(agent.x) - 1, 0);
  const right = Math.min(Math.floor(agent.x) + 1, side - 1);
  const bottom = Math.min(Math.floor(agent.y) + 1, side - 1);
  let count = 0;
  for (let v = Math.max(Math.floor(agent.y) - 1, 0); v <= bottom; v++) {
    const end = data.starts[v * side + right + 1];
    for (let i = data.starts[v * side + left]; i < end; i++) {
      const dx = data.xs[i] - agent.x;
      const dy = data.ys[i] - agent.y;
      if (dx * dx + dy * dy <= 1) count++;
    }
  }
  agent.total += count;
}

export function cellList(size) {
  const { side, x, y, ...arrays } = cellListData(size);
  return start({ x, y }, arrays, { constants: { side }, each: countNear });
}
