import type { World } from 'colonnade';
import { showFault, showText } from '../../../common/element.js';
import { EXHIBITS } from '../exhibits/index.js';
import { modelOf } from '../models/index.js';
import { History } from '../picture/history.js';
import { Controls, type Plan } from './controls.js';
import { Display } from './display.js';

function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}

function nextChange(controls: Controls): Promise<unknown> {
  return new Promise((resolve) => controls.addEventListener('change', resolve, { once: true }));
}

function createFrom({ choice, seed, threads }: Plan): World {
  // A worker's name is all that it can be told before it starts.
  const options = { type: 'module', name: JSON.stringify(choice) } as const;
  const worker = (): Worker => new Worker(new URL('./worker.js', import.meta.url), options);
  return modelOf(choice).create(choice.params, seed, { worker, threads });
}

/** Steps and draws a world until the controls ask for another. */
async function play(world: World, plan: Plan, controls: Controls): Promise<void> {
  const { measure, dt, Settings } = modelOf(plan.choice);
  const history = new History(measure(world));
  const display = new Display(world, plan.choice, history);
  if (plan.steps === 0) controls.paused = true;
  while (controls.plan === plan) {
    display.show(controls.paused ? 'paused' : 'running');
    if (controls.paused) {
      await nextChange(controls);
      continue;
    }
    Object.assign(world.resource(Settings), controls.live);
    const start = performance.now();
    await world.step(dt);
    display.addStepTime(performance.now() - start);
    history.add(measure(world));
    const { step, measures } = history.latest;
    const isDone = step === plan.steps || EXHIBITS[plan.choice.name].isOver?.(measures);
    if (isDone && controls.plan === plan) controls.paused = true;
    await nextFrame();
  }
}

/** Builds one world after another, never two at once, however fast the controls change. */
async function run(controls: Controls): Promise<never> {
  addEventListener('resize', () => controls.dispatchEvent(new Event('change')));
  for (;;) {
    showText('status', 'Starting…');
    for (const figure of document.querySelectorAll('dd')) figure.textContent = '–';
    await nextFrame();
    const { plan } = controls;
    let world: World | undefined;
    try {
      world = createFrom(plan);
      await world.ready;
      showText('status', '');
      if (controls.plan === plan) await play(world, plan, controls);
    } catch (error) {
      showFault('status', error);
    }
    await world?.dispose();
    // After a fault, such as a lack of memory, other settings may still work.
    while (controls.plan === plan) await nextChange(controls);
  }
}

try {
  await run(new Controls());
} catch (error) {
  showFault('status', error);
}
