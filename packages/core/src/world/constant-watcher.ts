import type { Stage } from '../schedule/stage.js';
import { contentsOf, isObject, sizeOf, stepTo } from '../system/contents.js';
import { Watch } from '../system/scratch.js';
import type { SystemSpec } from '../system/system.js';
import type { Engine } from './engine.js';
import type { Extension } from './extensions.js';

/** How many values of one constant are looked at around each stage. The rest are, around a world's whole life. */
const VALUES_PER_STAGE = 128;
/** Watching a constant of more objects would slow the start of every world, also on one thread. */
const MAX_OBJECTS = 2000;

interface Watched {
  readonly watch: Watch;
  readonly path: string;
  /** How large it may be, and still be looked at around each stage. */
  readonly room: number;
  /** The objects in it are not watched, so any of them may be scratch. */
  readonly isVast: boolean;
}

interface SystemWatches {
  /** Begun before the system's next stage. */
  readonly waiting: Watched[];
  /** Too large to be ended before the system leaves. */
  readonly held: Watch[];
  /** A system can replace itself. */
  joinings: number;
}

function watchedIn(name: string, constant: unknown): Watched[] {
  const watched: Watched[] = [];
  const met = new Map(isObject(constant) ? [[constant, { path: name, inLarge: false }]] : []);
  let left = VALUES_PER_STAGE;
  for (const [object, { path, inLarge }] of met) {
    const contents = contentsOf(object);
    if (contents.fixed) continue;
    const watch = Watch.of(object);
    const room = inLarge ? 0 : left;
    const isLarge = sizeOf(contents) > room;
    if (!isLarge) {
      left -= sizeOf(contents);
      watch.look();
    }
    const inner: number[] = [];
    if (contents.elements === undefined)
      contents.values.forEach((value, index) => void (isObject(value) && inner.push(index)));
    const isVast = inner.length > 0 && met.size + inner.length > MAX_OBJECTS;
    watched.push({ watch, path, room, isVast });
    for (const index of isVast ? [] : inner) {
      const value = contents.values[index] as object;
      if (!met.has(value))
        met.set(value, { path: path + (stepTo(object, contents, index) ?? ''), inLarge: isLarge });
    }
  }
  return watched;
}

/**
 * Learns which constants are scratch, so that a later world does not refuse its workers over them. It warns of
 * any other that changes once workers have been compared.
 */
export class ConstantWatcher implements Extension {
  private readonly systems = new Map<SystemSpec, SystemWatches>();
  private readonly running: Watch[] = [];
  private hasWarned = false;

  constructor(private readonly engine: Engine) {}

  addSystem(system: SystemSpec): void {
    const isCompiled = system.compiled !== undefined && this.engine.settings.kernels !== 'javascript';
    if (isCompiled || (system.mainThread && !system.guest)) return;
    const watches = this.systems.get(system) ?? {
      waiting: Object.entries(system.constants).flatMap(([name, constant]) => watchedIn(name, constant)),
      held: [],
      joinings: 0,
    };
    watches.joinings++;
    if (watches.waiting.length > 0) this.systems.set(system, watches);
  }

  removeSystem(system: SystemSpec): void {
    const watches = this.systems.get(system);
    if (watches === undefined || --watches.joinings > 0) return;
    for (const watch of watches.held) watch.end();
    this.systems.delete(system);
  }

  beginStage(stage: Stage): void {
    for (let i = 0; i < stage.length && this.systems.size > 0; i++) {
      const { system } = stage[i];
      const watches = this.systems.get(system);
      if (watches === undefined) continue;
      const { waiting, held } = watches;
      let kept = 0;
      for (const watched of waiting) {
        const { watch, path, room, isVast } = watched;
        if (isVast) watch.takeForScratch();
        const changed = watch.begin();
        if (watch.size > room) held.push(watch);
        else {
          if (changed !== undefined) this.warn(system, changed === '' ? path : `${path}.${changed}`);
          this.running.push(watch);
          waiting[kept++] = watched;
        }
      }
      waiting.length = kept;
    }
  }

  endTasks(): void {
    while (this.running.length > 0) this.running.pop()?.end();
  }

  dispose(): void {
    for (const system of this.systems.keys()) this.removeSystem(system);
  }

  private warn({ name, mainThread, timing }: SystemSpec, path: string): void {
    // `when` functions run on this thread alone, and may be all that reads it.
    if (mainThread || timing.when.some((one) => typeof one === 'function')) return;
    if (this.hasWarned || this.engine.settings.threads === 1) return;
    this.hasWarned = true;
    console.warn(
      `Colonnade: the constant "${path}" of system "${name}" has changed on the main thread, and workers keep the old value. Keep what changes in a resource.`,
    );
  }
}
