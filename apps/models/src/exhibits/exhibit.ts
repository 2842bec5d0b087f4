import type { World } from 'colonnade';
import type { Numbers } from '../models/model.js';
import type { Raster } from '../picture/raster.js';

export interface Parameter {
  readonly label: string;
  readonly least: number;
  readonly greatest: number;
  /** The slider's. A step of 1 allows only whole numbers, and one that spans the range only its ends. */
  readonly step: number;
  /** Whether it is a field of the model's `Settings`, and so can change during a run. */
  readonly isLive?: true;
}

interface Measure {
  readonly label: string;
  readonly colour: string;
}

/** Draws a world as it is now. */
export type Painter = (raster: Raster) => void;

/** How the command line and the page present a model. */
export interface Exhibit<Params extends Numbers = Numbers> {
  readonly title: string;
  readonly summary: string;
  /** What the agents are called. */
  readonly agents: string;
  readonly caption: string;
  /** What the page opens with, in place of the defaults. */
  readonly onPage: Partial<Params>;
  readonly parameters: { readonly [Name in keyof Params]: Parameter };
  readonly measures: Readonly<Record<string, Measure>>;
  /** The plot's axis spans at least this. */
  readonly range: readonly [number, number];
  /** A published figure to print beside those of a run, if there is one for these parameters. */
  referenceFor?(params: Params): string | undefined;
  /** Whether nothing more can happen, so that the page can pause. */
  isOver?(measures: Numbers): boolean;
  /** Called before the first step. */
  painterOf(world: World, params: Params): Painter;
}
