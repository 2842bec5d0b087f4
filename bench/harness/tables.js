const ONE_OF = { entities: 'an entity', links: 'a link' };

const unitOf = ({ measures, counts = 'entities' }) =>
  ({ time: 'ms a frame', memory: `bytes ${ONE_OF[counts]}`, garbage: 'bytes a frame' })[measures];

export const digits = (value) =>
  value.toLocaleString('en-US', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

/** A Markdown table, padded so that it also reads well in a terminal. Only the first column is set left. */
export function table(heading, lines) {
  const widths = heading.map((_, i) => Math.max(...[heading, ...lines].map((cells) => cells[i].length)));
  const rule = widths.map((width, i) => (i === 0 ? '' : ':').padStart(width, '-'));
  const pad = (cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]));
  return [heading, rule, ...lines].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}

/** The rows that have a figure, the best first. */
export function ranked(rows) {
  return rows.filter(({ figure }) => figure !== undefined).sort((a, b) => a.figure - b.figure);
}

function rowTable(result) {
  const { rows, size, measures, counts = 'entities' } = result;
  const measured = ranked(rows);
  const isTime = measures === 'time';
  return table(
    [
      'Row',
      unitOf(result),
      'range of rounds',
      ...(isTime ? [`ns ${ONE_OF[counts]}`, 'time against best'] : []),
    ],
    measured.map(({ name, figure, rounds }) => [
      name,
      digits(figure),
      rounds.length === 1 ? 'one round' : `${digits(Math.min(...rounds))}–${digits(Math.max(...rounds))}`,
      ...(isTime ? [digits((figure * 1e6) / size), `${digits(figure / measured[0].figure)}x`] : []),
    ]),
  );
}

export function describeTarget({ subject, against, faster, within, atMost }, result) {
  if (atMost !== undefined) return `${subject} at most ${atMost.toLocaleString('en-US')} ${unitOf(result)}`;
  return `${subject} ${faster === undefined ? `within ${within}x of` : `${faster}x as fast as`} ${against}`;
}

export function describeValue({ value, atMost }) {
  return value === undefined ? '' : `${digits(value)}${atMost === undefined ? 'x' : ''}`;
}

function targetTable(result) {
  return table(
    ['Target', 'result', 'verdict'],
    result.targets.map((target) => [describeTarget(target, result), describeValue(target), target.verdict]),
  );
}

function absence({ name, error, unavailable }) {
  if (error !== undefined) return [`${name} FAILED: ${error}`];
  return unavailable === undefined ? [] : [`${name} cannot run here: ${unavailable}`];
}

export const describeMachine = ({ runtime, cpu, cores }) => `${runtime}, ${cpu}, cores: ${cores}`;

export const titleOf = ({ title, size, counts = 'entities' }) =>
  `${title}, ${size.toLocaleString('en-US')} ${counts}`;

/** One result of `runRounds` as text. */
export function formatResult(result) {
  return [
    titleOf(result),
    ...(ranked(result.rows).length > 0 ? [rowTable(result)] : []),
    ...result.rows.flatMap(absence),
    ...(result.targets.length > 0 ? [targetTable(result)] : []),
  ].join('\n\n');
}
