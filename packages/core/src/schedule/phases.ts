import { passesOf, type SystemSpec } from '../system/system.js';
import type { Node, Stage } from './stage.js';

/** What a system does in turn, besides its passes. Only a body or a pass is split over threads. */
export const PHASES = ['body', 'begin', 'end'] as const;

/** A number stands for one of the system's passes. */
type Phase = (typeof PHASES)[number] | number;

/** One phase of a system, as a node of the task board. */
export interface PhaseNode extends Pick<Node, 'system' | 'waitsFor'> {
  readonly phase: Phase;
  /** The system's place in its stage. */
  readonly place: number;
}

/** A system's phases, in order. */
function phasesIn(system: SystemSpec): Phase[] {
  const passes = passesOf(system);
  const numbers = (late: boolean): number[] =>
    [...passes.keys()].filter((i) => !!passes[i].afterBegin === late);
  const edge = (name: 'begin' | 'end'): Phase[] => (system[name] === undefined ? [] : [name]);
  return [...numbers(false), ...edge('begin'), ...numbers(true), 'body', ...edge('end')];
}

/** A stage's graph, with a node of its own for each pass, `begin` and `end`. */
export function phasesOf(stage: Stage): PhaseNode[] {
  const nodes: PhaseNode[] = [];
  const lastOf: number[] = [];
  const lastSharing = new Map<string, number>();
  for (const [place, { system, waitsFor }] of stage.entries()) {
    const earlier = new Set(waitsFor.map((other) => lastOf[other]));
    for (const phase of phasesIn(system)) {
      const shares = typeof phase === 'number' ? passesOf(system)[phase].shares : undefined;
      if (shares !== undefined) {
        if (lastSharing.has(shares)) earlier.add(lastSharing.get(shares) as number);
        lastSharing.set(shares, nodes.length);
      }
      lastOf[place] = nodes.push({ system, phase, place, waitsFor: [...earlier] }) - 1;
      earlier.clear();
      earlier.add(lastOf[place]);
    }
  }
  return nodes;
}
