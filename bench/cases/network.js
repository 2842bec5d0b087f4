import { seeded } from './seeded.js';

export const MEAN_DEGREE = 10;

/**
 * A random network with no loop and no edge twice. Each edge is two links, one each way, and link `i` goes from
 * node `sources[i]` to node `targets[i]`. They come in no order.
 */
export function randomNetwork(nodes) {
  const random = seeded(1);
  const links = Math.min(MEAN_DEGREE, nodes - 1) * nodes;
  const [sources, targets] = [0, 1].map(() => new Int32Array(links - (links % 2)));
  const edges = new Set();
  for (let at = 0; at < sources.length; ) {
    const [a, b] = [Math.floor(random() * nodes), Math.floor(random() * nodes)];
    const edge = Math.min(a, b) * nodes + Math.max(a, b);
    if (a === b || edges.has(edge)) continue;
    edges.add(edge);
    sources[at] = targets[at + 1] = a;
    targets[at] = sources[at + 1] = b;
    at += 2;
  }
  return { sources, targets };
}

/** Sorts `values` by their `keys`, which are below `count`. Those of key `k` lie from `starts[k]` up to `starts[k + 1]`. */
export function groupBy(keys, count, values) {
  const starts = new Int32Array(count + 1);
  for (const key of keys) starts[key + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const sorted = values.slice();
  for (let i = 0; i < keys.length; i++) sorted[next[keys[i]]++] = values[i];
  return { starts, sorted };
}

/** The random network as adjacency arrays. */
export function adjacencyOf(nodes) {
  const { sources, targets } = randomNetwork(nodes);
  const { starts, sorted } = groupBy(sources, nodes, targets);
  return { starts, neighbours: sorted };
}
