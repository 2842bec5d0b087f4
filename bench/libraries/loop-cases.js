import { lazy } from './lazy.js';

/** The three cases of loops that differ by row, each with one row called `variant`. */
export const onLoops = (variant, load) => ({
  stencil: { [variant]: lazy(load, 'stencil')() },
  adjacency: { [variant]: lazy(load, 'adjacency')() },
  'cell-list': { [variant]: lazy(load, 'cellList')() },
});
