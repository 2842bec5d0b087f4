import { type Colour, colourOf, PAPER } from './colour.js';

const BACKGROUND = [...colourOf(PAPER), 255];
/** A unit vector towards the lamp: left, up and out of the picture. */
const [LAMP_X, LAMP_Y, LAMP_Z] = [-0.36, -0.48, 0.8];

/** A square of RGBA pixels that Node and the page draw on alike. A canvas is too slow for so many shapes. */
export class Raster {
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  private readonly depths: Float32Array;

  constructor(readonly size: number) {
    this.pixels = new Uint8ClampedArray(4 * size * size);
    this.depths = new Float32Array(size * size);
    this.clear();
  }

  clear(): void {
    new Uint32Array(this.pixels.buffer).fill(new Uint32Array(Uint8Array.from(BACKGROUND).buffer)[0]);
    this.depths.fill(Number.POSITIVE_INFINITY);
  }

  /** A flat disc with a soft edge, over whatever is there. */
  disc(x: number, y: number, radius: number, colour: Colour): void {
    const { pixels } = this;
    const [left, right] = [this.clip(x - radius - 0.5), this.clip(x + radius + 1)];
    for (let row = this.clip(y - radius - 0.5), end = this.clip(y + radius + 1); row < end; row++) {
      for (let column = left; column < right; column++) {
        const cover = Math.min(radius + 0.5 - Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2), 1);
        if (cover <= 0) continue;
        const at = 4 * (row * this.size + column);
        for (let i = 0; i < 3; i++) pixels[at + i] += (colour[i] - pixels[at + i]) * cover;
      }
    }
  }

  /** A lit sphere, which hides those at a greater depth. */
  ball(x: number, y: number, depth: number, radius: number, colour: Colour): void {
    const { pixels, depths } = this;
    const [left, right] = [this.clip(x - radius), this.clip(x + radius + 1)];
    for (let row = this.clip(y - radius), end = this.clip(y + radius + 1); row < end; row++) {
      for (let column = left; column < right; column++) {
        const pixel = row * this.size + column;
        if (depths[pixel] < depth - radius) continue;
        const nx = (column + 0.5 - x) / radius;
        const ny = (row + 0.5 - y) / radius;
        const nz = Math.sqrt(1 - nx * nx - ny * ny);
        // Outside the outline the root is NaN, which fails the test too.
        if (!(depth - nz * radius < depths[pixel])) continue;
        depths[pixel] = depth - nz * radius;
        const light = Math.max(nx * LAMP_X + ny * LAMP_Y + nz * LAMP_Z, 0);
        const shine = 900 * Math.max(light - 0.93, 0);
        for (let i = 0; i < 3; i++) pixels[4 * pixel + i] = colour[i] * (0.22 + 0.85 * light) + shine;
      }
    }
  }

  private clip(position: number): number {
    return Math.min(Math.max(Math.floor(position), 0), this.size);
  }
}
