import { type QuerySpec, querySpec } from '../query/spec.js';
import type { Terms } from '../query/terms.js';
import { checkName, defineLayout, type Fields } from '../schema/definition.js';
import { ColonnadeError, checkOptions, show } from '../schema/error.js';
import type { Layout } from '../schema/layout.js';
import type { CompiledBody } from './compiled.js';
import type { Pass } from './custom-use.js';
import type { CommonOptions, Constants, Empty, SystemOptions } from './options.js';
import { checkTiming, isPlainFunction, type Timing } from './timing.js';
import type { Reduction, UseSpec, Uses } from './uses.js';

declare const systemOf: unique symbol;

/** A function over entities, with the declaration of all that it reads and writes. */
export interface System {
  readonly [systemOf]: true;
  readonly name: string;
  /** @internal */
  readonly spec: SystemSpec;
}

type BodyKind = 'each' | 'chunk' | 'run';

/** A checked system. */
export interface SystemSpec extends Pick<CommonOptions<Uses, Constants, Fields>, 'setup' | 'teardown'> {
  readonly name: string;
  readonly kind: BodyKind;
  readonly body: (first: object, context?: object) => unknown;
  /** Absent for a `run` body. */
  readonly query: QuerySpec | undefined;
  /** In the order of declaration, which is also the order of the reductions' partials. */
  readonly uses: ReadonlyMap<string, UseSpec>;
  readonly constants: Constants;
  readonly after: readonly string[];
  readonly before: readonly string[];
  readonly mainThread: boolean;
  /** The object field, as `Mesh.node`, that keeps it on the main thread without its asking. */
  readonly objectField?: string;
  /** It is on the main thread because workers do not know it. */
  readonly guest?: true;
  readonly compiled: CompiledBody | undefined;
  readonly timing: Timing;
  /** Its own fields. They are the entry `state` of `uses` too, but no resource of the world's. */
  readonly state: Layout | undefined;
  readonly begin: ((context: object) => unknown) | undefined;
  readonly end: ((context: object) => unknown) | undefined;
}

const BODIES: readonly BodyKind[] = ['each', 'chunk', 'run'];
const CALLBACKS = ['begin', 'end', 'setup', 'teardown'] as const;
const OPTIONS = [
  ...['query', 'where', 'uses', 'constants', 'state', 'after', 'before', 'thread', 'every', 'delay', 'when'],
  ...BODIES,
  ...CALLBACKS,
];
const USES = ['access', 'lookup', 'query', 'reduction', 'custom'];

/** The names that every context has. */
const CONTEXT_NAMES: readonly string[] = ['dt', 'time', 'frame', 'commands', 'random'];

function invalid(message: string): ColonnadeError {
  return new ColonnadeError('BAD_DEFINITION', message);
}

export function isSystem(value: unknown): value is System {
  return (value as System | null | undefined)?.spec?.body !== undefined;
}

function checkBody(owner: string, options: Partial<Record<BodyKind, unknown>>): BodyKind {
  const kinds = BODIES.filter((kind) => options[kind] !== undefined);
  if (kinds.length !== 1) {
    throw invalid(
      `${owner} needs exactly one of each, chunk and run, and has ${kinds.join(' and ') || 'none'}.`,
    );
  }
  const body = options[kinds[0]];
  if (typeof body !== 'function')
    throw invalid(`"${kinds[0]}" of ${owner} must be a function, not ${show(body)}.`);
  if (!isPlainFunction(body)) {
    throw invalid(`${owner} has an async or generator body. A system must finish within its frame.`);
  }
  return kinds[0];
}

function checkCallbacks(
  owner: string,
  kind: BodyKind,
  options: Partial<Record<(typeof CALLBACKS)[number], unknown>>,
): void {
  for (const name of CALLBACKS) {
    if (options[name] !== undefined && !isPlainFunction(options[name]))
      throw invalid(
        `"${name}" of ${owner} must be a function that is not async, not ${show(options[name])}.`,
      );
  }
  if (kind === 'run' && (options.begin ?? options.end) !== undefined)
    throw invalid(`${owner} has a run body, so it has no chunks to begin or end. Move that code into run.`);
}

function checkUses(owner: string, uses: Uses): Map<string, UseSpec> {
  if (typeof uses !== 'object' || uses === null || Array.isArray(uses)) {
    throw invalid(`"uses" of ${owner} must be a record such as { wind: read(Wind) }, not ${show(uses)}.`);
  }
  const checked = new Map(Object.entries(uses) as [string, UseSpec][]);
  const reduced = new Set<unknown>();
  for (const [name, use] of checked) {
    const place = `"${name}" in the uses of ${owner}`;
    if (CONTEXT_NAMES.includes(name)) throw invalid(`${place} is a name that every context has. Rename it.`);
    if (!USES.includes(use?.use)) {
      throw invalid(
        `${place} must be a declaration such as read(R), lookup(read(C)), lookup(previous(C)) or query(…), not ${show(use)}.`,
      );
    }
    if (use.use === 'access' && use.layout.kind !== 'resource') {
      throw invalid(
        `${place} names the component ${use.layout.name}. Put it in "query", or wrap it in lookup(…).`,
      );
    }
    if (use.use === 'reduction') {
      if (reduced.has(use.slot))
        throw invalid(`${place} is a second reduction into ${use.layout.name}.${use.slot.name}.`);
      reduced.add(use.slot);
    }
  }
  return checked;
}

