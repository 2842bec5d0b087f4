import { rgb } from 'd3-color';

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly number[];

export const INK = '#f4f0ff';
export const FAINT_INK = '#aaa3c2';
export const PAPER = '#0d0b16';

export function colourOf(css: string): Colour {
  const { r, g, b } = rgb(css);
  return [r, g, b];
}

export function rampOf(interpolate: (share: number) => string): Colour[] {
  return Array.from({ length: 256 }, (_, level) => colourOf(interpolate(level / 255)));
}
