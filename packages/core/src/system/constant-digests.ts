import { mixText } from '../schema/mix.js';
import { type Contents, contentsOf, isObject, mixValue, stepTo } from './contents.js';
import type { Constants } from './options.js';
import { Watch } from './scratch.js';

/** The digests of constants and of their parts, by paths such as `rates.beta`. A part comes before its whole. */
export type ConstantDigests = readonly (readonly [path: string, digest: number])[];

/** These bound only how nearly a difference is named. A digest covers all that is below its path. */
const MAX_PATHS = 1000;
const MAX_NAMED_VALUES = 100;
const MAX_NAMED_DEPTH = 8;

/** An object whose values are being digested. A digest is `undefined` if it would cover scratch. */
interface Visit {
  readonly object: object;
  readonly contents: Contents;
  readonly path: string | undefined;
  readonly isScratch: ReturnType<typeof Watch.scratchIn>;
  next: number;
  digest: number | undefined;
}

/** Goes through one constant, depth first, with a stack of its own since a linked list can be long. */
class Digester {
  readonly paths: [string, number][] = [];
  private readonly stack: Visit[] = [];
  private readonly depths = new Map<object, number>();
  private readonly finished = new Map<object, number | undefined>();
  private metScratch = false;

  constructor(name: string, constant: unknown) {
    const { stack } = this;
    this.meet(constant, name);
    while (stack.length > 0) {
      const visit = stack[stack.length - 1];
      const { object, contents, path, isScratch } = visit;
      const index = visit.next++;
      if (index === contents.values.length) {
        stack.pop();
        this.finished.set(object, visit.digest);
        this.add(path, visit.digest);
      } else if (!isScratch?.(contents.names?.[index]))
        this.meet(contents.values[index], this.pathTo(visit, index));
    }
  }

  private pathTo({ object, contents, path }: Visit, index: number): string | undefined {
    const isNamed = contents.values.length <= MAX_NAMED_VALUES && this.stack.length <= MAX_NAMED_DEPTH;
    if (path === undefined || !isNamed || this.paths.length >= MAX_PATHS) return undefined;
    const step = stepTo(object, contents, index);
    return step && path + step;
  }

  private meet(value: unknown, path: string | undefined): void {
    if (!isObject(value)) this.add(path, mixValue(0, value));
    else if (this.finished.has(value)) this.add(path, this.finished.get(value));
    // A thread that went through the scratch may have come into this cycle by another way.
    else if (this.depths.has(value)) this.add(path, this.metScratch ? undefined : this.depths.get(value));
    else {
      const contents = contentsOf(value);
      const isScratch = Watch.scratchIn(value);
      this.metScratch ||= isScratch !== undefined;
      const kind =
        contents.names === undefined ? Object.prototype.toString.call(value) : contents.names.join();
      const digest = isScratch === undefined ? mixText(kind, 0) : undefined;
      this.depths.set(value, this.stack.length);
      this.stack.push({ object: value, contents, path, isScratch, next: 0, digest });
    }
  }

  private add(path: string | undefined, digest: number | undefined): void {
    if (path !== undefined && digest !== undefined) this.paths.push([path, digest]);
    const whole = this.stack.at(-1);
    if (whole?.digest !== undefined)
      whole.digest = digest === undefined ? undefined : mixValue(whole.digest, digest);
  }
}

/** The constants as they are now, but for what systems on this thread have used as scratch. */
export function digestConstants(constants: Constants): ConstantDigests {
  return Object.entries(constants).flatMap(([name, constant]) => new Digester(name, constant).paths);
}
