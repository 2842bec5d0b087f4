import type { Recorder } from '../commands/recorder.js';
import { HEADER } from '../memory/header.js';
import type { Heap } from '../memory/heap.js';
import { ListReader } from '../query/list-reader.js';
import { type ComponentLookup, createLookup } from '../query/lookup.js';
import { resourceView } from '../query/place-view.js';
import type { Cursor } from '../query/row-accessors.js';
import { borrowRowView, type RowView } from '../query/row-view.js';
import type { QuerySpec } from '../query/spec.js';
import type { Entity } from '../schema/entity.js';
import type { Layout } from '../schema/layout.js';
import { GOLDEN, mix, mixText } from '../schema/mix.js';
import { refusePromise } from '../schema/promise.js';
import type { Registry } from '../schema/registry.js';
import { createMarker, type Marker } from '../storage/marks.js';
import type { BodyHost, ChunkRunner, KernelMode } from './compiled.js';
import type { PassRunner, Provided } from './custom-use.js';
import { draw } from './random.js';
import { ChunkReducer, combine, IDENTITY, storeResult } from './reduction.js';
import { passesOf, reductionsOf, reorders, type SystemSpec } from './system.js';
import type { Reduction, UseSpec } from './uses.js';

/** What one thread has of one world. */
export interface ThreadState {
  readonly heap: Heap;
  readonly registry: Registry;
  readonly recorder: Recorder;
  /** Addresses, by id. */
  readonly resources: ReadonlyMap<number, number>;
  readonly kernels: KernelMode;
  readonly debug: boolean;
}

type Frame = Record<'dt' | 'time' | 'frame', number>;

const FIRST_ROW: Cursor = { row: 0 };
/** For `begin` and `end`: the place by which the task is ordered, and a random stream that is no entity's. */
const EDGES = { begin: { from: -1, stream: [-1] }, end: { from: 2 ** 30, stream: [-2] } } as const;

/** Runs one system's body on one thread. */
export class Runner implements BodyHost {
  readonly heap: Heap;
  readonly kernels: KernelMode;
  readonly clock: number;
  /** Where its `state` is, if it has any. */
  readonly stateAddress: number;
  /** The row being visited; always the first for a `chunk` or `run` body. */
  cursor = FIRST_ROW;
  /** The system's functions, or what stands in for them in debug mode. */
  protected functions: Pick<SystemSpec, 'body' | 'begin' | 'end'>;
  protected readonly list: ListReader | undefined;
  readonly reductions: readonly Reduction[];
  readonly passes: readonly PassRunner[];
  /** How many of the passes come before `begin`. */
  private readonly earlyPasses: number;
  private readonly reducers: ChunkReducer[] = [];
  private readonly provided: Provided[] = [];
  /** Those whose value in the context can change, by name. */
  private readonly changing: [string, Provided][] = [];
  /** Those that stay open until a task ends. */
  private readonly markers: Marker[] = [];
  private readonly context: Frame;
  private edgeContext: Frame | undefined;
  private readonly nameKeys: readonly number[];
  private compiled: ChunkRunner | undefined;

  // The random stream of the row being visited.
  private entities: ArrayLike<number> = [0];
  private streamRow = -1;
  private calls = 0;

  /** `addresses` are that of the system's own chunk list, one for each of its `uses`, and its clock's. */
  constructor(
    readonly spec: SystemSpec,
    readonly thread: ThreadState,
    private readonly addresses: readonly number[],
  ) {
    this.functions = spec;
    this.heap = thread.heap;
    this.kernels = thread.kernels;
    this.clock = addresses[1 + spec.uses.size];
    this.stateAddress = this.addressOf('state');
    this.reductions = reductionsOf(spec);
    this.nameKeys = [mixText(spec.name, 0), mixText(spec.name, GOLDEN)];
    this.list = spec.query && this.readerOf(spec.query, addresses[0], this.reductions.length);
    this.context = Object.fromEntries([
      // Not whole numbers, so that the object starts out in the shape that it will keep.
      ...['dt', 'time', 'frame'].map((name) => [name, 0.5]),
      ['commands', thread.recorder.commands],
      ['random', (): number => this.random()],
      ...Object.entries(spec.constants),
      ...[...spec.uses].map(([name, use], index) => [name, this.provide(name, use, addresses[1 + index])]),
    ]);
    this.passes = this.provided.flatMap(({ passes }) => passes ?? []);
    this.earlyPasses = passesOf(spec).filter(({ afterBegin }) => !afterBegin).length;
  }

