import type { Change, Edit, Observer } from '../commands/changer.js';
import { type StringField, stringField } from '../fields/string.js';
import { ROOT } from '../fields/text-format.js';
import { textsOf } from '../fields/texts.js';
import type { Heap } from '../memory/heap.js';
import type { Stage } from '../schedule/stage.js';
import { type Component, component } from '../schema/definition.js';
import type { Entity } from '../schema/entity.js';
import { declared, type Use } from '../system/uses.js';
import type { Engine } from '../world/engine.js';
import type { Extension } from '../world/extensions.js';
import type { World } from '../world/types.js';
import { NameReader } from './name-reader.js';
import { NameTable } from './name-table.js';

const FINDERS = ['findByName', 'findAllByName'] as const;
type Finder = (typeof FINDERS)[number];

/** Keeps the table of names current, from the first time that it is asked for. It is a cache, and so no state. */
class NameIndex implements Extension, Observer {
  private table: NameTable | undefined;

  constructor(private readonly engine: Engine) {
    engine.names = () => {
      const table = this.open();
      table.refresh();
      return table;
    };
  }

  open(): NameTable {
    if (this.table === undefined) {
      const { store, changer, backlog } = this.engine;
      this.table = new NameTable(store, Name.layout);
      changer.observers.push(this);
      // A change that called the hook that is asking has chosen its observers already.
      if (backlog.callbacks > 0) backlog.wait(() => this.load());
    }
    return this.table;
  }

  watches({ kind, parts }: Edit): boolean {
    return kind === 'add' && parts.some(({ layout }) => layout === Name.layout);
  }

  after({ entity }: Change): void {
    this.table?.add(entity);
  }

  beginStage(stage: Stage): void {
    if (this.table !== undefined && (this.table.isCurrent || findsNames(stage))) this.table.refresh();
  }

  load(): void {
    if (this.table !== undefined) this.table.complete = false;
  }
}

function findsNames(stage: Stage): boolean {
  return stage.some(({ system }) =>
    [...system.uses.values()].some((use) => use.use === 'custom' && FINDERS.includes(use.through as Finder)),
  );
}

function countRename(heap: Heap): void {
  const { root } = textsOf(heap);
  Atomics.add(heap.u32, root + ROOT.renames, 1);
}

function defineName(): Component<{ value: StringField }, 'Name'> {
  const definition = component('Name', { value: stringField(countRename) });
  definition.layout.extend([NameIndex]);
  return definition;
}

/** What an entity is called. {@link findByName} and `world.findByName` look it up. */
export const Name = /* @__PURE__ */ defineName();

function finder<F extends Finder>(through: F): Use<NameReader[F]> {
  const { layout } = Name;
  return declared({
    use: 'custom',
    through,
    layout,
    writes: false,
    open: (world: World) => (name: string) => world[through](name),
    place: (engine: Engine) => engine.extensions.of(NameIndex).open().head,
    provide({ heap, thread }, head) {
      const reader = new NameReader(heap, thread.registry.idOf(layout), head);
      return { value: reader[through].bind(reader) };
    },
  });
}

/** Gives a system `world.findByName`. It counts as reading {@link Name}. */
export function findByName(): Use<(name: string) => Entity | undefined> {
  return finder('findByName');
}

/** Gives a system `world.findAllByName`. It counts as reading {@link Name}. */
export function findAllByName(): Use<(name: string) => Entity[]> {
  return finder('findAllByName');
}
