import type { Filter, Terms } from '../query/terms.js';
import type { Row } from '../query/types.js';
import type { AnyComponent } from '../schema/definition.js';

/** Where and how far `nearby` looks. */
export interface NearbyOptions {
  /** A component with the number fields `x`, `y` and, for 3D, `z`. */
  readonly at: AnyComponent;
  /** The greatest distance of a neighbour. */
  readonly radius: number;
  /** The sides of a periodic box from 0, one for each axis. Without it, space has no bounds. */
  readonly wrap?: readonly number[];
  /** Further conditions on the neighbours. */
  readonly where?: readonly Filter[];
}

/** An entity that is near, as it was when the system began, and the way to it. */
export type Neighbour<Q extends Terms> = Row<Q> & {
  readonly dx: number;
  readonly dy: number;
  /** 0 in 2D. */
  readonly dz: number;
  readonly distanceSquared: number;
};

/** The entities within the radius of one place. */
export interface Neighbours<Q extends Terms> extends Iterable<Neighbour<Q>> {
  /** The closest, or of several such the first. */
  nearest(): Neighbour<Q> | undefined;
}

/** The neighbours of the row that an `each` body is visiting, which is never among them. */
export interface Nearby<Q extends Terms> extends Neighbours<Q> {
  /** The same about any point. */
  around(x: number, y: number, z?: number): Neighbours<Q>;
}
