// Reynolds's boids in a periodic square, with the rules and sizes of JuliaDynamics' ABMFrameworksComparison.
// The comparison moves its birds one at a time, in random order. Here they are all updated at once: each steers
// by where the others were, and how they flew, when the step began.
import type { Simulation, World, WorldOptions } from 'colonnade';
import { component, createWorld, f64, nearby, read, resource, simulation, sum, write } from 'colonnade';
import { kernel } from 'colonnade/kernel';

/** The comparison's large size: `area` is a bird's share of the square. Its small one is 200, 50 and 5. */
export const params = { agents: 400, area: 56.25, sight: 15, cohesion: 1, separation: 1, alignment: 1 };
export const steps = 100;
export const dt = 1;
type Params = typeof params;

export const Bird = component('Bird', { x: f64, y: f64, vx: f64, vy: f64, agreement: f64 });
export const Traits = component(
  'Traits',
  { speed: f64, sight: f64, separation: f64, cohere: f64, separate: f64, match: f64 },
  { speed: 1, separation: 1, cohere: 0.03, separate: 0.015, match: 0.05 },
);
/** These multiply every bird's own three factors. */
export const Settings = resource('Settings', { cohesion: f64, separation: f64, alignment: f64 });
const Total = resource('Total', { vx: f64, vy: f64, agreement: f64 });

export const sideOf = ({ agents, area }: Params): number => Math.sqrt(agents * area);

export function define(params: Params): Simulation {
  const side = sideOf(params);

  const scatter = kernel('scatter', {
    query: { bird: write(Bird) },
    constants: { side },
    each({ bird }, { side, random }) {
      const heading = 2 * Math.PI * random();
      bird.vx = Math.cos(heading);
      bird.vy = Math.sin(heading);
      bird.x = side * random();
      bird.y = side * random();
    },
  });

  const fly = kernel('fly', {
    query: { bird: write(Bird), own: read(Traits) },
    uses: {
      flock: nearby({ bird: read(Bird) }, { at: Bird, radius: params.sight, wrap: [side, side] }),
      settings: read(Settings),
    },
    constants: { side },
    each({ bird, own }, { flock, settings, side, dt }) {
      const cohere = own.cohere * settings.cohesion;
      const separate = own.separate * settings.separation;
      const match = own.match * settings.alignment;
      let [seen, ax, ay, mx, my] = [0, 0, 0, 0, 0];
      for (const other of flock) {
        if (other.distanceSquared > own.sight ** 2) continue;
        const pull = other.distanceSquared < own.separation ** 2 ? cohere - separate : cohere;
        ax += pull * other.dx;
        ay += pull * other.dy;
        mx += other.bird.vx;
        my += other.bird.vy;
        seen++;
      }
      const n = Math.max(seen, 1);
      bird.agreement = (bird.vx * mx + bird.vy * my) / n;
      const vx = bird.vx + ((ax + match * mx) / n) * dt;
      const vy = bird.vy + ((ay + match * my) / n) * dt;
      const length = Math.sqrt(vx * vx + vy * vy);
      bird.vx = vx / length;
      bird.vy = vy / length;
      const x = bird.x + bird.vx * own.speed * dt;
      const y = bird.y + bird.vy * own.speed * dt;
      bird.x = x - side * Math.floor(x / side);
      bird.y = y - side * Math.floor(y / side);
    },
  });

  const tally = kernel('tally', {
    query: { bird: read(Bird) },
    uses: { vx: sum(Total, 'vx'), vy: sum(Total, 'vy'), agreement: sum(Total, 'agreement') },
    each({ bird }, { vx, vy, agreement }) {
      vx.add(bird.vx);
      vy.add(bird.vy);
      agreement.add(bird.agreement);
    },
  });

  return simulation({ startup: [scatter], systems: [fly, tally] });
}

export function create(params: Params, seed: number, options?: WorldOptions): World {
  const { agents, sight, cohesion, separation, alignment } = params;
  const world = createWorld(define(params), { ...options, seed });
  Object.assign(world.resource(Settings), { cohesion, separation, alignment });
  world.spawnMany(agents, [Bird, Traits({ sight })]);
  // A frame of no length scatters the birds, and takes the first measure.
  world.stepSync(0);
  return world;
}

/** Both are 0 in disorder, and 1 if a bird flies the same way as all the others, or as those that it saw. */
export function measure(world: World): { order: number; localOrder: number } {
  const { vx, vy, agreement } = world.resource(Total);
  const birds = world.count(Bird);
  return { order: Math.hypot(vx, vy) / birds, localOrder: agreement / birds };
}
