import { existsSync, statSync } from 'node:fs';
import { InputError } from '../../../common/input-error.js';
import { checkWritable } from '../../../common/output-file.js';

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  return first.dev === second.dev && first.ino === second.ino;
}

export function checkOutput(path: string, scenarioPath: string | undefined): void {
  if (existsSync(path) && scenarioPath !== undefined && isSameFile(path, scenarioPath)) {
    throw new InputError('--out names the scenario file, which the picture would overwrite.');
  }
  checkWritable('--out', path);
}
