import { scaleLinear } from 'd3-scale';
import type { Exhibit } from '../exhibits/exhibit.js';
import { FAINT_INK, INK } from './colour.js';
import type { History } from './history.js';

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** The size of the type, which the margins follow. */
  readonly em: number;
  /** The axis reaches at least this step. */
  readonly steps: number;
}

export function text(content: string, x: number, y: number, fill: string, anchor = 'start'): string {
  return `<text x="${x}" y="${y}" fill="${fill}" text-anchor="${anchor}">${content}</text>`;
}

/** The measures against the step, under a legend with their latest values, as SVG. */
export function plotSvg(exhibit: Exhibit, { samples, latest }: History, frame: Frame): string {
  const { width, height, em, steps } = frame;
  const series = Object.entries(exhibit.measures);
  const values = samples.flatMap(({ measures }) => Object.values(measures));
  const [left, right, top, bottom] = [3.2 * em, width - 1.5 * em, 4.6 * em, height - 3.2 * em];
  const x = scaleLinear([0, Math.max(latest.step, steps, 1)], [left, right]);
  const [low, high] = exhibit.range;
  const y = scaleLinear([Math.min(low, ...values), Math.max(high, ...values)], [bottom, top]).nice(40);

  const rules = y.ticks(5).map((tick) => {
    const label = text(y.tickFormat(5)(tick), left - 0.6 * em, y(tick) + 0.35 * em, FAINT_INK, 'end');
    return `<path d="M${left} ${y(tick)}H${right}" stroke="#fff" stroke-opacity="0.12"/>${label}`;
  });
  const ticks = x
    .ticks(4)
    .filter(Number.isInteger)
    .map((tick) => text(tick.toLocaleString('en-US'), x(tick), bottom + 1.5 * em, FAINT_INK, 'middle'));
  const curves = series.map(([name, { label, colour }], index) => {
    const points = samples.map(
      ({ step, measures }) => `${x(step).toFixed(1)},${y(measures[name]).toFixed(1)}`,
    );
    const column = (index * width) / series.length;
    return `<polyline points="${points.join(' ')}" fill="none" stroke="${colour}" stroke-width="${em / 6}" stroke-linejoin="round"/>
      <circle cx="${column + 0.35 * em}" cy="${0.65 * em}" r="${0.35 * em}" fill="${colour}"/>
      ${text(label, column + 1.1 * em, em, FAINT_INK)}
      <g font-size="${1.45 * em}">${text(latest.measures[name].toFixed(4).replace('-', '−'), column + 1.1 * em, 2.8 * em, INK)}</g>`;
  });
  return `<svg width="${width}" height="${height}" font-size="${em}">
    ${[...rules, ...ticks, ...curves].join('')}
    ${text('Step', (left + right) / 2, height - 0.3 * em, FAINT_INK, 'middle')}
  </svg>`;
}
