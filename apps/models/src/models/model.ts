import type { Resource, Simulation, World, WorldOptions } from 'colonnade';

export type Numbers = Readonly<Record<string, number>>;

/** What each model's file exports. */
export interface Model<Params extends Numbers = Numbers> {
  /** The defaults. Every model has `agents`. */
  readonly params: Params;
  /** Holds those of the parameters that can change during a run, under the same names. */
  readonly Settings: Resource;
  readonly steps: number;
  readonly dt: number;
  /** Each worker calls this too, with the same parameters. */
  define(params: Params): Simulation;
  /** A world that is ready to be measured and stepped. */
  create(params: Params, seed: number, options?: WorldOptions): World;
  measure(world: World): Numbers;
}
