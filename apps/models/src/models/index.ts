import * as epidemic from './epidemic.js';
import * as flocking from './flocking.js';
import * as melt from './melt.js';
import type { Model, Numbers } from './model.js';

export const MODELS = { flocking, melt, epidemic } satisfies Record<string, Model>;

export type ModelName = keyof typeof MODELS;

/** All that a worker must be told to define the same simulation as the main thread. */
export interface Choice {
  readonly name: ModelName;
  readonly params: Numbers;
}

export function modelOf({ name }: Choice): Model {
  return MODELS[name];
}