function checkConstants(owner: string, constants: Constants, uses: SystemSpec['uses']): Constants {
  if (typeof constants !== 'object' || Array.isArray(constants)) {
    throw invalid(
      `"constants" of ${owner} must be a record such as { gravity: 9.8 }, not ${show(constants)}.`,
    );
  }
  const taken = Object.keys(constants).find((name) => CONTEXT_NAMES.includes(name) || uses.has(name));
  if (taken !== undefined) {
    throw invalid(
      `"${taken}" in the constants of ${owner} is a name that its context already has. Rename it.`,
    );
  }
  return { ...constants };
}

function checkOrdering(place: string, ordering: unknown): string[] {
  if (!Array.isArray(ordering)) throw invalid(`${place} must be an array of systems, not ${show(ordering)}.`);
  return ordering.flat(Infinity).map((other) => {
    if (typeof other === 'string') return other;
    if (isSystem(other)) return other.name;
    throw invalid(`${place} holds ${show(other)}, which is neither a system nor a system's name.`);
  });
}

/** Checks a system as a user wrote it. A kernel's body only reads its state. */
export function systemSpec<Q extends Terms, U extends Uses, C extends Constants, S extends Fields>(
  name: string,
  options: SystemOptions<Q, U, C, S>,
  writesState = true,
): SystemSpec {
  checkName('system', name);
  const owner = `system "${name}"`;
  checkOptions('BAD_DEFINITION', owner, options, OPTIONS);
  const kind = checkBody(owner, options);
  if (kind === 'run' && (options.query !== undefined || options.where !== undefined)) {
    throw invalid(
      `${owner} has a run body, which visits no entities. Move its query to uses: { name: query(…) }.`,
    );
  }
  if (options.thread !== undefined && options.thread !== 'main') {
    throw invalid(`"thread" of ${owner} can only be 'main', not ${show(options.thread)}.`);
  }
  checkCallbacks(owner, kind, options);
  const uses = checkUses(owner, options.uses ?? {});
  const state =
    options.state === undefined
      ? undefined
      : defineLayout('resource', `${name}.state`, options.state, undefined);
  if (state !== undefined) {
    if (uses.has('state')) throw invalid(`${owner} has state, and "state" in its uses too. Rename that one.`);
    uses.set('state', { use: 'access', layout: state, writes: writesState, optional: false });
  }
  const query = kind === 'run' ? undefined : querySpec(owner, options.query ?? {}, options.where ?? []);
  for (const [key, use] of uses) {
    if (kind === 'each' && use.use === 'custom' && use.forRows !== undefined)
      uses.set(key, use.forRows(query as QuerySpec, `"${key}" in the uses of ${owner}`));
  }
  const spec: SystemSpec = {
    name,
    kind,
    body: options[kind] as SystemSpec['body'],
    query,
    uses,
    constants: checkConstants(owner, options.constants ?? {}, uses),
    after: checkOrdering(`"after" of ${owner}`, options.after ?? []),
    before: checkOrdering(`"before" of ${owner}`, options.before ?? []),
    mainThread: options.thread === 'main',
    compiled: undefined,
    timing: checkTiming(owner, options),
    state,
    begin: options.begin as SystemSpec['begin'],
    end: options.end as SystemSpec['end'],
    setup: options.setup as SystemSpec['setup'],
    teardown: options.teardown as SystemSpec['teardown'],
  };
  const objectField = spec.mainThread ? undefined : objectFieldOf(spec);
  const implied = queriesOf(spec).flatMap(({ sieves }) => sieves.flatMap(({ uses }) => Object.entries(uses)));
  const whole = { ...spec, uses: new Map([...spec.uses, ...(implied as [string, UseSpec][])]) };
  return objectField === undefined ? whole : { ...whole, mainThread: true, objectField };
}

function objectFieldOf(spec: SystemSpec): string | undefined {
  const used = [...spec.uses.values()].filter((use) => use.use !== 'query' && use.use !== 'reduction');
  for (const { layout } of [...queriesOf(spec).flatMap(({ terms }) => terms), ...used]) {
    const slot = layout?.slots.find(({ kind }) => kind === 'object');
    if (slot !== undefined) return `${layout?.name}.${slot.name}`;
  }
  return undefined;
}

export function reductionsOf(spec: SystemSpec): Reduction[] {
  return [...spec.uses.values()].filter((use) => use.use === 'reduction');
}

/** See `CustomUse`. */
export function reorders(spec: SystemSpec): boolean {
  return [...spec.uses.values()].some((use) => use.use === 'custom' && use.reorders);
}

export function passesOf(spec: SystemSpec): Pass[] {
  return [...spec.uses.values()].flatMap((use) => (use.use === 'custom' && use.passes) || []);
}

/** A system's own query, if it has one, and then those in its `uses`. */
export function queriesOf(spec: SystemSpec): QuerySpec[] {
  const used = [...spec.uses.values()].flatMap((use) =>
    use.use === 'query' ? [use.spec] : (use.use === 'custom' && use.within) || [],
  );
  return spec.query === undefined ? used : [spec.query, ...used];
}

export function systemFrom(spec: SystemSpec): System {
  return Object.freeze({ name: spec.name, spec }) as System;
}

/**
 * Defines a system. Its body may run on any thread, so it must keep its data in components,
 * resources and `state`, and touch only what `query` and `uses` declare.
 */
export function system<
  Q extends Terms = Empty,
  U extends Uses = Empty,
  C extends Constants = Empty,
  S extends Fields = Empty,
>(name: string, options: SystemOptions<Q, U, C, S>): System {
  return systemFrom(systemSpec(name, options));
}
