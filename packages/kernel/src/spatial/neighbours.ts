import type { Node } from 'acorn';
import { GRID, SLOTS } from '../../../core/src/spatial/grid-record.js';
import { offsetOf, PACKING, type PackedColumn } from '../../../core/src/spatial/packing.js';
import { SEARCH, type SearchPlan } from '../../../core/src/spatial/search-memory.js';
import { ROW_BITS, ROW_MASK } from '../../../core/src/storage/chunk-record.js';
import { giveHandle, handleIn, locationIn, slotPart } from '../entities/handles.js';
import type { Reach } from '../entities/reach.js';
import { maybe, method, OTHERS_ARE_READ_ONLY, recordOf } from '../entities/records.js';
import { CENTRES, HANDLE_COLUMN, type Variable } from '../ir/program.js';
import { fieldsOf } from '../parse/fields.js';
import { heapPlace, Machine } from '../parse/machine.js';
import type { RecordReference } from '../parse/reference.js';
import type { Meaning, Site } from '../parse/site.js';
import { inBox, isBounded } from './geometry.js';
import { type Centre, type Hit, SearchWriter } from './search.js';

/** One `nearby` of a kernel, as it is compiled. */
export class KernelSearch {
  /** The packed columns that the body reads. */
  readonly read = new Set<PackedColumn>();
  /** Whether the body searches at all, and whether around its own row. */
  isUsed = false;
  isAboutRows = false;

  /** `sortedBy` names the `nearby` in the order of whose cells the rows run, if they do. */
  constructor(
    private readonly reach: Reach,
    readonly name: string,
    readonly plan: SearchPlan,
    private readonly sortedBy: string | undefined,
  ) {}

  /** What the context holds. */
  meaning(): RecordReference {
    const { space } = this.plan;
    const around = method(space.axes.length, (at, point) => {
      const machine = new Machine(at.build);
      const given = point.map((coordinate) => machine.from(space.precision, coordinate));
      const isPlace = machine.all(...given.map((coordinate) => isBounded(machine, coordinate)));
      const inside = space.axes.map((axis, index) => inBox(machine, space, axis, given[index]));
      const centre = { point: inside, skipped: this.ownSlot(machine) };
      return this.neighbours(
        (site, ...rest) => site.build.branch(isPlace, () => this.search(site, centre, ...rest)),
        {},
      );
    });
    return this.neighbours((at, ...rest) => this.search(at, this.centreOfRow(at), ...rest), { around });
  }

  private neighbours(
    search: (at: Site, visit: (hit: Hit) => void, closerThan?: Variable) => void,
    members: Parameters<typeof recordOf>[1],
  ): RecordReference {
    const nearest = method(0, (at, _, node) => {
      const { build } = at;
      const { constant, eq, local, lt, set } = new Machine(build);
      const { precision, axes } = this.plan.space;
      const offsets = axes.map(() => local(constant(0, precision)));
      const best = { rank: local(0), offsets, distanceSquared: local(constant(Infinity, precision)) };
      const keep = (hit: Hit): void => {
        set(best.rank, hit.rank);
        set(best.distanceSquared, hit.distanceSquared);
        for (const [axis, offset] of offsets.entries()) set(offset, hit.offsets[axis]);
      };
      build.block('break', (end) =>
        search(
          at,
          (hit) =>
            build.branch(lt(hit.distanceSquared, best.distanceSquared), () => {
              keep(hit);
              build.branch(eq(hit.distanceSquared, 0), () => build.exit(end));
            }),
          best.distanceSquared,
        ),
      );
      return maybe(at, lt(best.distanceSquared, Infinity), this.neighbour(best), node);
    });
    return {
      ...recordOf('nearby', { nearest, ...members }),
      iterate: (at, visit) => search(at, (hit) => visit(this.neighbour(hit))),
    };
  }

