import { layoutsOf } from '../query/spec.js';
import { type Definition, definitionLayout } from '../schema/definition.js';
import { ColonnadeError, checkOptions, show } from '../schema/error.js';
import type { Layout } from '../schema/layout.js';
import { duplicateName, Registry } from '../schema/registry.js';
import { MAX_CHUNK_ROWS, MIN_CHUNK_ROWS } from '../storage/chunk-record.js';
import { isSystem, queriesOf, type System, type SystemSpec } from '../system/system.js';
import { conditionsOf } from '../system/timing.js';
import { type Arrangement, arrange, checkStartup } from './arrange.js';
import { orderSteps, type Step } from './order.js';
import { type Stage, stagesOf } from './stage.js';

/** In a list of systems, applies the commands recorded so far, so that later systems see their effect. */
export const flush: unique symbol = Symbol('flush');

/** Systems and flushes, in order. Arrays can nest, so a plugin is an array. */
export type SystemList = readonly (System | typeof flush | SystemList)[];

/** What {@link simulation} takes. */
export interface SimulationOptions {
  /** Run in every frame. */
  readonly systems: SystemList;
  /** Run once, before the first frame, with a `dt` of 0. */
  readonly startup?: SystemList;
  /** Definitions that no system declares, but that workers or saved data need. */
  readonly components?: readonly Definition[];
  /**
   * The most rows in a chunk: a power of two from 16 to 16,384, the default. Lower it to spread few,
   * costly entities over threads.
   */
  readonly chunkRows?: number;
}

declare const simulationOf: unique symbol;

/** Systems in their order. It holds no state, so any number of worlds and workers can share it. */
export interface Simulation {
  readonly [simulationOf]: true;
  /** @internal */
  readonly plan: Plan;
}

/** A checked simulation. Every list has the same order on every thread. */
export interface Plan extends Arrangement {
  readonly layouts: readonly Layout[];
  readonly systems: readonly SystemSpec[];
  readonly startup: readonly Stage[];
  readonly chunkRows: number;
}

function checkArray(option: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flat(Infinity);
  throw new ColonnadeError(
    'BAD_DEFINITION',
    `"${option}" of a simulation must be an array, not ${show(value)}.`,
  );
}

export function checkSteps(option: string, list: unknown): Step[] {
  const names = new Set<string>();
  return checkArray(option, list).map((step) => {
    if (step === flush) return undefined;
    if (!isSystem(step)) {
      throw new ColonnadeError(
        'BAD_DEFINITION',
        `"${option}" holds ${show(step)}, which is neither a system nor flush.`,
      );
    }
    if (names.has(step.name)) {
      throw new ColonnadeError(
        'DUPLICATE_NAME',
        `"${option}" holds two systems named "${step.name}". Drop or rename one.`,
      );
    }
    names.add(step.name);
    return step.spec;
  });
}

function checkChunkRows(rows: number): number {
  if (
    Number.isInteger(rows) &&
    rows >= MIN_CHUNK_ROWS &&
    rows <= MAX_CHUNK_ROWS &&
    (rows & (rows - 1)) === 0
  ) {
    return rows;
  }
  throw new ColonnadeError(
    'BAD_DEFINITION',
    `chunkRows must be a power of two from ${MIN_CHUNK_ROWS} to ${MAX_CHUNK_ROWS}, not ${show(rows)}.`,
  );
}

export function layoutsUsedBy(system: SystemSpec): Layout[] {
  const direct = [...system.uses.values()].flatMap((use) => ('layout' in use && use.layout) || []);
  const tested = conditionsOf(system.timing).map(({ layout }) => layout);
  return [...queriesOf(system).flatMap(layoutsOf), ...direct, ...tested].filter(
    (layout) => layout !== system.state,
  );
}

/** Puts systems in order and works out which can overlap. It throws if their orderings form a cycle. */
export function simulation(options: SimulationOptions): Simulation {
  checkOptions('BAD_DEFINITION', 'simulation', options, ['systems', 'startup', 'components', 'chunkRows']);
  const startup = checkSteps('startup', options.startup ?? []);
  for (const step of startup) if (step !== undefined) checkStartup(step);
  const frame = checkSteps('systems', options.systems);
  const systems = [...new Set([...startup, ...frame])].filter((step) => step !== undefined);
  const twin = systems.find((system, place) => systems.findIndex(({ name }) => name === system.name) < place);
  if (twin !== undefined) throw duplicateName(twin.name);
  const listed = checkArray('components', options.components ?? []).map((one) =>
    definitionLayout('"components"', one),
  );
  const plan: Plan = {
    layouts: new Registry([...systems.flatMap(layoutsUsedBy), ...listed]).layouts,
    systems,
    startup: stagesOf(orderSteps(startup)),
    ...arrange(frame),
    chunkRows: checkChunkRows(options.chunkRows ?? MAX_CHUNK_ROWS),
  };
  return Object.freeze({ plan }) as Simulation;
}

/** The plan of an argument that must be a simulation. */
export function planOf(caller: string, value: Simulation): Plan {
  if (value?.plan !== undefined) return value.plan;
  throw new ColonnadeError(
    'BAD_ARGUMENT',
    `${caller} takes the result of simulation({ systems }), not ${show(value)}.`,
  );
}
