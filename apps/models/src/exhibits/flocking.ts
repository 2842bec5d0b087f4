import { read } from 'colonnade';
import { interpolateSinebow } from 'd3-scale-chromatic';
import { Bird, type params, sideOf } from '../models/flocking.js';
import { type Colour, rampOf } from '../picture/colour.js';
import type { Exhibit } from './exhibit.js';

const HUES = rampOf(interpolateSinebow).map((hue): Colour => hue.map((level) => 60 + 0.76 * level));
/** A bird is a head and a tail of fading dots. */
const DOTS = 6;

export const flocking: Exhibit<typeof params> = {
  title: 'Flocking',
  summary:
    'Boids by the rules of the published comparison of agent-based frameworks, but updated all at once.',
  agents: 'birds',
  caption: 'The colour of a bird is its heading.',
  onPage: { agents: 8000, area: 30, sight: 7, cohesion: 0.05, separation: 60, alignment: 2 },
  parameters: {
    agents: { label: 'Birds', least: 2, greatest: 5_000_000, step: 1 },
    area: { label: 'Area for each', least: 5, greatest: 200, step: 0.25 },
    sight: { label: 'Sight', least: 1, greatest: 30, step: 0.5 },
    cohesion: { label: 'Cohesion ×', least: 0, greatest: 5, step: 0.05, isLive: true },
    separation: { label: 'Separation ×', least: 0, greatest: 100, step: 0.5, isLive: true },
    alignment: { label: 'Alignment ×', least: 0, greatest: 10, step: 0.1, isLive: true },
  },
  measures: {
    order: { label: 'Order of all', colour: '#7fd6ff' },
    localOrder: { label: 'Local order', colour: '#ffb45e' },
  },
  range: [0, 1],

  painterOf(world, params) {
    const birds = world.query({ bird: read(Bird) });
    return (raster) => {
      const scale = raster.size / sideOf(params);
      const radius = Math.min(Math.max(0.8 * scale, raster.size / 1400), raster.size / 220);
      const dots = radius < 1 ? 1 : DOTS;
      birds.each(({ bird: { x, y, vx, vy } }) => {
        const hue = HUES[Math.floor((Math.atan2(vy, vx) / (2 * Math.PI) + 0.5) * (HUES.length - 1))];
        for (let dot = dots - 1; dot >= 0; dot--) {
          const behind = dot * radius * 0.9;
          raster.disc(x * scale - vx * behind, y * scale - vy * behind, radius * (1 - dot / (DOTS + 1)), hue);
        }
      });
    };
  },
};
