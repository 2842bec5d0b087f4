import { ColumnTable } from '../../../core/src/lookups/column-table.js';
import { reasonToStayWhole, touchesOf } from '../../../core/src/schedule/conflicts.js';
import type { Layout } from '../../../core/src/schema/layout.js';
import type { SystemSpec } from '../../../core/src/system/system.js';
import type { UseSpec } from '../../../core/src/system/uses.js';
import { placing } from '../../../core/src/world/placements.js';
import type { Root, Variable } from '../ir/program.js';
import { ownUse } from '../own-use.js';
import { Machine } from '../parse/machine.js';
import type { Site } from '../parse/site.js';

/** What a kernel needs of the world to reach other entities. It grows as the body is compiled. */
export class Reach {
  /** The kernel's uses, with what the compiler has added and changed. */
  readonly uses: Map<string, UseSpec>;
  /** See `Program`. */
  readonly ordered: boolean;
  private readonly rooted: string[] = [];

  constructor(private readonly spec: SystemSpec) {
    this.uses = new Map(spec.uses);
    this.ordered = reasonToStayWhole({ system: spec, touches: touchesOf(spec) }) !== undefined;
  }

  get roots(): Root[] {
    return this.rooted.map((name) => (host) => host.addressOf(name));
  }

  /** The address that one of the uses is placed at. */
  root({ build }: Site, name: string): Variable {
    if (!this.rooted.includes(name)) this.rooted.push(name);
    const owner = this.rooted.indexOf(name);
    return new Machine(build).loadFrom({ space: 'root', owner, offset: 0, storage: 'i32', length: 1 });
  }

  /** Like `root`, for a use that the compiler adds when it is first needed. */
  ownRoot(at: Site, name: string, create: () => UseSpec): Variable {
    if (!this.uses.has(name)) this.uses.set(name, create());
    return this.root(at, name);
  }

  /** The head of a `ColumnTable` of a component. */
  columnTable(at: Site, layout: Layout): Variable {
    return this.ownRoot(at, `@columns of ${layout.name}`, () =>
      ownUse(placing((engine) => new ColumnTable(engine, layout, 'columns'))),
    );
  }

  /** Whether the kernel's own rows can change what it reads of others. */
  isVolatile(layout: Layout): boolean {
    return this.ordered && !!this.spec.query?.terms.some((term) => term.writes && term.layout === layout);
  }
}
