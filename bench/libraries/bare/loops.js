import { adjacencyData, cellListData, stencilData } from '../../cases/loops.js';

export function stencil(size) {
  const { side, x, y, food } = stencilData(size);
  const totals = new Int32Array(size);
  function step() {
    for (let row = 0; row < size; row++) {
      const left = Math.max(x[row] - 2, 0);
      const right = Math.min(x[row] + 2, side - 1);
      const bottom = Math.min(y[row] + 2, side - 1);
      let sum = 0;
      for (let v = Math.max(y[row] - 2, 0); v <= bottom; v++) {
        for (let u = left; u <= right; u++) sum += food[v * side + u];
      }
      totals[row] += sum;
    }
  }
  return { step, read: () => totals };
}

export function adjacency(size) {
  const { starts, neighbours, load } = adjacencyData(size);
  const totals = new Int32Array(size);
  function step() {
    for (let row = 0; row < size; row++) {
      const end = starts[row + 1];
      let sum = 0;
      for (let i = starts[row]; i < end; i++) sum += load[neighbours[i]];
      totals[row] += sum;
    }
  }
  return { step, read: () => totals };
}

export function cellList(size) {
  const { side, x, y, starts, xs, ys } = cellListData(size);
  const totals = new Int32Array(size);
  function step() {
    for (let row = 0; row < size; row++) {
      const px = x[row];
      const py = y[row];
      const left = Math.max((px | 0) - 1, 0);
      const right = Math.min((px | 0) + 1, side - 1);
      const bottom = Math.min((py | 0) + 1, side - 1);
      let count = 0;
      for (let v = Math.max((py | 0) - 1, 0); v <= bottom; v++) {
        const end = starts[v * side + right + 1];
        for (let i = starts[v * side + left]; i < end; i++) {
          const dx = xs[i] - px;
          const dy = ys[i] - py;
          // An `if` here would be mispredicted for a third of the points.
          count += +(dx * dx + dy * dy <= 1);
        }
      }
      totals[row] += count;
    }
  }
  return { step, read: () => totals };
}
