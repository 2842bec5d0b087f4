import {
  describeMachine,
  describeTarget,
  describeValue,
  digits,
  formatResult,
  ranked,
  table,
} from '../harness/tables.js';
import { formatModel } from '../model/format.js';

// Both are relative to docs/.
export const CHART_PATH = 'images/performance.svg';
export const resultsPathOf = (runtime) => `results/${runtime}.md`;

const NOT_MEASURED = 'Not measured yet.';

/** Puts `content` between `<!-- name -->` and `<!-- /name -->`. */
export function replaceSection(page, name, content) {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`The page has no ${open} with a ${close} after it.`);
  return `${page.slice(0, start)}${open}\n\n${content || NOT_MEASURED}\n\n${page.slice(end)}`;
}

/** Each result under its title. The machine is named again whenever it changes. */
function listing(results, format, level) {
  const machines = results.map(({ machine }) => describeMachine(machine));
  return results
    .flatMap((result, i) => [
      ...(machines[i] === machines[i - 1] ? [] : [`${machines[i]}.`]),
      `${level} ${format(result)}`,
    ])
    .join('\n\n');
}

/** A table with a column for each runtime. `cellsOf` gives a result's `[label, cell]` pairs, and `absent` fills the rest. */
function acrossRuntimes(heading, runs, cellsOf, absent) {
  const columns = runs.map((results) => new Map(results.flatMap(cellsOf)));
  const labels = [...new Set(columns.flatMap((column) => [...column.keys()]))];
  if (labels.length === 0) return '';
  return table(
    [heading, ...runs.map(([{ machine }]) => machine.runtime)],
    labels.map((label) => [label, ...columns.map((column) => column.get(label) ?? absent)]),
  );
}

function targetCells(result) {
  return result.targets.map((target) => {
    const value = describeValue(target);
    const cell = { met: value, missed: `**${value}, missed**` }[target.verdict] ?? target.verdict;
    return [`${result.name}: ${describeTarget({ ...target, ...target.asked }, result)}`, cell];
  });
}

function lossCells({ name, rows }) {
  const [peer] = ranked(rows).filter((row) => row.peer);
  return ranked(rows)
    .filter((row) => row.library === 'colonnade' && row.figure > peer?.figure)
    .map((row) => [`${name}: ${row.name}`, `${digits(row.figure / peer.figure)}x ${peer.name}`]);
}

/** The generated parts of docs/performance.md, by marker. `byRuntime` maps each measured runtime to its results. */
export function sectionsOf(byRuntime, models, hasChart) {
  const runs = [...byRuntime.values()];
  const links = [...byRuntime].map(
    ([name, [{ machine }]]) => `- [${machine.runtime}](${resultsPathOf(name)})`,
  );
  return {
    chart: hasChart ? `![Speed against the fastest peer, by case and runtime](${CHART_PATH})` : '',
    targets: acrossRuntimes('Target', runs, targetCells, 'not measured'),
    losses:
      acrossRuntimes('Row', runs, lossCells, '') || (hasChart ? 'No measured row is behind a peer.' : ''),
    results: links.join('\n'),
    model: listing(models, formatModel, '###'),
  };
}

/** The page of one runtime's results. */
export function resultsPageOf(results) {
  return `# Results in ${results[0].machine.runtime}

Written by \`npm run bench -- --write\`. [Performance](../performance.md) has the summary and the method.

${listing(results, formatResult, '##')}
`;
}
