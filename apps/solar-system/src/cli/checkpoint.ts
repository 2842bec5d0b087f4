import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ColonnadeError, f64, resource, string, type World } from 'colonnade';
import { restore, saveFile } from 'colonnade/snapshot';
import { counted } from '../../../common/command-line.js';
import { fileError, InputError } from '../../../common/input-error.js';
import { checkWritable } from '../../../common/output-file.js';
import type { Flags } from './flags.js';

/**
 * Which run a checkpoint is from, by its hash before the first step, and how far it got. It holds its defaults
 * except in the file, so checkpoints do not show in the hash.
 */
const Progress = resource('Progress', { start: string, steps: f64 });
const NO_PROGRESS = { start: '', steps: 0 };

/** Fails now, not after a long run. */
export function checkCheckpoint({ checkpoint, out, resume }: Flags): void {
  if (checkpoint === undefined) return;
  if (resolve(checkpoint) === resolve(out))
    throw new InputError('--checkpoint and --out name the same file.');
  checkWritable('--checkpoint', checkpoint);
  if (!resume && existsSync(checkpoint)) {
    throw new InputError(
      `--checkpoint: ${JSON.stringify(checkpoint)} exists. Add --resume to go on from it, or name another file.`,
    );
  }
}

/** The checkpoint file of a world that is yet to take its first step. */
export class Checkpoint {
  private readonly start: string;

  constructor(
    private readonly world: World,
    private readonly path: string,
    readonly every: number,
  ) {
    this.start = world.hash();
  }

  /** Loads the file, if there is one, and returns how many steps are done. */
  resume(steps: number): number {
    const { world, path } = this;
    if (!existsSync(path)) return 0;
    const progress = world.resource(Progress);
    try {
      restore(world, readFileSync(path));
    } catch (error) {
      throw error instanceof ColonnadeError
        ? this.refusal(error.message)
        : fileError('--checkpoint', 'read', path, error);
    }
    const done = progress.steps;
    if (progress.start !== this.start)
      throw this.refusal('it is from another --scenario, --asteroids or --seed.');
    if (done > steps) throw this.refusal(`it has done ${counted(done, 'step')}, which is more than --steps.`);
    Object.assign(progress, NO_PROGRESS);
    return done;
  }

  async save(steps: number): Promise<void> {
    const progress = Object.assign(this.world.resource(Progress), { start: this.start, steps });
    try {
      await saveFile(this.world, this.path);
    } catch (error) {
      throw error instanceof ColonnadeError ? error : fileError('--checkpoint', 'write', this.path, error);
    } finally {
      Object.assign(progress, NO_PROGRESS);
    }
  }

  private refusal(cause: string): InputError {
    return new InputError(`--checkpoint: cannot resume from ${JSON.stringify(this.path)}: ${cause}`);
  }
}