  resourceAddress(layout: Layout): number {
    if (layout === this.spec.state) return this.stateAddress;
    return this.thread.resources.get(this.thread.registry.idOf(layout)) as number;
  }

  /** The address that an entry of `uses` was placed at. */
  addressOf(name: string): number {
    return this.addresses[1 + [...this.spec.uses.keys()].indexOf(name)];
  }

  markerOf(layout: Layout, held: boolean): Marker {
    const marker = createMarker(this.heap, this.thread.registry.idOf(layout), layout);
    if (held && layout.marker !== undefined) this.markers.push(marker);
    return marker;
  }

  lookupOf(layout: Layout, writes: boolean): ComponentLookup {
    const marker = writes ? this.markerOf(layout, true) : undefined;
    return createLookup(this.heap, this.thread.registry.idOf(layout), layout, marker);
  }

  randomKey(half: 0 | 1): number {
    return mix(this.heap.i32[(HEADER.randomKey >> 2) + half] ^ this.nameKeys[half]);
  }

  destroy(entity: number): void {
    this.thread.recorder.commands.destroy(entity as Entity);
  }

  /** The entity that an `each` body is visiting, or `noEntity`. */
  get entity(): number {
    return this.spec.kind === 'each' ? Math.max(0, this.entities[this.cursor.row]) : 0;
  }

  /** Runs the whole system. */
  runAll(): void {
    const { passes, earlyPasses } = this;
    for (let i = 0; i < earlyPasses; i++) this.runPhase(i, 0, passes[i].size());
    if (this.spec.begin !== undefined) this.runEdge('begin');
    for (let i = earlyPasses; i < passes.length; i++) this.runPhase(i, 0, passes[i].size());
    this.run(0, this.list === undefined ? 0 : this.list.length);
    if (this.reductions.length > 0 || this.provided.length > 0) this.finish();
    if (this.spec.end !== undefined) this.runEdge('end');
  }

  /** Runs one task: a part of the body or of a pass, or the whole of `begin` or `end`. */
  runPhase(phase: 'body' | keyof typeof EDGES | number, from: number, to: number): void {
    if (phase === 'body') this.run(from, to);
    else if (typeof phase !== 'number') this.runEdge(phase);
    // A pass with no parts may have no memory either.
    else if (from < to) this.passes[phase].run(from, to);
  }

  private runEdge(edge: keyof typeof EDGES): void {
    this.run(EDGES[edge].from, 0, edge);
    if (edge === 'end') for (const use of this.provided) use.finish?.();
  }

  /** Runs places `from` to `to`, exclusive, of the chunk list. A `run` body ignores both. */
  run(from: number, to: number, edge?: keyof typeof EDGES): void {
    const { provided } = this;
    this.thread.recorder.pinned = this.spec.mainThread;
    for (let i = 0; i < provided.length; i++) provided[i].beginTask?.(from);
    try {
      if (edge === undefined) this.runBody(from, to);
      else this.callEdge(edge);
    } finally {
      for (let i = 0; i < this.markers.length; i++) this.markers[i].close();
    }
    for (let i = 0; i < provided.length; i++) provided[i].endTask?.();
  }

  private callEdge(edge: keyof typeof EDGES): void {
    this.edgeContext ??= this.contextForEdges();
    this.update(this.edgeContext);
    this.cursor = FIRST_ROW;
    this.beginScope(EDGES[edge].stream);
    refusePromise(this.functions[edge]?.call(undefined, this.edgeContext));
  }

  private runBody(from: number, to: number): void {
    const { spec, list } = this;
    if (spec.compiled !== undefined && this.kernels !== 'javascript') {
      if (from === to) return;
      this.compiled ??= spec.compiled.bind(this);
      (list as ListReader).runCompiled(this.compiled, from, to);
      return;
    }
    this.update(this.context);
    if (list === undefined) {
      const { body } = this.functions;
      this.beginScope(this.entities);
      refusePromise(body(this.context));
    } else if (spec.kind === 'chunk') this.runChunks(list, from, to, undefined);
    else {
      const rows = borrowRowView(list.spec);
      try {
        this.runChunks(list, from, to, rows);
      } finally {
        rows.release();
      }
    }
  }

