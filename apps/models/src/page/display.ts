import type { World } from 'colonnade';
import { element, showText } from '../../../common/element.js';
import type { Exhibit, Painter } from '../exhibits/exhibit.js';
import { EXHIBITS } from '../exhibits/index.js';
import { type Choice, modelOf } from '../models/index.js';
import type { History } from '../picture/history.js';
import { plotSvg } from '../picture/plot.js';
import { Raster } from '../picture/raster.js';

/** More pixels than this cost more to draw than they show. */
const MAX_SIZE = 1200;
/** The time of a step is a mean over this long, so that it can be read. */
const MILLISECONDS_PER_UPDATE = 500;

/** The picture, the plot and the figures of one world. */
export class Display {
  private readonly canvas = element<HTMLCanvasElement>('state');
  private readonly exhibit: Exhibit;
  private readonly paint: Painter;
  private raster = new Raster(0);
  private stepTimes: number[] = [];
  private nextUpdate = 0;

  constructor(
    private readonly world: World,
    private readonly choice: Choice,
    private readonly history: History,
  ) {
    this.exhibit = EXHIBITS[choice.name];
    this.paint = this.exhibit.painterOf(world, choice.params);
    showText('count', world.count().toLocaleString('en-US'));
  }

  addStepTime(milliseconds: number): void {
    this.stepTimes.push(milliseconds);
  }

  show(state: 'running' | 'paused'): void {
    this.showState();
    const plot = element('plot');
    const { steps } = modelOf(this.choice);
    const frame = { width: plot.clientWidth, height: plot.clientHeight, em: 12.5, steps };
    plot.innerHTML = plotSvg(this.exhibit, this.history, frame);
    showText('step', this.history.latest.step.toLocaleString('en-US'));
    // The hash reads the whole world, which is too slow for every frame.
    showText('hash', state === 'paused' ? this.world.hash() : 'pause to see it');
    if (state === 'paused' || performance.now() >= this.nextUpdate) this.showSpeed();
  }

  private showState(): void {
    const size = Math.max(Math.min(Math.round(this.canvas.clientWidth * devicePixelRatio), MAX_SIZE), 1);
    if (size !== this.raster.size) {
      this.raster = new Raster(size);
      Object.assign(this.canvas, { width: size, height: size });
    }
    this.raster.clear();
    this.paint(this.raster);
    this.canvas.getContext('2d')?.putImageData(new ImageData(this.raster.pixels, size), 0, 0);
  }

  private showSpeed(): void {
    const tasks = this.world.stats().tasks.map((count) => count.toLocaleString('en-US'));
    showText('tasks', tasks.join(' · '));
    if (this.stepTimes.length === 0) return;
    const mean = this.stepTimes.reduce((total, time) => total + time) / this.stepTimes.length;
    showText('step-time', `${mean.toFixed(2)} ms`);
    this.stepTimes = [];
    this.nextUpdate = performance.now() + MILLISECONDS_PER_UPDATE;
  }
}
