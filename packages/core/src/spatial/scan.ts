/** The middle step of a counting sort: replaces each of `count` counts by `start` and the sum of those before it. */
export function scan(table: Int32Array, from: number, count: number, start: number): void {
  for (let at = from, end = from + count, sum = start; at < end; at++) {
    const own = table[at];
    table[at] = sum;
    sum += own;
  }
}