  /** Stores the reductions' results. The thread that ends the body's last task calls it. */
  finish(): void {
    const { list, heap } = this;
    for (let index = 0; index < this.reductions.length; index++) {
      const reduction = this.reductions[index];
      const { operation } = reduction;
      let result = list === undefined ? this.reducers[index].partial() : IDENTITY[operation];
      for (let place = 0; list !== undefined && place < list.length; place++) {
        result = combine(operation, result, heap.f64[this.partialsAt(list, place) + index]);
      }
      storeResult(heap, reduction, this.resourceAddress(reduction.layout), result);
    }
    if (this.spec.end === undefined) for (const use of this.provided) use.finish?.();
  }

  /** Brings a context up to date, as a task starts. */
  private update(context: Frame): void {
    const { f64 } = this.heap;
    const at = this.clock >>> 3;
    context.dt = f64[at];
    context.time = f64[at + 1];
    context.frame = f64[at + 2];
    const { changing } = this;
    for (let i = 0; i < changing.length; i++)
      Reflect.set(context, changing[i][0], changing[i][1].current?.());
  }

  private contextForEdges(): Frame {
    const { state, uses } = this.spec;
    const entries = Object.entries<unknown>(this.context).filter(
      ([name]) => uses.get(name)?.use !== 'reduction',
    );
    if (state !== undefined) entries.push(['state', resourceView(this.heap, state, true, this.stateAddress)]);
    return Object.fromEntries(entries) as Frame;
  }

  private runChunks(list: ListReader, from: number, to: number, rows: RowView | undefined): void {
    const { context, reducers } = this;
    const { body } = this.functions;
    this.cursor = rows === undefined ? FIRST_ROW : rows.cursor;
    for (let place = from; place < to; place++) {
      const view = list.viewAt(place);
      if (view !== undefined) {
        this.beginScope(view.entities);
        refusePromise(list.visit(place, view, body, context, rows));
      }
      for (let index = 0; index < reducers.length; index++) {
        const partial =
          view === undefined ? IDENTITY[this.reductions[index].operation] : reducers[index].partial();
        this.heap.f64[this.partialsAt(list, place) + index] = partial;
      }
    }
  }

  private beginScope(entities: ArrayLike<number>): void {
    this.entities = entities;
    this.streamRow = -1;
    this.thread.recorder.beginScope(this.randomKey(0) ^ entities[0]);
    for (const reducer of this.reducers) reducer.reset();
  }

  /** The f64 index, in the heap, of a chunk's first partial. */
  protected partialsAt(list: ListReader, place: number): number {
    return (list.entries + place * list.shape.bytes + list.shape.partials) >>> 3;
  }

  private random(): number {
    const { row } = this.cursor;
    if (row !== this.streamRow) {
      this.streamRow = row;
      this.calls = 0;
    }
    return draw(this.randomKey(0), this.randomKey(1), this.entities[row], this.calls++);
  }

  private readerOf(spec: QuerySpec, head: number, reductions: number): ListReader {
    const Reader = (spec.sieves[0]?.Reader ?? ListReader) as typeof ListReader;
    return new Reader(this.heap, spec, head, reductions, this);
  }

  private provide(name: string, use: UseSpec, address: number): object | undefined {
    const { heap } = this;
    switch (use.use) {
      case 'access':
        return resourceView(heap, use.layout, use.writes, this.resourceAddress(use.layout));
      case 'lookup':
        return this.lookupOf(use.layout, use.writes);
      case 'query': {
        const reader = this.readerOf(use.spec, address, 0);
        return use.wrap?.(reader) ?? reader;
      }
      case 'custom': {
        const provided = use.provide(this, address);
        this.provided.push(provided);
        if (provided.current !== undefined) this.changing.push([name, provided]);
        return provided.value;
      }
      case 'reduction':
        this.reducers.push(new ChunkReducer(use.operation, this, reorders(this.spec)));
        return this.reducers[this.reducers.length - 1];
    }
  }
}
