// Runs every function of the kit that a kernel can hold, as a system and as a kernel. Tests minify it whole.
import { array, component, createWorld, f32, f64, read, simulation, system, write } from 'colonnade';
import {
  Animator,
  angleOf,
  atan2,
  axisAngle,
  Cooldown,
  cos,
  hypot,
  magnitudeOf,
  pauseAnimation,
  playAnimation,
  polar,
  resumeAnimation,
  screenToWorld,
  setAngle,
  setMagnitude,
  sin,
  stopAnimation,
  tryCooldown,
  worldToScreen,
  wrapAngle,
} from 'colonnade/game';
import { kernel } from 'colonnade/kernel';

export const kit = {
  ...{ angleOf, atan2, axisAngle, cos, hypot, magnitudeOf, polar, setAngle, setMagnitude, sin, wrapAngle },
  ...{ pauseAnimation, playAnimation, resumeAnimation, stopAnimation },
  ...{ screenToWorld, worldToScreen, tryCooldown },
};

function each({ given, result: { out }, animator, cooldown }, { kit }) {
  const { x, y } = given;
  const [unit, turn] = [kit.polar(x), kit.axisAngle(1, y, 2, x)];
  const [turned, scaled] = [{ x, y }, kit.polar(y, x)];
  kit.setAngle(turned, y);
  kit.setMagnitude(scaled, 3);
  const camera = { x: 1, y: 2, zoom: 4, width: 80, height: 60 };
  const values = [
    kit.sin(x),
    kit.cos(x),
    kit.sin(kit.sin(y)),
    kit.atan2(y, x),
    kit.angleOf(given),
    kit.hypot(x, y, 2),
    kit.magnitudeOf(given),
    kit.wrapAngle(x),
    unit.x,
    unit.y,
    turn.qx,
    turn.qy,
    turn.qw,
    turned.x,
    scaled.y,
    kit.screenToWorld(camera, x, y).x,
    kit.worldToScreen(camera, x, y).y,
    kit.tryCooldown(cooldown) ? 1 : 0,
  ];
  for (let i = 0; i < values.length; i++) out[i] = values[i];
  kit.playAnimation(animator, 7);
  if (x < 0) kit.pauseAnimation(animator);
  if (y < 0) kit.resumeAnimation(animator);
  if (y > 5) kit.stopAnimation(animator);
}

/** What a system, a compiled kernel and an interpreted one each make of the pairs of numbers. */
export function compute(pairs, precision) {
  const type = { f32, f64 }[precision];
  const [Given, Result] = [
    component('Given', { x: type, y: type }),
    component('Result', { out: array(type, 18) }),
  ];
  const query = {
    given: read(Given),
    result: write(Result),
    animator: write(Animator),
    cooldown: write(Cooldown),
  };
  return [[system], [kernel], [kernel, 'interpreter']].map(([define, kernels]) => {
    const world = createWorld(simulation({ systems: [define('all', { query, constants: { kit }, each })] }), {
      kernels,
    });
    const rows = pairs.map(([x, y], i) =>
      world.spawn(Given({ x, y }), Result, Animator, Cooldown({ left: i % 2 })),
    );
    world.stepSync(1);
    return rows.map((row) => ({
      ...world.get(row, Result),
      ...world.get(row, Animator),
      ...world.get(row, Cooldown),
    }));
  });
}
