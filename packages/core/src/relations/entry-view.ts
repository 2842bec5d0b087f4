import { type Place, type PlaceView, type ViewClass, viewClass } from '../query/place-view.js';
import type { Layout } from '../schema/layout.js';

type EntryPlace = Place & { readonly target: number };
type EntryViewClass = new (place: EntryPlace) => PlaceView;

const classes = /* @__PURE__ */ new WeakMap<ViewClass, EntryViewClass>();

/** The class of views of a link's fields. The target is not among them in memory, so each view is told it. */
export function entryViewClass(layout: Layout, writes: boolean): EntryViewClass {
  const Fields = viewClass(layout, writes);
  let known = classes.get(Fields);
  if (known === undefined) {
    known = class View extends Fields {
      // Written out, because the default one spreads its arguments.
      constructor(place: EntryPlace) {
        super(place);
      }
    };
    Object.defineProperty(known.prototype, 'target', {
      ...Object.getOwnPropertyDescriptor(Fields.prototype, 'target'),
      get(this: PlaceView): number {
        return (this['@place'] as EntryPlace).target;
      },
    });
    classes.set(Fields, known);
  }
  return known;
}
