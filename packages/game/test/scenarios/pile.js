import { collisions, transforms } from 'colonnade/game';

export const pile = {
  systems: [transforms, collisions({ capacity: 1000, contacts: 5000 }).systems],
  chunkRows: 16_384,
};
