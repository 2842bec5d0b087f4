import { type Simulation, simulation } from 'colonnade';
import { damage, motion, transforms } from 'colonnade/game';
import { attack, fly } from './fighting.js';
import { spotShots, spotUnits } from './fog.js';
import { loosenRanks } from './formation.js';
import { findMiddles, jostle, march } from './marching.js';
import { opponent } from './opponent.js';
import { earn, obey } from './orders.js';
import { countFallen, crumble, referee } from './outcome.js';
import { targeting } from './targeting.js';

export const sim: Simulation = simulation({
  startup: [loosenRanks],
  systems: [
    [spotUnits, spotShots, findMiddles],
    [earn, opponent, obey],
    [targeting, attack, march, jostle, fly, motion],
    [crumble, damage, countFallen, referee],
    transforms,
  ],
  // Short chunks even out the threads' shares, since an archer's search costs more than a knight's.
  chunkRows: 2048,
});