  private search(at: Site, centre: Centre, visit: (hit: Hit) => void, closerThan?: Variable): void {
    this.isUsed = true;
    new SearchWriter(
      new Machine(at.build),
      this.plan.space,
      this.headWord(at, SEARCH.grid),
      centre,
      visit,
      closerThan,
    ).write();
  }

  private headWord(at: Site, offset: number): Variable {
    return new Machine(at.build).word(this.reach.root(at, this.name), offset);
  }

  private ownSlot(machine: Machine): Variable {
    if (this.sortedBy === undefined) return slotPart(machine, machine.loadFrom(HANDLE_COLUMN));
    return machine.loadFrom({ space: 'column', owner: CENTRES, offset: SLOTS, storage: 'i32', length: 1 });
  }

  /** Where the row was when the system began. */
  private centreOfRow(at: Site): Centre {
    const machine = new Machine(at.build);
    const { add, and, element, load, loadFrom, op, word } = machine;
    const { axes, precision } = this.plan.space;
    const skipped = this.ownSlot(machine);
    this.isAboutRows = true;
    if (this.sortedBy === this.name) {
      const point = axes.map((_, offset) =>
        loadFrom({ space: 'column', owner: CENTRES, offset, storage: precision, length: 1 }),
      );
      return { point, skipped };
    }
    const grid = this.headWord(at, SEARCH.rowGrid);
    const location = locationIn(machine, skipped);
    const index = add(
      word(element(word(grid, GRID.firsts * 4), op('shr', location, ROW_BITS), 4)),
      and(location, ROW_MASK),
    );
    const bytes = precision === 'f32' ? 4 : 8;
    return {
      point: axes.map((_, axis) =>
        load(precision, element(word(grid, (GRID.found + axis) * 4), index, bytes)),
      ),
      skipped,
    };
  }

  /** The address of a neighbour's cell in the first packed column that passes a test. */
  private cellOf(at: Site, rank: Variable, test: (column: PackedColumn) => boolean): Variable {
    const { add, element, mul } = new Machine(at.build);
    const { columns } = this.plan;
    const index = columns.findIndex(test);
    this.read.add(columns[index]);
    const [start, stride] = [PACKING.byRank, PACKING.stride].map((word) =>
      this.headWord(at, SEARCH.packing + word * 4),
    );
    return element(add(start, mul(stride, offsetOf(columns, index))), rank, columns[index].bytes);
  }

  private neighbour({ rank, offsets, distanceSquared }: Hit): RecordReference {
    const components = this.plan.searched.terms.map(({ name, layout, optional }) => [
      name,
      (at: Site, node: Node): Meaning => {
        const fields = fieldsOf(
          layout,
          (site, slot) => [
            heapPlace(slot.storage, 0, slot.length),
            this.cellOf(site, rank, (column) => column.slot === slot),
          ],
          OTHERS_ARE_READ_ONLY,
        );
        if (!optional) return fields;
        const { load, ne } = new Machine(at.build);
        return maybe(
          at,
          ne(
            load(
              'u8',
              this.cellOf(at, rank, (column) => column.layout === layout),
            ),
            0,
          ),
          fields,
          node,
        );
      },
    ]);
    const number =
      (value: Variable | undefined) =>
      ({ build }: Site): Variable =>
        value === undefined ? build.number(0) : new Machine(build).toNumber(value);
    const entity = (at: Site): Variable => {
      const machine = new Machine(at.build);
      const { element, lt, select, word } = machine;
      const slots = word(this.headWord(at, SEARCH.grid), (GRID.sorted + SLOTS) * 4);
      // An empty grid has no rank 0, which a search for the nearest gives when it finds none.
      const slot = select(lt(distanceSquared, Infinity), word(element(slots, rank, 4)), 0);
      return giveHandle(at, handleIn(machine, slot), slot);
    };
    return recordOf('a neighbour', {
      ...Object.fromEntries(components),
      entity,
      dx: number(offsets[0]),
      dy: number(offsets[1]),
      dz: number(offsets[2]),
      distanceSquared: number(distanceSquared),
    });
  }
}
