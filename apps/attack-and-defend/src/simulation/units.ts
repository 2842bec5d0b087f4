import { ColonnadeError, component, createWorld, f64, simulation } from 'colonnade';
import { parsePrefabs } from 'colonnade/prefab';
import table from '../../units.xml';
import { MAX_KINDS, type UnitKind } from './roster.js';
import { MAX_RANGE, MAX_SPLASH } from './rules.js';

/** The text of the table that the game comes with. */
export const STANDARD_TABLE: string = table;

/** The least and greatest value of each stat. */
const LIMITS = {
  velocity: [5, 500],
  damage: [1, 10_000],
  refire: [50, 60_000],
  health: [1, 100_000],
  range: [0, MAX_RANGE],
  cost: [1, 10_000],
  splash: [0, MAX_SPLASH],
} as const;

type Stat = keyof typeof LIMITS;

/** No table holds this value, so it marks a stat that was left out. */
const MISSING = -Number.MAX_VALUE;

const Stats = component(
  'Stats',
  { velocity: f64, damage: f64, refire: f64, health: f64, range: f64, cost: f64, splash: f64 },
  { velocity: MISSING, damage: MISSING, refire: MISSING, health: MISSING, range: MISSING, cost: MISSING },
);

function faultIn(unit: UnitKind): string | undefined {
  for (const stat of Object.keys(LIMITS) as Stat[]) {
    const [least, greatest] = LIMITS[stat];
    const tag = stat[0].toUpperCase() + stat.slice(1);
    const wanted = `from ${least} to ${greatest}${stat === 'refire' ? ' milliseconds' : ''}`;
    if (unit[stat] === MISSING) return `has no ${tag}. Add <${tag}>, with a number ${wanted}.`;
    if (!(unit[stat] >= least && unit[stat] <= greatest))
      return `has the ${tag} ${unit[stat]}. It must be ${wanted}.`;
  }
  if (unit.splash > 0 && unit.range === 0)
    return 'has Splash, which only a shot can have. Remove it, or give a Range above 0.';
  return undefined;
}

/** Reads an XML unit table. A fault is a `ColonnadeError` whose message is for the player. */
export function parseUnits(
  source: string | Uint8Array,
  file = 'units.xml',
): { units: UnitKind[]; warnings: string[] } {
  const { prefabs, warnings } = parsePrefabs(source, { components: [Stats], format: 'xml', file });
  const refuse = (text: string): ColonnadeError =>
    // A misspelt stat is only a warning to the reader, but it is the likely cause of a missing one.
    new ColonnadeError('BAD_FILE', [`${file}: ${text}`, ...warnings.slice(0, 3)].join(' '));
  if (prefabs.size === 0 || prefabs.size > MAX_KINDS)
    throw refuse(`The table has ${prefabs.size} units. Give it from 1 to ${MAX_KINDS}.`);

  const world = createWorld(simulation({ systems: [], components: [Stats] }));
  try {
    const units = [...prefabs].map(([name, unit]) => {
      const kind = { name, ...world.get(world.spawn(Stats, unit), Stats) } as UnitKind;
      const fault = faultIn(kind);
      if (fault !== undefined) throw refuse(`${JSON.stringify(name)} ${fault}`);
      return kind;
    });
    return { units, warnings: [...warnings] };
  } finally {
    void world.dispose();
  }
}

export function standardUnits(): UnitKind[] {
  return parseUnits(STANDARD_TABLE).units;
}
