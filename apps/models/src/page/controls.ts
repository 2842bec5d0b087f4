import { element, showText } from '../../../common/element.js';
import { FRAMES, SEEDS, wholeFromAddress } from '../../../common/whole-number.js';
import { choose, EXHIBITS, NAMES } from '../exhibits/index.js';
import type { Choice } from '../models/index.js';
import { sliderOf } from './slider.js';

const THREADS = { label: 'Threads', least: 1, greatest: 64, step: 1 };
/** A slip of the hand should not stall the page. The address can ask for more. */
const MOST_AGENTS = 300_000;
/** What the address can hold besides a model's parameters. */
const RESERVED = ['model', 'threads', 'seed', 'steps'];

/** What a world is made from. */
export interface Plan {
  readonly choice: Choice;
  readonly threads: number;
  readonly seed: number;
  /** If given, the page pauses at this step. */
  readonly steps?: number;
}

function choiceOf(text: string, typed: readonly [string, string][]): Choice {
  const { name } = choose(text, []);
  const opening = Object.entries(EXHIBITS[name].onPage).map(([key, value]) => [key, String(value)] as const);
  return choose(name, [...opening, ...typed]);
}

function planFromAddress(): Plan {
  const address = new URLSearchParams(location.search);
  const typed = [...address].filter(([key]) => !RESERVED.includes(key));
  const threads = wholeFromAddress('threads', [THREADS.least, THREADS.greatest]);
  return {
    choice: choiceOf(address.get('model') ?? NAMES[0], typed),
    threads: threads ?? Math.min(navigator.hardwareConcurrency, THREADS.greatest),
    seed: wholeFromAddress('seed', SEEDS) ?? 1,
    steps: wholeFromAddress('steps', FRAMES),
  };
}

/** The form, whose first values can come from the page's address. It fires `change` to wake a paused page. */
export class Controls extends EventTarget {
  /** A new object after each change that needs a new world. */
  plan = planFromAddress();
  /** The parameters that act on the running world. */
  live: Record<string, number> = {};
  private isPaused = false;

  constructor() {
    super();
    for (const name of NAMES) {
      const checked = name === this.plan.choice.name;
      const radio = Object.assign(document.createElement('input'), { type: 'radio', name: 'model', checked });
      radio.addEventListener('change', () => this.showModel(choiceOf(name, [])));
      element('models').appendChild(document.createElement('label')).append(radio, name);
    }
    element('pause').addEventListener('click', () => {
      this.paused = !this.paused;
    });
    element('restart').addEventListener('click', () => this.restart());
    element('isolation').hidden = crossOriginIsolated;
    this.showSliders();
  }

  get paused(): boolean {
    return this.isPaused;
  }

  set paused(paused: boolean) {
    this.isPaused = paused;
    showText('pause', paused ? 'Resume' : 'Pause');
    this.dispatchEvent(new Event('change'));
  }

  private restart(changed: Record<string, number> = {}, threads = this.plan.threads): void {
    const { name, params } = this.plan.choice;
    this.plan = { ...this.plan, threads, choice: { name, params: { ...params, ...this.live, ...changed } } };
    this.paused = false;
  }

  private showModel(choice: Choice): void {
    this.plan = { ...this.plan, choice };
    this.showSliders();
    this.paused = false;
  }

  private showSliders(): void {
    const { choice, threads } = this.plan;
    const { summary, caption, parameters } = EXHIBITS[choice.name];
    showText('summary', summary);
    showText('caption', caption);
    const [live, fixed] = [element('live'), element('fixed')];
    live.replaceChildren();
    fixed.replaceChildren();
    this.live = {};
    for (const [key, range] of Object.entries(parameters)) {
      const value = choice.params[key];
      const parameter = key === 'agents' ? { ...range, greatest: Math.max(value, MOST_AGENTS) } : range;
      const onMove = (moved: number): void => {
        this.live[key] = moved;
      };
      const onRelease = (moved: number): void => this.restart({ [key]: moved });
      if (parameter.isLive) live.append(sliderOf(key, parameter, value, { onMove }));
      else fixed.append(sliderOf(key, parameter, value, { onRelease }));
    }
    if (!crossOriginIsolated) return;
    const greatest = Math.max(threads, navigator.hardwareConcurrency, 4);
    const onRelease = (count: number): void => this.restart({}, count);
    fixed.append(sliderOf('threads', { ...THREADS, greatest }, threads, { onRelease }));
  }
}
