import { accessSync, closeSync, constants, existsSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from './input-error.js';

/**
 * Fails now, not after a long run. It makes the folder, and leaves any earlier file as it is. It never creates
 * the file itself: a run killed just then would leave an empty checkpoint.
 */
export function checkWritable(flag: string, path: string): void {
  try {
    if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    if (existsSync(path)) closeSync(openSync(path, 'a'));
    else accessSync(`${dirname(path)}/.`, constants.W_OK);
  } catch (error) {
    throw fileError(flag, 'write', path, error);
  }
}

export function writeOutput(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes);
  } catch (error) {
    throw fileError('--out', 'write', path, error);
  }
}
