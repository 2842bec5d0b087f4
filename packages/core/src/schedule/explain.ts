import type { SystemSpec } from '../system/system.js';
import type { Arrangement } from './arrange.js';
import type { Node, Stage } from './stage.js';

/** The stages of a simulation, or of a world whose systems have changed. */
export interface Explained extends Arrangement {
  readonly startup: readonly Stage[];
}

export function placement({ system, whole }: Node): string {
  if (system.objectField) return `runs on the main thread, because ${system.objectField} is an object`;
  if (system.guest) return 'runs on the main thread, because it is not in the simulation that workers serve';
  if (system.mainThread) return "runs on the main thread, because it has thread: 'main'";
  if (system.kind === 'run') return 'is one task, on any thread';
  if (whole !== undefined) return `runs its chunks in order on one thread, because ${whole}`;
  return 'is split over threads by chunk';
}

function occasions({ timing: { first, every, when } }: SystemSpec): string[] {
  const lines = when.map(
    (one) => `only when ${typeof one === 'function' ? 'its condition holds' : one.text}`,
  );
  if (first === undefined) return lines;
  return [...lines, `${every === Infinity ? 'once,' : `every ${every} s, first`} after ${first} s`];
}

/** The schedule as text: the order, the reason for every edge, and why any system is not split. */
export function explain(stages: Explained, isDisabled?: (name: string) => boolean): string {
  const explainStage = (stage: Stage): string[] => [
    ...stage.flatMap((node) => [
      `  "${node.system.name}" ${placement(node)}`,
      ...(isDisabled?.(node.system.name) ? ['    is disabled'] : []),
      ...(node.system.compiled ? [`    ${node.system.compiled.explanation}`] : []),
      ...occasions(node.system).map((occasion) => `    runs ${occasion}`),
      ...node.edges.map(
        ({ from, reasons }) => `    waits for "${stage[from].system.name}": ${reasons.join('; ')}`,
      ),
    ]),
    '  commands apply',
  ];
  const part = (title: string, of: readonly Stage[]): string[] =>
    of.length === 0 ? [] : [title, ...of.flatMap(explainStage)];
  return [
    ...part('At startup:', stages.startup),
    ...part('On leaving a state:', stages.leaving),
    ...part('On entering a state:', stages.entering),
    'In each frame:',
    ...stages.frame.flatMap(explainStage),
  ].join('\n');
}
