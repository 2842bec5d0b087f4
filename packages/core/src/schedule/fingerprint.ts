import { describeQuery } from '../query/spec.js';
import type { KernelMode } from '../system/compiled.js';
import { type ConstantDigests, digestConstants } from '../system/constant-digests.js';
import type { SystemSpec } from '../system/system.js';
import type { UseSpec } from '../system/uses.js';
import type { Plan } from './simulation.js';
import type { Stage } from './stage.js';

/** What threads must agree on, as pairs of a subject and its description. */
export type Fingerprint = readonly (readonly [string, string])[];

function describeUse(use: UseSpec): unknown {
  if (use.use === 'query') return describeQuery(use.spec);
  return [
    use.use === 'custom' ? [use.through, use.within?.map(describeQuery), use.signature] : use.use,
    use.layout?.name,
    use.use === 'reduction' ? [use.operation, use.slot.name] : use.writes,
  ];
}

// A body's source is left out: a bundler may minify the worker's copy differently.
function describeSystem(system: SystemSpec): string {
  const { kind, query, uses, mainThread, compiled, state, begin, end, constants } = system;
  const used = [...uses].map(([name, use]) => [name, describeUse(use)]);
  return JSON.stringify([
    kind,
    query && describeQuery(query),
    used,
    mainThread,
    compiled?.signature,
    state?.describe(),
    !begin,
    !end,
    mainThread || Object.keys(constants).sort(),
  ]);
}

const CONSTANT = 'the constant ';

/** A kernel has read its constants at its definition. A system reads them as it runs. */
function constantsOf(
  { name, constants, mainThread, compiled }: SystemSpec,
  kernels: KernelMode,
): Fingerprint {
  if (mainThread) return [];
  const listed = (owner: string, digests: ConstantDigests): Fingerprint =>
    digests.map(([path, digest]) => [`${CONSTANT}"${path}" of ${owner} "${name}"`, String(digest)]);
  const isLive = compiled === undefined || kernels === 'javascript';
  return [
    ...listed('kernel', compiled?.constants ?? []),
    ...listed('system', isLive ? digestConstants(constants) : []),
  ];
}

/** A worker does not yet know how the world runs kernels, so it leaves out `kernels`, and covers every mode. */
export function fingerprint(plan: Plan, kernels: KernelMode = 'javascript'): Fingerprint {
  const order = (stages: readonly Stage[]): string[][] =>
    stages.map((stage) => stage.map((node) => node.system.name));
  const names = (named: readonly { name: string }[]): string => JSON.stringify(named.map((one) => one.name));
  return [
    ...plan.systems.map((system) => [`system "${system.name}"`, describeSystem(system)] as const),
    ...plan.systems.flatMap((system) => constantsOf(system, kernels)),
    ...plan.layouts.map((layout) => [`${layout.kind} "${layout.name}"`, layout.describe()] as const),
    [
      'the order of the systems',
      JSON.stringify([order(plan.startup), order(plan.frame), names(plan.systems)]),
    ],
    ['the order of the components', names(plan.layouts)],
    ['chunkRows', String(plan.chunkRows)],
  ];
}

/** The first way in which a worker's simulation differs from the main thread's, if it does. */
export function firstDifference(main: Fingerprint, worker: Fingerprint): string | undefined {
  const [ours, theirs] = [new Map(main), new Map(worker)];
  const isConstant = (subject: string): boolean => subject.startsWith(CONSTANT);
  // Either side may list parts of a constant that the other does not. The digest of their whole then tells.
  for (const subject of ours.keys())
    if (!theirs.has(subject) && !isConstant(subject)) return `it lacks ${subject}`;
  for (const subject of theirs.keys())
    if (!ours.has(subject) && !isConstant(subject)) return `it has ${subject}, which the world lacks`;
  for (const [subject, text] of ours) {
    if ((theirs.get(subject) ?? text) === text) continue;
    const remedy = isConstant(subject)
      ? '. Each thread computes its own constants, so keep a setting in a resource'
      : '';
    return `${subject} is not the same there${remedy}`;
  }
  return undefined;
}
