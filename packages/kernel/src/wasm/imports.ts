import type { Place, Program } from '../ir/program.js';
import { type Code, unsigned, type ValueType } from './encoding.js';

/** The JavaScript that a module calls. */
export interface HostFunctions {
  /** `BodyHost.randomKey`. */
  key(half: 0 | 1): number;
  /** Holds back one lane's `commands.destroy` until `release`. */
  destroy(lane: number, entity: number): void;
  /** Records what is held back, lane by lane, which is the order of the rows. */
  release(): void;
}

type Signature = readonly [parameters: readonly ValueType[], results: readonly ValueType[]];

/** In the order of their indices. */
export const IMPORTS: Readonly<Record<keyof HostFunctions, Signature>> = {
  key: [['i32'], ['i32']],
  destroy: [['i32', 'f64'], []],
  release: [[], []],
};

/** The imported globals are addresses: that of the clock, then of each resource, each table and each root. */
export function globalOf(
  { resources, tables }: Pick<Program, 'resources' | 'tables'>,
  { space, owner }: Place,
): number {
  if (space === 'clock') return 0;
  if (space === 'resource') return 1 + owner;
  return 1 + resources.length + (space === 'root' ? tables.length : 0) + owner;
}

export function callHost(name: keyof HostFunctions, ...args: Code[]): Code {
  return [args, 0x10, unsigned(Object.keys(IMPORTS).indexOf(name))];
}
