import { disjoint, type QuerySpec } from '../query/spec.js';
import type { Layout } from '../schema/layout.js';
import type { CustomUse } from '../system/custom-use.js';
import type { SystemSpec } from '../system/system.js';

/** One thing that a system reads or writes. */
export interface Touch {
  readonly layout: Layout;
  readonly writes: boolean;
  /** The entities that it reaches; `undefined` for any, and for a resource. */
  readonly within: QuerySpec | undefined;
  /** `rows`, `query`, `lookup`, `access`, `reduction`, or the name of a custom use. */
  readonly through: string;
  /** See `CustomUse`. */
  readonly appends?: boolean;
  readonly copies?: boolean;
}

function touchesOfCustom({ layout, writes, through, appends, copies, within: queries }: CustomUse): Touch[] {
  return (queries ?? [undefined]).flatMap((within) =>
    [...(layout ? [{ layout, writes }] : []), ...(within?.terms ?? [])].map((one) => ({
      layout: one.layout,
      writes: one.writes,
      within,
      through,
      appends,
      copies,
    })),
  );
}

export function touchesOf(system: SystemSpec): Touch[] {
  const ofQuery = (within: QuerySpec, through: Touch['through']): Touch[] =>
    within.terms.map(({ layout, writes }) => ({ layout, writes, within, through }));
  const used = [...system.uses.values()].flatMap((use): Touch[] => {
    if (use.use === 'query') return ofQuery(use.spec, 'query');
    if (use.use === 'custom') return use.structural ? [] : touchesOfCustom(use);
    const writes = use.use === 'reduction' || use.writes;
    return [{ layout: use.layout, writes, within: undefined, through: use.use }];
  });
  return system.query === undefined ? used : [...ofQuery(system.query, 'rows'), ...used];
}

/** A tag holds no data, and only commands change who has it. */
function isTag({ layout }: Touch): boolean {
  return layout.kind === 'component' && layout.bytes === 0;
}

function collide(a: Touch, b: Touch): boolean {
  if (a.layout !== b.layout || !(a.writes || b.writes) || isTag(a) || (a.appends && b.appends)) return false;
  return a.within === undefined || b.within === undefined || !disjoint(a.within, b.within);
}

export interface Declared {
  readonly system: SystemSpec;
  readonly touches: readonly Touch[];
}

/** Why `later` must wait for `earlier`; empty if the two may overlap. */
export function reasonsToWait(earlier: Declared, later: Declared): string[] {
  const [first, second] = [earlier.system, later.system];
  const reasons = new Set<string>();
  if (second.after.includes(first.name)) reasons.add(`"${second.name}" is declared after it`);
  if (first.before.includes(second.name)) reasons.add(`"${first.name}" is declared before it`);
  // Such systems are there for their effects outside the world, which no declaration covers.
  if (first.mainThread && second.mainThread) reasons.add('both run on the main thread');
  for (const a of earlier.touches) {
    for (const b of later.touches) {
      if (!collide(a, b)) continue;
      const [writer, reader] = a.writes ? [first, second] : [second, first];
      const { name } = a.layout;
      reasons.add(
        a.writes && b.writes
          ? `both write ${name}`
          : `"${writer.name}" writes ${name}, which "${reader.name}" reads`,
      );
    }
  }
  return [...reasons];
}

/** Why a system's chunks must run in order on one thread, or `undefined` if they can be split. */
export function reasonToStayWhole({ system, touches }: Declared): string | undefined {
  const own = touches.filter((touch) => touch.through === 'rows');
  for (const touch of touches) {
    const { through, layout } = touch;
    if (through === 'rows' || through === 'reduction' || touch.appends || touch.copies || isTag(touch))
      continue;
    if (touch.writes && layout === system.state) return 'it has state';
    if (touch.writes && through === 'access') return `it writes the resource ${layout.name}`;
    if (touch.writes) return `it writes ${layout.name} through its ${through}`;
    if (own.some((other) => collide(touch, other))) {
      return `it reads ${layout.name} through its ${through}, and also writes it`;
    }
  }
  return undefined;
}
